// The virtual list: only the rows near the view are in the page.

import type { Row } from '../protocol/rows';
import { element } from './dom';
import { Pages } from './pages';

/** Browsers cap an element's height. Past this, a pixel of scrolling stands for more than a pixel of rows. */
const TALLEST = 6_000_000;
const DRAWN_BEYOND = 12;
const LOADED_BEYOND = 60;

export class List {
  private readonly content = element('div', { class: 'rows', role: 'presentation' });
  private readonly spacer = element('div', { class: 'spacer', role: 'presentation' }, this.content);
  readonly scroller = element(
    'div',
    { class: 'list', role: 'tree', tabindex: 0, 'aria-label': 'Aligned documents' },
    this.spacer,
  );
  pages = new Pages(0, 0);
  selected = -1;
  private drawn = new Map<number, HTMLElement>();
  private isLoading = false;

  constructor(
    private readonly render: (row: Row, index: number) => HTMLElement,
    private readonly onDraw: () => void,
  ) {
    this.scroller.addEventListener('scroll', () => this.draw(), { passive: true });
  }

  get rowHeight(): number {
    return parseFloat(getComputedStyle(this.scroller).lineHeight);
  }

  get visibleRows(): number {
    return this.scroller.clientHeight / this.rowHeight;
  }

  /** The row at the top of the view, with a fraction. */
  get top(): number {
    return (this.scroller.scrollTop * this.scale) / this.rowHeight;
  }

  set top(row: number) {
    this.scroller.scrollTop = (row * this.rowHeight) / this.scale;
    this.draw();
  }

  get showsSelection(): boolean {
    return this.selected >= Math.floor(this.top) && this.selected < this.top + this.visibleRows;
  }

  /** By how many rows a change above the list, such as a new line in the summary, moves it down. */
  pushedBy(change: () => void): number {
    const { offsetTop } = this.scroller;
    change();
    return (this.scroller.offsetTop - offsetTop) / this.rowHeight;
  }

  /** Switches to another layout. Its visible rows must be loaded, so that nothing flickers. */
  show(pages: Pages, top: number, selected: number): void {
    this.pages = pages;
    this.selected = Math.min(selected, pages.rowCount - 1);
    this.spacer.style.height = `${Math.min(TALLEST, pages.rowCount * this.rowHeight)}px`;
    this.drawn.clear();
    this.top = top;
  }

  redraw(): void {
    this.drawn.clear();
    this.draw();
  }

  /** Selects a row and brings it into view: by the shortest way, or to the middle if it is a jump. */
  async select(index: number, isJump = false): Promise<Row | undefined> {
    const { top, visibleRows, pages } = this;
    const row = (this.selected = Math.max(0, Math.min(index, pages.rowCount - 1)));
    const isOutside = row < top || row + 1 > top + visibleRows;
    if (!isOutside) this.draw();
    else this.top = isJump ? row - visibleRows / 2 : row < top ? row : row + 1 - visibleRows;
    if (!pages.row(row)) {
      await pages.load(row, row + 1);
      this.draw();
    }
    return pages.row(row);
  }

  elementOf(index: number): HTMLElement | undefined {
    return this.drawn.get(index);
  }

  private get scale(): number {
    const full = this.pages.rowCount * this.rowHeight;
    const { clientHeight } = this.scroller;
    return full <= TALLEST ? 1 : (full - clientHeight) / (TALLEST - clientHeight);
  }

  private draw(): void {
    const { top, pages, rowHeight, visibleRows } = this;
    const from = Math.max(0, Math.floor(top) - DRAWN_BEYOND);
    const to = Math.min(pages.rowCount, Math.ceil(top + visibleRows) + DRAWN_BEYOND);
    this.content.style.transform = `translateY(${Math.round(this.scroller.scrollTop - (top - from) * rowHeight)}px)`;
    const drawn = new Map<number, HTMLElement>();
    const elements: HTMLElement[] = [];
    for (let index = from; index < to; index++) {
      const row = pages.row(index);
      const rendered = this.drawn.get(index) ?? (row && this.render(row, index));
      rendered?.setAttribute('aria-selected', String(index === this.selected));
      if (rendered) drawn.set(index, rendered);
      elements.push(rendered ?? element('div', { class: 'row', 'aria-hidden': true }));
    }
    this.drawn = drawn;
    this.arrange(elements);
    if (drawn.has(this.selected)) this.scroller.setAttribute('aria-activedescendant', drawn.get(this.selected)!.id);
    else this.scroller.removeAttribute('aria-activedescendant');
    this.onDraw();
    void this.loadAround(from - LOADED_BEYOND, to + LOADED_BEYOND);
  }

  /** Leaves in place the rows that stay, so that they are not laid out again and a double click survives. */
  private arrange(elements: HTMLElement[]): void {
    const wanted = new Set<Element>(elements);
    for (const child of [...this.content.children]) if (!wanted.has(child)) child.remove();
    let next = this.content.firstElementChild;
    for (const row of elements) {
      if (row === next) next = next.nextElementSibling;
      else this.content.insertBefore(row, next);
    }
  }

  /** One load at a time, so that dragging the scroll bar does not queue up pages that are already past. */
  private async loadAround(from: number, to: number): Promise<void> {
    const { pages } = this;
    if (this.isLoading || pages.has(from, to)) return;
    this.isLoading = true;
    let loaded = false;
    try {
      await pages.load(from, to);
      loaded = true;
    } finally {
      this.isLoading = false;
      if (loaded || pages !== this.pages) this.draw();
    }
  }
}
