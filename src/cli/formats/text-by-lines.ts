// A changed string of several lines, as a diff by lines with the edited words marked.

import {
  editsIn,
  formatCount,
  Kind,
  lineDiff,
  linePieces,
  nearChanges,
  plural,
  type Comparison,
  type Edit,
  type LinePair,
  type Place,
  type Side,
} from '../../core';
import { painter, Style, type Paint } from './paint';

const CONTEXT = 2;
const MOST_CHANGED_LINES = 200;
/** A longer line wraps until the marks at its start are lost. The one-line form shows such edits better. */
const LONGEST_LINE = 1000;
/** A notebook's images are wrapped into lines that nobody reads. */
const NOT_BASE64 = /[^A-Za-z\d+/=\r\n]/;

/** Undefined for any other difference. */
export function changedLines(
  { left, right }: Comparison,
  place: Place,
  colour: boolean,
): { heading: string; lines: string[] } | undefined {
  if (place.kind !== 'changed' || left.kind[place.left] !== Kind.String || right.kind[place.right] !== Kind.String) {
    return undefined;
  }
  const texts = [left.string(place.left), right.string(place.right)] as const;
  // A line break at the very end, as in a notebook's source, does not make two lines.
  if (!texts.some((text) => text.trimEnd().includes('\n'))) return undefined;
  if (texts.some((text) => text.length > LONGEST_LINE && !NOT_BASE64.test(text))) return undefined;
  const { pairs, isFormatted } = lineDiff(...texts);
  const isShown = nearChanges(pairs, CONTEXT);
  const isTooLong = ({ left, right }: LinePair): boolean =>
    Math.max(left?.text.length ?? 0, right?.text.length ?? 0) > LONGEST_LINE;
  if (pairs.some((pair, at) => isShown[at] && isTooLong(pair))) return undefined;

  const paint = painter(colour);
  const changed = pairs.filter((pair) => pair.isChanged).length;
  const lines: string[] = [];
  let shown = 0;
  for (let at = 0; at < pairs.length && shown < MOST_CHANGED_LINES; at++) {
    if (isShown[at]) lines.push(...linesOf(pairs[at], paint));
    else if (at === 0 || isShown[at - 1]) lines.push(paint(Style.Dim, '…'));
    if (pairs[at].isChanged) shown++;
  }
  if (shown < changed) lines.push(paint(Style.Dim, `and ${plural(changed - shown, 'more changed line')}`));
  return {
    heading: `${formatCount(changed)} of ${plural(pairs.length, 'line')}${isFormatted ? ' of formatted JSON' : ''} changed`,
    lines,
  };
}

function linesOf(pair: LinePair, paint: Paint): string[] {
  const edits: Edit[] = editsIn(pair);
  const side = (name: Side, mark: string, style: Style): string[] => {
    const pieces = pair[name] && linePieces(pair[name].text, edits, name);
    const text = pieces?.map(({ text, marked }) => paint(style, marked ? paint(Style.Inverse, text) : text)).join('');
    return text === undefined ? [] : [`${paint(style, mark)} ${text}`];
  };
  return pair.isChanged
    ? [...side('left', '-', Style.Red), ...side('right', '+', Style.Green)]
    : side('right', ' ', Style.Dim);
}
