import { SIDES, textOf } from '../../../core';
import type { Mark, Row } from '../../../protocol/rows';
import { tokensOf } from '../tokens';
import type { OpenedText } from './opened-text';

/** One row of an opened string. `value` is what it shares with the string's own row. */
export function textRow(text: OpenedText, at: number, value: Omit<Row, 'type' | 'label'>): Row {
  const line = text.rows[at];
  const common = { ...value, key: value.key + line.id, depth: value.depth + 1, mark: undefined };
  if ('note' in line) {
    const { from, to, note } = line;
    const gap = { parentKey: value.key, from, to };
    return { ...common, type: 'gap', note, label: `${note}. Press Enter to show.`, gap, actions: [] };
  }
  const { pieces, passage, startsLine } = line;
  const { pair, isChanged } = passage;
  const kind: Mark = !pair.left ? 'added' : !pair.right ? 'removed' : 'changed';
  const row: Row = { ...common, type: 'text', label: '' };
  if (isChanged) row.mark = value.mark === 'changed' ? kind : value.mark;
  const spoken: string[] = [];
  for (const side of SIDES) {
    const own = pieces[side];
    if (!own) continue;
    const number = startsLine ? String(pair[side]!.number) : '';
    const tokens = tokensOf(own, 'string', value.mark === 'changed');
    row[side] = { tokens, textLine: text.numberColumns > 0 ? number.padStart(text.numberColumns - 1) : undefined };
    if (isChanged || spoken.length === 0) spoken.push(`${isChanged ? `${side}: ` : ''}${textOf(own)}`);
  }
  row.label = `Line ${(pair.right ?? pair.left)!.number}${isChanged ? ` ${kind},` : ':'} ${spoken.join(', ')}`;
  return row;
}
