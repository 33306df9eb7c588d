import type { Side } from '../core';
import type { Action } from '../protocol/results';
import { DEEPEST_INDENT, GLYPHS, type Row, type Token } from '../protocol/rows';
import type { ViewState } from '../protocol/webview-messages';
import { element, icon, type Child } from './dom';

export function renderRow(row: Row, index: number, state: ViewState, inline: boolean): HTMLElement {
  const actions = allowedActions(row, state);
  const attributes = {
    id: `row-${index}`,
    class: `row ${row.type} ${row.mark ?? ''}`,
    role: 'treeitem',
    'aria-level': row.depth + 1,
    'aria-expanded': row.type === 'gap' ? false : row.open,
    'data-index': index,
    'data-vscode-context': JSON.stringify({
      comparisonId: state.comparisonId,
      ref: row.ref,
      structuralDiffActions: actions.join(' '),
    }),
  };
  let content: HTMLElement[];
  if (row.type === 'gap') content = [element('span', { class: 'gap-text' }, `⋯ ${row.note}`)];
  else if (inline) content = [renderCell(row, row.right ? 'right' : 'left', ['left', 'right'], actions)];
  else content = [renderCell(row, 'left', ['left'], actions), renderCell(row, 'right', ['right'], actions)];
  // Read aloud, a row of two columns makes no sense; its label says the same in one sentence.
  for (const part of content) part.ariaHidden = 'true';
  const created = element('div', attributes, element('span', { class: 'unseen' }, row.label), ...content);
  created.style.setProperty('--depth', String(Math.min(row.depth, DEEPEST_INDENT)));
  return created;
}

export function renderTokens(tokens: Token[]): Child[] {
  return tokens.map(({ type, text, marked }) =>
    type === 'punctuation' ? text : element(marked ? 'mark' : 'span', { class: type }, text),
  );
}

function allowedActions({ actions }: Row, { sides }: ViewState): Action[] {
  return actions.filter(
    (action) => (action !== 'editLeft' || sides.left.editable) && (action !== 'editRight' || sides.right.editable),
  );
}

function renderCell(row: Row, side: Side, numbered: Side[], actions: Action[]): HTMLElement {
  const cell = row[side];
  const attributes = {
    class: `cell ${side} ${cell ? '' : 'absent'}`,
    'data-side': side,
    'data-vscode-context': JSON.stringify({ side }),
  };
  const lines = numbered.map((each) => element('span', { class: 'line' }, row[each]?.line?.toString()));
  const takes = row.ordinal !== undefined && numbered.map((target) => takeButton(target, actions));
  if (!cell) return element('div', attributes, ...lines, element('span', { class: 'code' }), ...(takes || []));
  const isOneOfTwo = row.mark === 'changed' && numbered.length > 1 && !(row.left && row.right);
  const glyph = row.mark && GLYPHS[isOneOfTwo ? (side === 'left' ? 'removed' : 'added') : row.mark];
  const indexes = new Set(numbered.flatMap((each) => row[each]?.index ?? []));
  const hasNote = row.note !== undefined && (side === 'right' || !row.right);
  const code = element(
    'span',
    { class: 'code' },
    element('span', {
      class: row.open === undefined ? 'twistie' : `twistie codicon codicon-chevron-${row.open ? 'down' : 'right'}`,
    }),
    indexes.size > 0 && element('span', { class: 'index' }, [...indexes].join('→')),
    cell.textLine !== undefined && element('span', { class: 'text-line' }, `${cell.textLine} `),
    ...renderTokens(cell.tokens),
  );
  const note =
    (hasNote || (row.open && !row.mark && row.note !== undefined)) && element('span', { class: 'note' }, row.note);
  return element('div', attributes, ...lines, element('span', { class: 'glyph' }, glyph), code, note, ...(takes || []));
}

/** For the mouse. The keyboard has the same in the context menu. */
function takeButton(target: Side, actions: Action[]): Child {
  if (!actions.includes(target === 'left' ? 'editLeft' : 'editRight')) return false;
  const [command, title] =
    target === 'left' ? ['takeFromRight', 'Take from Right into Left'] : ['takeFromLeft', 'Take from Left into Right'];
  return element('span', { class: 'take', title, 'data-command': command }, icon(`arrow-${target}`));
}
