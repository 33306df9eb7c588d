// A report for a pull request.

import type { Comparison } from '../compare/comparison';
import type { DifferenceKind, Side } from '../compare/place';
import type { Notice } from '../parse/notice';
import { describeCounts, describeDifference, describeHiddenCounts, describeNotice, formatCount } from './describe';
import { code, fenced, paragraphs } from './markdown-text';

/** These keep a report within what a pull request comment can hold. */
const MOST_LISTED = 300;
const MOST_LISTED_IN_SET = 50;

/** The line marks that `diff` highlighting colours. */
const MARKS: Record<DifferenceKind, string> = { added: '+', removed: '-', changed: '!', type: '!', moved: '!' };

export function markdownReport(comparison: Comparison, names: Record<Side, string>): string {
  return `${paragraphs([
    `### Structural diff: ${code(names.left)} → ${code(names.right)}`,
    `**${describeCounts(comparison.counts)}.**`,
    differenceList(comparison, MOST_LISTED),
    hiddenLine(comparison),
    noticeList(comparison.notices, names),
  ])}\n`;
}

/** What a set's report says beneath a file's name. Empty if the name and the status say it all. */
export function markdownSection(comparison: Comparison, names: Record<Side, string>, notices: Notice[]): string {
  const differs = !comparison.equal && !comparison.left.isAbsent && !comparison.right.isAbsent;
  return paragraphs([
    differs && differenceList(comparison, MOST_LISTED_IN_SET),
    differs && hiddenLine(comparison),
    noticeList(notices, names),
  ]);
}

function differenceList(comparison: Comparison, most: number): string {
  const { differences } = comparison;
  const lines = differences
    .slice(0, most)
    .map((place) => `${MARKS[place.kind!]} ${describeDifference(comparison, place)}`);
  return paragraphs([
    lines.length > 0 && fenced('diff', lines),
    differences.length > most && `${formatCount(differences.length - most)} more are not listed.`,
  ]);
}

function hiddenLine(comparison: Comparison): string {
  const hidden = describeHiddenCounts(comparison.hidden);
  return hidden && `Hidden by the rules: ${hidden}.`;
}

function noticeList(notices: Notice[], names: Record<Side, string>): string {
  const lines = notices.map((notice) => describeNotice(notice, names));
  return lines.length > 0 ? `Notices:\n\n${fenced('text', lines)}` : '';
}
