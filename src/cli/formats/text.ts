import {
  describeCounts,
  describeHidden,
  describeHiddenCounts,
  describeNotice,
  printable,
  type Comparison,
  type Write,
} from '../../core';
import { ownNotices, type PairOptions } from './format';
import { painter, Style } from './paint';
import { summaryOf } from './summary';
import { linesFor } from './text-lines';
import { hintsFor, writeSummary } from './text-summary';

export function writeTextReport(comparison: Comparison, write: Write, options: PairOptions): void {
  const { names, showHidden, subject, entry } = options;
  const paint = painter(options.colour);
  const lines = linesFor(comparison, options);
  const summary = options.summary ? summaryOf(comparison, options) : undefined;
  if (summary) writeSummary(summary, write, lines, options.colour);
  else for (const place of comparison.differences) write(lines.line(place));
  const hidden = describeHiddenCounts(comparison.hidden);
  if (showHidden) {
    for (const place of comparison.hiddenPlaces()) {
      write(`${paint(Style.Dim, `= ${describeHidden(comparison, place)}`)}\n`);
    }
  }
  if (!comparison.equal || summary?.reordered.length || (showHidden && hidden)) write('\n');
  // Differences name their file as they go.
  const about = comparison.equal && subject && !entry ? ` in ${printable(subject)}` : '';
  write(`${paint(Style.Bold, `${describeCounts(comparison.counts)}${about}.`)}\n`);
  if (summary) write(hintsFor(summary, entry === undefined));
  if (hidden) write(`Hidden by the rules: ${hidden}${showHidden ? '' : ' (--show-hidden lists them)'}.\n`);
  for (const notice of ownNotices(comparison, options)) {
    write(`${paint(Style.Yellow, 'Notice:')} ${describeNotice(notice, names)}\n`);
  }
}
