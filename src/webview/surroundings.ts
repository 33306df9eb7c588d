// What stands around the list and follows it: the ancestors of the top row, the overview ruler, and a long value in full.

import type { Side } from '../core';
import type { Layout } from '../protocol/rows';
import { button, element, fill, icon } from './dom';
import { request } from './host';
import { renderTokens } from './row';
import type { View } from './view';

const MOST_CRUMBS = 8;

export class Surroundings {
  readonly crumbs = element('nav', { class: 'crumbs', 'aria-label': 'Ancestors' });
  readonly ruler = element('div', { class: 'ruler', 'aria-hidden': true });
  readonly details = element('section', {
    class: 'details',
    'aria-label': 'Selected value',
    tabindex: 0,
    hidden: true,
  });
  private shownTrail = '';
  private shownLayout: Layout | undefined;
  private shownRef: string | undefined;

  constructor(private readonly view: View) {
    this.ruler.addEventListener('click', ({ clientY }) => {
      const { top, height } = this.ruler.getBoundingClientRect();
      view.list.top = ((clientY - top) / height) * this.rulerRows() - view.list.visibleRows / 2;
    });
  }

  update(): void {
    this.updateCrumbs();
    this.updateRuler();
    void this.updateDetails();
  }

  /** Of the selected row while it is in view, and otherwise of the top row. */
  private updateCrumbs(): void {
    const { pages, top, selected, showsSelection } = this.view.list;
    const index = showsSelection ? selected : Math.ceil(top);
    if (!pages.row(index) && pages.rowCount > 0) return;
    const trail = pages.trail(index);
    const shown = trail.slice(-MOST_CRUMBS);
    const signature = JSON.stringify(shown.map(({ label, row }) => [label, row]));
    if (signature === this.shownTrail) return;
    this.shownTrail = signature;
    const steps = shown.map(({ label, row }, at) => [
      at > 0 && icon('chevron-right'),
      button({ id: `crumb-${at}` }, () => void this.view.select(row, true), label),
    ]);
    fill(this.crumbs, trail.length > shown.length && '… ', ...steps.flat());
    this.crumbs.scrollLeft = this.crumbs.scrollWidth;
  }

  /** A short list does not fill the view, and its marks then stand beside their rows. */
  private rulerRows(): number {
    return Math.max(this.view.list.pages.rowCount, this.view.list.visibleRows);
  }

  private updateRuler(): void {
    const { layout } = this.view;
    this.ruler.style.setProperty('--filled', `${(100 * (layout?.rowCount ?? 0)) / this.rulerRows()}%`);
    if (layout === this.shownLayout) return;
    this.shownLayout = layout;
    const stretches = (layout?.ruler ?? []).map((marks) =>
      element('div', {}, ...marks.map((mark) => element('span', { class: mark }))),
    );
    fill(this.ruler, element('div', { class: 'marks' }, ...stretches));
  }

  private async updateDetails(): Promise<void> {
    const { selectedRow, list } = this.view;
    if (!selectedRow && list.selected >= 0) return;
    const ref = selectedRow?.isCut ? selectedRow.ref : undefined;
    if (ref === this.shownRef) return;
    this.shownRef = ref;
    const details = ref === undefined ? undefined : await request('details', { ref });
    if (ref !== this.shownRef) return;
    const value = (side: Side): HTMLElement =>
      element(
        'div',
        { class: `${side} ${selectedRow?.mark ?? ''}`, role: 'group', 'aria-label': `On the ${side}` },
        ...renderTokens(details?.values[side] ?? []),
      );
    const opens = this.details.hidden && details !== undefined;
    this.details.hidden = details === undefined;
    fill(this.details, ...(details ? [element('h2', {}, details.path), value('left'), value('right')] : []));
    // The pane may now cover the row that it belongs to.
    if (opens) void list.select(list.selected);
  }
}
