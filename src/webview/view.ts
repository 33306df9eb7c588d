// What is shown and selected. Every change of options or result goes through `relayout`, which keeps the user's place.

import type { Ref } from '../protocol/results';
import type { Layout, Row, ViewOptions } from '../protocol/rows';
import type { ViewState } from '../protocol/webview-messages';
import { memory, remember, request, send, type Bookmark } from './host';
import { List } from './list';
import { Pages } from './pages';
import { renderRow } from './row';

const FEWEST_COLUMNS_SIDE_BY_SIDE = 76;
const GUTTER_COLUMNS = 12;
const BOOKMARKED_ROWS = 12;
const REVEALED_AT_ONCE = 100;

type Position = Pick<Bookmark, 'top' | 'selected'>;

export class View {
  state: ViewState | undefined;
  layout: Layout | undefined;
  options: ViewOptions = {
    hiddenKinds: [],
    query: '',
    showHidden: false,
    inline: false,
    folds: {},
    revealed: {},
    ...memory.options,
  };
  /** The options of the layout that is showing. */
  shown = this.options;
  readonly list = new List(
    (row, index) => renderRow(row, index, this.state!, this.shown.inline),
    () => this.onDraw(),
  );
  private pending: Promise<void> = Promise.resolve();
  private requested = 0;
  private requestedVersion: string | undefined;
  private columns = 0;

  constructor(
    private readonly onChange: () => void,
    private readonly onScroll: () => void,
  ) {}

  get selectedRow(): Row | undefined {
    return this.list.pages.row(this.list.selected);
  }

  setState(state: ViewState): void {
    const editsChanged = JSON.stringify(state.sides) !== JSON.stringify(this.state?.sides);
    this.state = state;
    remember({ comparisonId: state.comparisonId });
    if (state.member?.path !== memory.member) {
      this.options = { ...this.options, folds: {}, revealed: {} };
      remember({ member: state.member?.path, options: this.options, bookmark: undefined });
    }
    if (!state.summary) this.clear();
    this.onChange();
    if (state.summary && state.summary.version !== this.requestedVersion) this.relayout();
    else if (editsChanged) this.list.redraw();
  }

  change(changes: Partial<ViewOptions>): void {
    this.options = { ...this.options, ...changes };
    remember({ options: this.options });
    this.relayout();
  }

  /** The size or the choice of layout has changed. */
  refit(): void {
    if (this.wantsInline() !== this.options.inline || this.fittingColumns() !== this.columns) this.relayout();
    else this.list.redraw();
  }

  async select(index: number, isJump = false): Promise<void> {
    const row = await this.list.select(index, isJump);
    if (row && row.type !== 'gap' && row === this.selectedRow) send({ type: 'selected', ref: row.ref });
  }

  /** Follows a selection made elsewhere. Whatever folds or filters hide it give way. */
  selectRef(ref: Ref, mayUnfold = true): void {
    this.enqueue(async () => {
      const keys = await request('keysTo', { ref });
      const [row] = await request('locate', { keys: keys.slice(-1) });
      if (row >= 0) await this.list.select(row, true);
      else if (mayUnfold) {
        const folds = Object.fromEntries(Object.entries(this.options.folds).filter(([key]) => !keys.includes(key)));
        this.change({ folds, hiddenKinds: [], query: '' });
        this.selectRef(ref, false);
      }
    });
  }

  /** In turn, so that each step starts where the one before ended. In a set, it runs on into the next file. */
  step(direction: 1 | -1, wraps = !this.state?.member): void {
    this.enqueue(async () => {
      if (!this.layout && !this.state?.problem) return;
      const from = this.list.selected;
      const row = this.layout ? await request('step', { from, direction }) : -1;
      if (!wraps && (row < 0 || (from >= 0 && (row - from) * direction <= 0))) send({ type: 'leaveFile', direction });
      else if (row >= 0) await this.select(row, true);
    });
  }

  /** Opens or closes a container, or shows more of a gap. */
  toggle({ gap, key, open }: Row): void {
    const { folds, revealed } = this.options;
    if (open !== undefined) return this.change({ folds: { ...folds, [key]: !open } });
    if (!gap) return;
    const run: [number, number] = [gap.from, Math.min(gap.to, gap.from + REVEALED_AT_ONCE)];
    this.change({ revealed: { ...revealed, [gap.parentKey]: [...(revealed[gap.parentKey] ?? []), run] } });
  }

