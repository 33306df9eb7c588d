// The banner that says how things stand, and the names of the two sides.

import type { Side } from '../core';
import type { ViewState } from '../protocol/webview-messages';
import { button, element, icon, iconButton, type Child } from './dom';
import { send } from './host';

export function banners({ problem, limitation, summary }: ViewState): Child[] {
  const banner = (kind: string, glyph: string, ...content: Child[]): Child =>
    element('div', { class: `banner ${kind}` }, icon(glyph), element('p', {}, ...content));
  const action = problem?.hasLocation
    ? button({ id: 'fix', class: 'link' }, () => send({ type: 'openProblem' }), 'Go to Error')
    : button({ id: 'fix', class: 'link' }, () => send({ type: 'command', command: 'refresh' }), 'Compare Again');
  const versions =
    problem?.isConflict &&
    button({ id: 'versions', class: 'link' }, () => send({ type: 'compareVersions' }), 'Compare Versions…');
  const sameness = summary?.hidden
    ? `The documents are equal under the rules, which hid: ${summary.hidden}.`
    : 'The documents are equal.';
  return [
    problem &&
      banner(
        'problem',
        'warning',
        summary && element('strong', {}, 'Stale result. '),
        `${problem.message} `,
        versions,
        versions && ' · ',
        action,
      ),
    limitation && banner('limitation', 'info', limitation),
    !problem && summary?.total === 0 && banner('equal', 'pass', element('strong', {}, 'No differences. '), sameness),
    !problem && !summary && banner('waiting', 'loading codicon-modifier-spin', 'Comparing…'),
  ];
}

export function sideNames({ sides, isBaseline, canSwap }: ViewState): Child[] {
  const name = (side: Side, extra?: Child): Child => {
    const { label, detail } = sides[side];
    const open = button(
      { id: `open-${side}`, class: 'name', title: `Open ${detail}` },
      () => send({ type: 'open', side }),
      icon('json'),
      element('span', {}, label),
    );
    const role = isBaseline && side === 'left' ? 'baseline' : side;
    return element('div', { class: 'side' }, open, element('span', { class: 'origin' }, role), extra);
  };
  const swap = iconButton('arrow-swap', 'Swap Sides', () => send({ type: 'command', command: 'swapSides' }), {
    id: 'swap',
  });
  return [name('left', canSwap && swap), name('right')];
}
