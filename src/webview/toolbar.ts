// Counts that filter, the search, navigation, and the switches.

import type { DifferenceKind } from '../core';
import { GLYPHS } from '../protocol/rows';
import { button, count, element, fill, icon, iconButton, plural, type Child } from './dom';
import type { Drawer } from './drawer';
import { remember } from './host';
import type { View } from './view';

const KIND_WORDS: Record<DifferenceKind, string> = {
  added: 'added',
  removed: 'removed',
  changed: 'changed',
  type: 'changed type',
  moved: 'moved',
};
const SEARCH_PAUSE_MS = 150;

export class Toolbar {
  private readonly filters = element('div', { class: 'group filters', role: 'group', 'aria-label': 'Filters' });
  private readonly search = element('input', {
    type: 'text',
    placeholder: 'Search paths and values',
    'aria-label': 'Search paths and values',
    spellcheck: false,
  });
  private readonly position = element('span', { class: 'position', role: 'status' });
  private readonly switches = element('div', { class: 'group' });
  readonly element: HTMLElement;
  private typingTimer: number | undefined;

  constructor(
    private readonly view: View,
    private readonly drawer: Drawer,
  ) {
    const navigation = element(
      'div',
      { class: 'group navigation' },
      this.search,
      this.position,
      iconButton('arrow-up', 'Previous Difference (Shift+F7)', () => view.step(-1)),
      iconButton('arrow-down', 'Next Difference (F7)', () => view.step(1)),
    );
    this.element = element('div', { class: 'toolbar' }, this.filters, navigation, this.switches);
    this.search.addEventListener('input', () => {
      clearTimeout(this.typingTimer);
      this.typingTimer = setTimeout(() => this.applySearch(), SEARCH_PAUSE_MS);
    });
    this.search.addEventListener('keydown', ({ key, shiftKey }) => {
      if (key === 'Escape') this.search.value = '';
      if (key !== 'Escape' && key !== 'Enter') return;
      if (!this.applySearch() && key === 'Enter') view.step(shiftKey ? -1 : 1);
    });
    document.addEventListener('keydown', (event) => {
      if (event.key.toLowerCase() !== 'f' || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey) {
        return;
      }
      event.preventDefault();
      this.search.focus();
      this.search.select();
    });
  }

  update(): void {
    const { view, drawer } = this;
    const { summary, rules } = view.state!;
    const { inline, showHidden, query } = view.options;
    if (this.typingTimer === undefined) this.search.value = query;
    const hidden = {
      id: 'show-hidden',
      class: 'chip hidden',
      'aria-pressed': showHidden,
      title: 'Show what the rules hid',
    };
    fill(
      this.filters,
      ...(Object.keys(KIND_WORDS) as DifferenceKind[]).map((kind) => this.kindChip(kind, summary?.counts[kind] ?? 0)),
      !!summary?.hidden &&
        button(
          hidden,
          () => view.change({ showHidden: !showHidden }),
          icon(showHidden ? 'eye' : 'eye-closed'),
          summary.hidden,
        ),
    );
    const opener = (name: 'rules' | 'notices', glyph: string, text: string): Child =>
      button(
        { id: `open-${name}`, 'aria-expanded': drawer.showing === name },
        () => drawer.toggle(name),
        icon(glyph),
        text,
      );
    const notices = summary?.notices.length ?? 0;
    const switchLayout = (): void => {
      remember({ inline: !inline });
      view.refit();
    };
    fill(
      this.switches,
      notices > 0 && opener('notices', 'info', plural(notices, 'notice')),
      opener(
        'rules',
        'settings',
        `${plural(rules.length, 'rule')}${rules.some((rule) => 'removable' in rule) ? ' (unsaved)' : ''}`,
      ),
      iconButton(
        inline ? 'split-horizontal' : 'list-flat',
        inline ? 'Show Side by Side' : 'Show Inline',
        switchLayout,
        { id: 'layout' },
      ),
    );
    this.updatePosition();
  }

  updatePosition(): void {
    const { layout, selectedRow, state } = this.view;
    const matching = count(layout?.matching ?? 0);
    const text =
      !layout || state?.summary?.total === 0
        ? ''
        : layout.matching === 0
          ? 'No results'
          : `${selectedRow?.ordinal ? count(selectedRow.ordinal) : '–'} of ${matching}`;
    if (this.position.textContent !== text) this.position.textContent = text;
  }

  private kindChip(kind: DifferenceKind, number: number): Child {
    const { hiddenKinds } = this.view.options;
    const isShown = !hiddenKinds.includes(kind);
    const toggle = (): void =>
      this.view.change({
        hiddenKinds: isShown ? [...hiddenKinds, kind] : hiddenKinds.filter((other) => other !== kind),
      });
    const attributes = {
      id: `filter-${kind}`,
      class: `chip ${kind}`,
      'aria-pressed': isShown,
      title: isShown ? 'Hide these' : 'Show these',
    };
    return (
      number > 0 &&
      button(
        attributes,
        toggle,
        element('span', { class: 'glyph', 'aria-hidden': true }, GLYPHS[kind]),
        `${count(number)} ${KIND_WORDS[kind]}`,
      )
    );
  }

  /** Returns whether the query changed. */
  private applySearch(): boolean {
    clearTimeout(this.typingTimer);
    this.typingTimer = undefined;
    if (this.search.value === this.view.options.query) return false;
    this.view.change({ query: this.search.value });
    return true;
  }
}
