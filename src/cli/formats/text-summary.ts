// The summary as text: the groups, the other differences, and the arrays that differ in order only.

import { formatCount, plural, sentenceText, type Group, type Place, type Summary, type Write } from '../../core';
import { painter, Style } from './paint';
import { changedLines } from './text-by-lines';
import type { Lines } from './text-lines';

const INDENT = '    ';
/** A sentence about a field does not tell its values, so some are shown beneath it. */
const MOST_EXAMPLES = 3;
const MOST_EDITS = 20;

export function writeSummary(summary: Summary, write: Write, { line, where }: Lines, colour: boolean): void {
  const { comparison, groups, others, reordered } = summary;
  const paint = painter(colour);
  const writeDifference = (place: Place, indent = ''): void => {
    const byLines = changedLines(comparison, place, colour);
    write(indent + line(place, byLines?.heading));
    for (const text of byLines?.lines ?? []) write(`${indent}${INDENT}${text}\n`);
  };
  const writeSome = (places: Place[], most: number): void => {
    const shown = places.length > most + 1 ? places.slice(0, most) : places;
    for (const place of shown) writeDifference(place, INDENT);
    if (shown !== places) write(`${INDENT}${paint(Style.Dim, `and ${formatCount(places.length - most)} more`)}\n`);
  };
  const writeGroup = ({ kind, sentence, members, proposal, edits = [] }: Group): void => {
    const title = sentenceText(sentence, colour ? (text) => paint(Style.Cyan, text) : undefined);
    const note = proposal ? paint(Style.Dim, '(noise?)') : kind === 'field' ? '' : where(members[0]);
    write(`${paint(Style.Bold, '*')} ${title}${note && `  ${note}`}\n`);
    if (kind === 'field') writeSome(members, MOST_EXAMPLES);
    else writeSome(edits, MOST_EDITS);
  };

  groups.forEach(writeGroup);
  if (groups.length > 0 && others.length > 0) write('\n');
  for (const place of others) writeDifference(place);
  if (reordered.length > 0 && !comparison.equal) write('\n');
  for (const { path, places } of reordered) {
    const what = places.length === 1 ? 'differs' : `${plural(places.length, 'array')} differ`;
    write(`${paint(Style.Cyan, '=')} ${path}: ${paint(Style.Cyan, `${what} in order only`)}  ${where(places[0])}\n`);
  }
}

/** What to do next. Rules can be suggested for a lone pair only. */
export function hintsFor({ groups, reordered }: Summary, isLonePair: boolean): string {
  if (!isLonePair) return '';
  const grouped = groups.reduce((count, { members }) => count + members.length, 0);
  return [
    groups.length > 0 &&
      `${formatCount(grouped)} of them in ${plural(groups.length, 'group')} (--no-summary lists each).\n`,
    groups.some(({ proposal }) => proposal) &&
      'To hide what looks like noise, --format rules checks and prints the rules.\n',
    reordered.length > 0 && 'With --arrays ordered, a new order is a difference.\n',
  ]
    .filter(Boolean)
    .join('');
}
