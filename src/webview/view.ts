// What is shown and selected. Every change of options or result goes through `relayout`, which keeps the user's place.

import { OTHERS, type Causes } from '../protocol/causes';
import type { Ref } from '../protocol/results';
import type { Layout, Row, ViewOptions } from '../protocol/rows';
import type { ViewState } from '../protocol/webview-messages';
import { fittingColumns, wantsInline } from './columns';
import { memory, remember, request, send } from './host';
import { List } from './list';
import { Pages, requestPage } from './pages';
import { carryOver, positionAt, rememberPlace } from './position';
import { renderRow } from './row';

const REVEALED_AT_ONCE = 100;
const FILTERS = ['query', 'hiddenKinds', 'cause'] as const;

export class View {
  state: ViewState | undefined;
  layout: Layout | undefined;
  causes: Causes | undefined;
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

  get wantedLayout(): { options: ViewOptions; columns: number } {
    return { options: { ...this.options, inline: wantsInline(this.list) }, columns: fittingColumns(this.list) };
  }

  setState(state: ViewState): void {
    const editsChanged = JSON.stringify(state.sides) !== JSON.stringify(this.state?.sides);
    this.state = state;
    remember({ comparisonId: state.comparisonId });
    if (state.member?.path !== memory.member) {
      this.options = { ...this.options, cause: undefined, folds: {}, revealed: {} };
      this.causes = undefined;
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
    if (wantsInline(this.list) !== this.options.inline || fittingColumns(this.list) !== this.columns) this.relayout();
    else this.list.redraw();
  }

  async select(index: number, isJump = false): Promise<void> {
    const row = await this.list.select(index, isJump);
    if (row && row.type !== 'gap' && row === this.selectedRow) send({ type: 'selected', ref: row.ref });
  }

  /** Follows a selection made elsewhere. Whatever folds or filters hide it give way. */
  selectRef(ref: Ref, mayUnfold = true): void {
    this.enqueue(async () => {
      if (mayUnfold && !this.options.showHidden && (await request('isHidden', { ref }))) {
        this.change({ showHidden: true });
        return this.selectRef(ref);
      }
      const keys = await request('keysTo', { ref });
      const [row] = await request('locate', { keys: keys.slice(-1) });
      if (row >= 0) await this.list.select(row, true);
      else if (mayUnfold) {
        const folds = Object.fromEntries(Object.entries(this.options.folds).filter(([key]) => !keys.includes(key)));
        this.change({ folds, hiddenKinds: [], query: '', cause: undefined });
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

  /** Goes to the first difference. */
  restart(): void {
    this.enqueue(async () => {
      const row = this.layout ? await request('step', { from: -1, direction: 1 }) : -1;
      if (row >= 0) await this.select(row, true);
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
    this.layout = this.causes = this.requestedVersion = undefined;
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
      // Only once a summary is showing do the rows wait for the next, so that the two change together.
      const waits = this.options.cause !== undefined || (this.causes?.causeCount ?? 0) > 0;
      const causes = waits ? await this.currentCauses() : this.causes;
      const { options, columns } = this.wantedLayout;
      [this.options, this.columns] = [options, columns];
      const isRefiltered = FILTERS.some((name) => options[name] !== this.shown[name]);
      const wasInline = this.shown.inline;
      const direction = this.state?.member?.startsAtEnd && !memory.bookmark ? -1 : 1;
      const startsOver = !memory.bookmark || isRefiltered || this.layout?.matching === 0;
      // The worker answers in turn, so the first rows need not wait for three round trips.
      const [layout, firstRow, firstPage] = await Promise.all([
        request('layout', { options, columns }),
        startsOver ? request('step', { from: -1, direction }) : -1,
        startsOver ? requestPage(0, columns) : undefined,
      ]);
      const pages = new Pages(layout.rowCount, columns, firstPage);
      const keepsPlace = memory.bookmark && !isRefiltered && firstRow < 0;
      const position = await (keepsPlace ? carryOver(this.list, pages) : positionAt(this.list, pages, firstRow));
      if (!this.state?.summary) return;
      const wasInView = this.list.showsSelection;
      this.layout = layout;
      this.shown = options;
      this.causes = causes?.version === layout.version ? causes : this.causes;
      const pushed = this.list.pushedBy(this.onChange);
      this.list.show(pages, position.top + (position.top > 0 && !isRefiltered ? pushed : 0), position.selected);
      if (wasInView && options.inline !== wasInline) await this.list.select(position.selected, true);
      if (this.causes?.version !== layout.version) void this.explain();
    });
  }

  /** Forgets a chosen cause that this result no longer has. */
  private async currentCauses(): Promise<Causes> {
    const causes = this.causes?.version === this.requestedVersion ? this.causes! : await request('causes', {});
    const { cause } = this.options;
    const isGone =
      causes.causeCount === causes.causes.length &&
      (cause === OTHERS
        ? causes.others === 0 || causes.causeCount === 0
        : !causes.causes.some(({ key }) => key === cause));
    if (cause !== undefined && isGone) remember({ options: (this.options = { ...this.options, cause: undefined }) });
    return causes;
  }

  /** The summary follows the rows. */
  private async explain(): Promise<void> {
    const causes = await request('causes', {});
    if (causes.version !== this.layout?.version || causes.version === this.causes?.version) return;
    const { list } = this;
    const { top, showsSelection } = list;
    this.causes = causes;
    const pushed = list.pushedBy(this.onChange);
    if (top > 0) list.top = top + pushed;
    if (showsSelection) void list.select(list.selected);
    if (causes.changesRows) this.relayout();
  }

  private onDraw(): void {
    rememberPlace(this.list);
    this.onScroll();
  }
}
