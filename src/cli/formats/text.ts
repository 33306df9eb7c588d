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
  type Write,
} from '../../core';
import { basename } from 'node:path';
import { ownNotices, type PairOptions } from './format';
import { painter, Style } from './paint';

const MARKS: Record<DifferenceKind, [string, Style]> = {
  added: ['+', Style.Green],
  removed: ['-', Style.Red],
  changed: ['~', Style.Yellow],
  type: ['!', Style.Magenta],
  moved: ['>', Style.Cyan],
};

export function writeTextReport(comparison: Comparison, write: Write, options: PairOptions): void {
  const { names, showHidden, subject, entry } = options;
  const paint = painter(options.colour);
  const labels =
    entry || names.right === subject || basename(names.left) === basename(names.right)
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
  // Differences name their file as they go.
  const about = comparison.equal && subject && !entry ? ` in ${printable(subject)}` : '';
  write(`${paint(Style.Bold, `${describeCounts(comparison.counts)}${about}.`)}\n`);
  if (hidden) write(`Hidden by the rules: ${hidden}${showHidden ? '' : ' (--show-hidden lists them)'}.\n`);
  for (const notice of ownNotices(comparison, options)) {
    write(`${paint(Style.Yellow, 'Notice:')} ${describeNotice(notice, names)}\n`);
  }
}
