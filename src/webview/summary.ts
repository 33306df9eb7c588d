// The summary above the rows: one line for each cause, with what can be done about it.

import type { Side } from '../core';
import { OTHERS, type Cause, type Causes, type Hiding, type Reordering } from '../protocol/causes';
import type { Ref } from '../protocol/results';
import type { ViewCommand } from '../protocol/webview-messages';
import { button, count, element, fill, icon, iconButton, plural, type Child } from './dom';
import { memory, remember, send } from './host';
import { Noise } from './noise';
import type { View } from './view';

export class Summary {
  readonly element = element('section', { class: 'summary', 'aria-label': 'Summary', hidden: true });
  private readonly head = element('div', { class: 'summary-head' });
  private readonly lines = element('ul', { id: 'causes' });
  private readonly noise = new Noise(() => this.draw());
  private causes: Causes | undefined;
  /** What it was last drawn from. Drawing it anew would take a button from under a click. */
  private drawn = '';

  constructor(private readonly view: View) {
    this.element.append(this.head, this.lines);
  }

  update(): void {
    if (this.causes !== this.view.causes) this.noise.reset((this.causes = this.view.causes));
    else this.draw();
  }

  private draw(): void {
    const { causes, view } = this;
    const signature = JSON.stringify([
      causes?.version,
      this.noise.check,
      view.options.cause,
      memory.isSummaryFolded,
      view.state?.sides,
    ]);
    if (signature === this.drawn) return;
    this.drawn = signature;
    this.element.hidden = !causes || causes.causeCount + causes.reorderingCount === 0;
    if (!causes) return;
    const unlisted = causes.causeCount + causes.reorderingCount - causes.causes.length - causes.reorderings.length;
    const others = {
      key: OTHERS,
      count: causes.others,
      sentence: [causes.others === 1 ? 'other difference' : 'other differences'],
    };
    const largest = Math.max(causes.others, causes.causes[0]?.count ?? 0);
    this.element.style.setProperty('--count-digits', String(Math.max(2, count(largest).length)));
    this.lines.hidden = memory.isSummaryFolded ?? false;
    fill(
      this.head,
      this.title(causes),
      element('div', { class: 'group' }, this.showAll(), ...this.noiseControls(causes)),
    );
    fill(
      this.lines,
      ...causes.causes.map((cause, at) => this.causeLine(cause, String(at))),
      causes.causeCount > 0 && causes.others > 0 && this.causeLine(others, OTHERS),
      ...causes.reorderings.map((reordering, at) => this.reorderingLine(reordering, at)),
      unlisted > 0 && element('li', { class: 'rest' }, `${count(unlisted)} more. The tree lists them all, by cause.`),
    );
  }

  private title({ causeCount, others, reorderingCount }: Causes): Child {
    const isOpen = !memory.isSummaryFolded;
    const fold = (): void => {
      remember({ isSummaryFolded: isOpen });
      this.draw();
    };
    const parts = [
      causeCount > 0 && plural(causeCount, 'cause'),
      causeCount > 0 && others > 0 && plural(others, 'other difference'),
      reorderingCount > 0 && `${plural(reorderingCount, 'path')} in another order`,
    ];
    return button(
      { id: 'fold-summary', class: 'title', 'aria-expanded': isOpen, 'aria-controls': 'causes' },
      fold,
      icon(isOpen ? 'chevron-down' : 'chevron-right'),
      element('strong', {}, 'Summary'),
      element('span', { class: 'origin' }, parts.filter(Boolean).join(', ')),
    );
  }

  private showAll(): Child {
    const clear = (): void => this.view.change({ cause: undefined });
    return (
      this.view.options.cause !== undefined && button({ id: 'all-causes' }, clear, icon('filter-filled'), 'Show All')
    );
  }

  private noiseControls(causes: Causes): Child[] {
    const { noise } = this;
    const { check } = noise;
    if (!causes.causes.some((cause) => cause.mayBeNoise)) return [];
    if (!check) return [button({ id: 'noise', class: 'secondary' }, () => void noise.start(causes), 'Check for Noise')];
    if (!check.isDone) {
      const progress = element('span', { class: 'origin' }, `Checking for noise… ${Math.round(100 * check.share)}%`);
      return [progress, button({ id: 'stop-check', class: 'secondary' }, () => noise.cancel(), 'Cancel')];
    }
    if (!check.together) return [];
    const { hides, leaves, lines } = check.together;
    return [
      element('span', { class: 'origin outcome' }, `hides ${count(hides)}, leaves ${count(leaves)}`),
      button(
        { id: 'noise', class: 'primary', title: `Hide ${plural(hides, 'difference')} with:\n${lines.join('\n')}` },
        () => run('hideAllNoise'),
        icon('eye-closed'),
        'Hide All Noise',
      ),
    ];
  }

  private causeLine({ key, sentence, count: members }: Pick<Cause, 'key' | 'sentence' | 'count'>, id: string): Child {
    const { view } = this;
    const { check } = this.noise;
    const isChosen = view.options.cause === key;
    const words = sentence.map((part) => (typeof part === 'string' ? part : element('code', {}, part.code)));
    const filter = button(
      { id: `cause-${id}`, class: 'cause', 'aria-pressed': isChosen, title: isChosen ? 'Show all' : 'Show only these' },
      () => view.change({ cause: isChosen ? undefined : key }),
      element('span', { class: 'count' }, count(members)),
      element('span', { class: 'sentence' }, ...words),
    );
    const take = (target: Side): Child =>
      view.state!.sides[target].editable &&
      iconButton(
        `arrow-${target}`,
        `Take ${members === 1 ? 'This' : `These ${count(members)}`} into ${target === 'left' ? 'Left' : 'Right'}`,
        () => run(target === 'left' ? 'takeFromRight' : 'takeFromLeft', key, this.causes!.ref),
        { id: `take-${target}-${id}` },
      );
    const hiding = check?.isDone ? check.byCause[key] : undefined;
    return element(
      'li',
      key === OTHERS ? { class: 'others' } : {},
      filter,
      hiding && hideButton(hiding, key, id),
      element('span', { class: 'takes' }, take('left'), take('right')),
    );
  }

  private reorderingLine({ path, count: arrays, ref }: Reordering, at: number): Child {
    const show = button(
      { id: `reordered-${at}`, class: 'cause', title: 'Show it' },
      () => this.view.selectRef(ref),
      element('span', { class: 'count' }, icon('list-ordered')),
      element(
        'span',
        { class: 'sentence' },
        element('code', {}, path),
        `: ${arrays > 1 ? `${count(arrays)} arrays differ` : 'differs'} in order only`,
      ),
    );
    const attributes = { id: `order-${at}`, class: 'secondary', 'aria-label': `Order Matters at ${path}` };
    const matters = button(attributes, () => run('orderMattersAtPath', undefined, ref), 'Order Matters');
    return element('li', { class: 'reordering' }, show, matters, element('span', { class: 'takes' }));
  }
}

function hideButton({ lines, brief, hides }: Hiding, key: string, id: string): Child {
  const attributes = {
    id: `hide-${id}`,
    class: 'secondary hide',
    title: `Hide ${plural(hides, 'difference')} with:\n${lines.join('\n')}`,
  };
  return button(attributes, () => run('hideCause', key), 'Hide', element('code', {}, brief));
}

function run(command: ViewCommand, cause?: string, ref?: Ref): void {
  send({ type: 'command', command, cause, ref });
}