  private clear(): void {
    this.layout = this.requestedVersion = undefined;
    this.list.show(new Pages(0, 0), 0, -1);
  }

  private enqueue(work: () => Promise<void>): void {
    const done = this.pending.then(work);
    this.pending = done.catch(() => undefined);
    // A failure must still surface as an unhandled rejection.
    void done.then();
  }

  private relayout(): void {
    if (!this.state?.summary) return;
    const ticket = ++this.requested;
    this.requestedVersion = this.state.summary.version;
    this.enqueue(async () => {
      if (ticket !== this.requested) return;
      const options = (this.options = { ...this.options, inline: this.wantsInline() });
      this.columns = this.fittingColumns();
      const layout = await request('layout', { options, columns: this.columns });
      const pages = new Pages(layout.rowCount, this.columns);
      const isRefiltered = options.query !== this.shown.query || options.hiddenKinds !== this.shown.hiddenKinds;
      const wasInline = this.shown.inline;
      const position = await (memory.bookmark && !isRefiltered ? this.carryOver(pages) : this.firstDifference(pages));
      if (!this.state?.summary) return;
      const { selected, top, visibleRows } = this.list;
      const wasInView = selected >= Math.floor(top) && selected < top + visibleRows;
      this.layout = layout;
      this.shown = options;
      this.onChange();
      this.list.show(pages, position.top, position.selected);
      if (wasInView && options.inline !== wasInline) await this.list.select(position.selected, true);
    });
  }

  /** Finds the user's place in the new rows. They may scroll or select meanwhile. */
  private async carryOver(pages: Pages): Promise<Position> {
    const bookmark = memory.bookmark!;
    const { top, selected } = await this.find(bookmark);
    await this.preload(pages, top);
    const now = memory.bookmark!;
    return now.selected === bookmark.selected ? { top: top + now.top - bookmark.top, selected } : this.carryOver(pages);
  }

  private preload(pages: Pages, top: number): Promise<void> {
    const { visibleRows } = this.list;
    const from = Math.max(0, Math.min(top, pages.rowCount - visibleRows));
    return pages.load(from - 1, from + visibleRows + 1);
  }

  private async find({ keys, top, selectedKey, selected }: Bookmark): Promise<Position> {
    const [selectedRow, ...rows] = await request('locate', { keys: [selectedKey ?? '', ...keys] });
    const offset = rows.findIndex((row) => row >= 0);
    const found = offset < 0 ? top : rows[offset] - offset + (top % 1);
    const nearby = selected < 0 ? -1 : Math.max(0, Math.round(selected + found - top));
    return { top: top === 0 ? 0 : found, selected: selectedRow >= 0 ? selectedRow : nearby };
  }

  private async firstDifference(pages: Pages): Promise<Position> {
    const direction = this.state?.member?.startsAtEnd && !memory.bookmark ? -1 : 1;
    const row = await request('step', { from: -1, direction });
    const { visibleRows } = this.list;
    const top = row < visibleRows - 2 ? 0 : row - visibleRows / 2;
    await this.preload(pages, top);
    return { top, selected: row };
  }

  private onDraw(): void {
    const { pages, top, selected } = this.list;
    const keys = Array.from({ length: BOOKMARKED_ROWS }, (_, offset) => pages.row(Math.floor(top) + offset)?.key ?? '');
    const selectedKey =
      this.selectedRow?.key ?? (selected === memory.bookmark?.selected ? memory.bookmark.selectedKey : undefined);
    // Rows that have not arrived have no keys yet, and are found again by number.
    if (pages.rowCount > 0) remember({ bookmark: { keys, top, selected, selectedKey } });
    this.onScroll();
  }

  private wantsInline(): boolean {
    return memory.inline ?? this.allColumns() < FEWEST_COLUMNS_SIDE_BY_SIDE;
  }

  private fittingColumns(): number {
    const columns = this.wantsInline()
      ? this.allColumns() - GUTTER_COLUMNS * 1.5
      : this.allColumns() / 2 - GUTTER_COLUMNS;
    return Math.floor(columns / 4) * 4;
  }

  private allColumns(): number {
    const characterWidth = parseFloat(getComputedStyle(this.list.scroller).fontSize) * 0.6;
    return document.body.clientWidth / characterWidth;
  }
}
