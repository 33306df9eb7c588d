import {
  describeChange,
  describeCounts,
  describeHidden,
  describeHiddenCounts,
  describeNotice,
  displayPath,
  printable,
  type Comparison,
  type DifferenceKind,
  type Place,
  type Side,
  type Write,
} from '../core';
import { basename } from 'node:path';

const enum Style {
  Bold = 1,
  Dim = 2,
  Red = 31,
  Green = 32,
  Yellow = 33,
  Magenta = 35,
  Cyan = 36,
}

const MARKS: Record<DifferenceKind, [string, Style]> = {
  added: ['+', Style.Green],
  removed: ['-', Style.Red],
  changed: ['~', Style.Yellow],
  type: ['!', Style.Magenta],
  moved: ['>', Style.Cyan],
};

export interface TextOptions {
  names: Record<Side, string>;
  colour: boolean;
  showHidden: boolean;
}

export function writeTextReport(
  comparison: Comparison,
  write: Write,
  { names, colour, showHidden }: TextOptions,
): void {
  const paint = (style: Style, text: string): string => (colour ? `\x1b[${style}m${text}\x1b[0m` : text);
  const labels =
    basename(names.left) === basename(names.right)
      ? names
      : { left: basename(names.left), right: basename(names.right) };
  const where = (place: Place): string => {
    const side = place.kind === 'removed' ? 'left' : 'right';
    const { line, column } = comparison[side].lines.positionOf(comparison[side].start[place[side]]);
    return printable(`${labels[side]}:${line}:${column}`);
  };

  for (const place of comparison.differences) {
    const [mark, style] = MARKS[place.kind!];
    const change = paint(style, describeChange(comparison, place));
    write(`${paint(style, mark)} ${displayPath(comparison, place)}: ${change}  ${paint(Style.Dim, where(place))}\n`);
  }
  const hidden = describeHiddenCounts(comparison.hidden);
  if (showHidden) {
    for (const place of comparison.hiddenPlaces()) {
      write(`${paint(Style.Dim, `= ${describeHidden(comparison, place)}`)}\n`);
    }
  }
  if (!comparison.equal || (showHidden && hidden)) write('\n');
  write(`${paint(Style.Bold, `${describeCounts(comparison.counts)}.`)}\n`);
  if (hidden) write(`Hidden by the rules: ${hidden}${showHidden ? '' : ' (--show-hidden lists them)'}.\n`);
  for (const notice of comparison.notices) {
    write(`${paint(Style.Yellow, 'Notice:')} ${describeNotice(notice, names)}\n`);
  }
}
