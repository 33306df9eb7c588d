// A report for a pull request. All text from the documents stands in code, where Markdown has no effect.

import type { Comparison } from '../compare/comparison';
import type { DifferenceKind, Side } from '../compare/place';
import { describeCounts, describeDifference, describeHiddenCounts, describeNotice, formatCount } from './describe';
import { printable } from './preview';

/** Keeps a report within what a pull request comment can hold. */
const MOST_LISTED = 300;

/** The line marks that `diff` highlighting colours. */
const MARKS: Record<DifferenceKind, string> = { added: '+', removed: '-', changed: '!', type: '!', moved: '!' };

export function markdownReport(comparison: Comparison, names: Record<Side, string>): string {
  const { differences, notices } = comparison;
  const hidden = describeHiddenCounts(comparison.hidden);
  const lines = differences
    .slice(0, MOST_LISTED)
    .map((place) => `${MARKS[place.kind!]} ${describeDifference(comparison, place)}`);
  const blocks = [
    `### Structural diff: ${code(names.left)} → ${code(names.right)}`,
    `**${describeCounts(comparison.counts)}.**`,
    lines.length > 0 && fenced('diff', lines),
    differences.length > MOST_LISTED && `${formatCount(differences.length - MOST_LISTED)} more are not listed.`,
    hidden && `Hidden by the rules: ${hidden}.`,
    notices.length > 0 &&
      `Notices:\n\n${fenced(
        'text',
        notices.map((notice) => describeNotice(notice, names)),
      )}`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function backticksBeyond(text: string, fewest: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), fewest));
}

function code(text: string): string {
  const ticks = backticksBeyond(text, 1);
  const padding = ticks.length > 1 ? ' ' : '';
  return ticks + padding + printable(text) + padding + ticks;
}

function fenced(language: string, lines: string[]): string {
  const body = lines.join('\n');
  const fence = backticksBeyond(body, 3);
  return `${fence}${language}\n${body}\n${fence}`;
}
