// The rules in force, as one run of small labels for each place that they come from.

import type { Ref } from '../protocol/results';
import type { RuleLine, ViewState } from '../protocol/webview-messages';
import { button, count, element, icon, iconButton, type Child } from './dom';
import { send } from './host';

/** Of one origin, until the rest are asked for. */
const MOST_LISTED = 8;

export class RulesList {
  private readonly unfolded = new Set<string>();

  constructor(
    private readonly onChange: () => void,
    private readonly selectedRef: () => Ref | undefined,
  ) {}

  render({ rules, canUndoRules }: ViewState): Child[] {
    const origins = [...new Set(rules.map(({ origin }) => origin))];
    const list = origins.flatMap((origin, at) => [
      element('dt', { class: 'origin', title: origin }, origin),
      element(
        'dd',
        {},
        ...this.labels(
          rules.filter((rule) => rule.origin === origin),
          `more-rules-${at}`,
        ),
      ),
    ]);
    const add = button(
      { id: 'add-rule', class: 'secondary' },
      () => send({ type: 'command', command: 'addRule', ref: this.selectedRef() }),
      icon('add'),
      'Add Rule…',
    );
    const undo =
      canUndoRules &&
      iconButton('discard', 'Undo the Last Change of Rules', () => send({ type: 'command', command: 'undo' }), {
        id: 'undo-rules',
      });
    const save =
      rules.some((rule) => rule.removable !== undefined) &&
      button(
        { id: 'save-rules', class: 'primary' },
        () => send({ type: 'command', command: 'saveRules' }),
        'Save Rules',
      );
    return [element('dl', {}, ...list), element('div', { class: 'group' }, undo, add, save)];
  }

  private labels(rules: RuleLine[], id: string): Child[] {
    const { origin } = rules[0];
    if (rules.length <= MOST_LISTED + 1 || this.unfolded.has(origin)) return rules.map(ruleLabel);
    const unfold = (): void => {
      this.unfolded.add(origin);
      this.onChange();
    };
    // The latest of the comparison's own rules is the one that a person looks for.
    const shown = rules[0].removable === undefined ? rules.slice(0, MOST_LISTED) : rules.slice(-MOST_LISTED);
    return [
      ...shown.map(ruleLabel),
      button({ id, class: 'link' }, unfold, `${count(rules.length - MOST_LISTED)} more`),
    ];
  }
}

function ruleLabel({ text, removable }: RuleLine): Child {
  const remove =
    removable !== undefined &&
    iconButton('close', `Remove ${text}`, () => send({ type: 'removeRule', index: removable }));
  return element('span', { class: 'rule' }, element('code', { title: text }, text), remove);
}
