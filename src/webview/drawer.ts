// Opens under the toolbar, with the rules in force or the notices.

import type { Notice } from '../core';
import type { Ref } from '../protocol/results';
import type { ViewState } from '../protocol/webview-messages';
import { button, element, fill, icon, type Child } from './dom';
import { send } from './host';
import { RulesList } from './rules-list';

export class Drawer {
  readonly element = element('section', { class: 'drawer', hidden: true, tabindex: 0 });
  showing: 'rules' | 'notices' | undefined;
  private ownRules: number | undefined;

  private readonly rules: RulesList;

  constructor(
    private readonly onToggle: () => void,
    selectedRef: () => Ref | undefined,
  ) {
    this.rules = new RulesList(onToggle, selectedRef);
  }

  toggle(name: 'rules' | 'notices'): void {
    this.showing = this.showing === name ? undefined : name;
    this.onToggle();
  }

  update(state: ViewState): void {
    const notices = state.summary?.notices ?? [];
    const ownRules = state.rules.filter((rule) => rule.removable !== undefined).length;
    // A rule that was just added shows where it went, and how to take it back.
    if (ownRules > (this.ownRules ?? Infinity)) this.showing = 'rules';
    if (this.showing === 'notices' && notices.length === 0) this.showing = undefined;
    this.ownRules = ownRules;
    this.element.hidden = this.showing === undefined;
    this.element.ariaLabel = this.showing === 'rules' ? 'Rules in force' : 'Notices';
    if (this.showing === 'notices') {
      fill(this.element, element('ul', {}, ...notices.map((notice) => noticeItem(notice, state))));
    } else {
      fill(this.element, ...this.rules.render(state));
    }
  }
}

function noticeItem({ message, side, line, column = 1 }: Notice, { sides }: ViewState): Child {
  const position = line === undefined ? undefined : { line, column };
  const where =
    side &&
    button(
      { class: 'link' },
      () => send({ type: 'open', side, position }),
      sides[side].label + (position ? `:${line}:${column}` : ''),
    );
  return element('li', {}, icon('info'), element('span', {}, message), where);
}
