// A report for a pull request.

import type { Comparison } from '../../compare/comparison';
import type { DifferenceKind, Place, Side } from '../../compare/place';
import type { Notice } from '../../parse/notice';
import type { Group, Summary } from '../group';
import { sentenceText } from '../sentence';
import { describeCounts, describeDifference, describeHiddenCounts, describeNotice } from '../../report/describe';
import { formatCount, plural } from '../../text/counts';
import { code, fenced, paragraphs } from '../../report/markdown-text';

/** These keep a report within what a pull request comment can hold. */
const MOST_LISTED = 300;
const MOST_LISTED_IN_SET = 50;
const MOST_DETAILS = 3;
const LINES_PER_BULLET = 5;

/** The line marks that `diff` highlighting colours. */
const MARKS: Record<DifferenceKind, string> = { added: '+', removed: '-', changed: '!', type: '!', moved: '!' };

/** It leads with the summary, unless that is `false`. */
export function markdownReport(comparison: Comparison, names: Record<Side, string>, summary: Summary | false): string {
  return `${paragraphs([
    `### Structural diff: ${code(names.left)} → ${code(names.right)}`,
    `**${describeCounts(comparison.counts)}.**`,
    ...findings(comparison, summary, MOST_LISTED),
    hiddenLine(comparison),
    noticeList(comparison.notices, names),
  ])}\n`;
}

/** What a set's report says beneath a file's name. Empty if the name and the status say it all. */
export function markdownSection(
  comparison: Comparison,
  names: Record<Side, string>,
  notices: Notice[],
  summary: Summary | false,
): string {
  const hasBoth = !comparison.left.isAbsent && !comparison.right.isAbsent;
  return paragraphs([
    ...(hasBoth ? findings(comparison, summary, MOST_LISTED_IN_SET) : []),
    hasBoth && !comparison.equal && hiddenLine(comparison),
    noticeList(notices, names),
  ]);
}

function findings(comparison: Comparison, summary: Summary | false, most: number): string[] {
  if (!summary) return [differenceList(comparison, comparison.differences, most)];
  const { groups, others, reordered } = summary;
  const bullets = <T>(items: T[], noun: string, text: (item: T) => string): string => {
    const shown = items.slice(0, most / LINES_PER_BULLET).map(text);
    if (shown.length < items.length) shown.push(`${plural(items.length - shown.length, `more ${noun}`)}, not listed`);
    return shown.map((item) => `- ${item}`).join('\n');
  };
  return [
    bullets(groups, 'group', (group) => groupItem(comparison, group)),
    groups.length > 0 && others.length > 0 ? `${plural(others.length, 'other difference')}:` : '',
    differenceList(comparison, others, most),
    reordered.length > 0 ? 'Different in order only:' : '',
    bullets(
      reordered,
      'path',
      ({ path, places }) => code(path) + (places.length > 1 ? `, ${plural(places.length, 'array')}` : ''),
    ),
  ];
}

/** A sentence about a field does not tell its values, nor one about a rename the edits inside. */
function groupItem(comparison: Comparison, { kind, sentence, members, edits = [] }: Group): string {
  const details = kind === 'field' ? members : edits;
  const shown = details.slice(0, MOST_DETAILS).map((place) => code(describeDifference(comparison, place)));
  if (shown.length < details.length) shown.push(`and ${formatCount(details.length - shown.length)} more`);
  // Only our own words are outside code, and of those only this one means something to Markdown.
  const words = sentence.map((part) => (typeof part === 'string' ? part.replaceAll('_', '\\_') : part));
  return [sentenceText(words, code), ...shown].join('\n  - ');
}

function differenceList(comparison: Comparison, differences: Place[], most: number): string {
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
