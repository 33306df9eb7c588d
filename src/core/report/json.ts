// The JSON report. Programs depend on its shape: fields may be added, never changed or taken away.

import type { Comparison } from '../compare/comparison';
import { EXCUSE_WORDS, EXCUSES } from '../compare/excuses';
import type { Excuse, Place, Side } from '../compare/place';
import { NONE } from '../parse/node-table';
import type { JsonSummary } from '../summary/reports/json';
import { displayPath, innerPointerOf, pointerOf } from './paths';

export type Write = (text: string) => void;

export interface JsonOptions {
  listHidden?: boolean;
  summary?: JsonSummary;
  /** The fields before `differences`. */
  head?: object;
}

export function writeJsonReport(
  comparison: Comparison,
  write: Write,
  { listHidden = false, summary, head = { version: 1, equal: comparison.equal } }: JsonOptions = {},
): void {
  write(`${JSON.stringify(head, undefined, 2).slice(0, -'\n}'.length)},\n  "differences": `);
  writeList(comparison.differences, write, (place) => {
    const group = summary?.groupOf[place.first] ?? NONE;
    return `{"kind":"${place.kind}",${placeFields(comparison, place)}${group === NONE ? '' : `,"group":${group}`}}`;
  });
  for (const name of summary ? (['groups', 'reordered'] as const) : []) {
    write(`,\n  "${name}": `);
    writeList<object>(summary![name], write, (entry) => JSON.stringify(entry));
  }
  write(`,\n  "hidden": ${JSON.stringify(groupHidden(comparison.hidden))},\n`);
  if (listHidden) {
    write('  "hiddenPlaces": ');
    writeList(comparison.hiddenPlaces(), write, (place) => {
      return `{"rule":"${EXCUSE_WORDS[place.excuse!].rule}",${placeFields(comparison, place)}}`;
    });
    write(',\n');
  }
  write('  "notices": ');
  writeList(comparison.notices, write, (notice) => JSON.stringify(notice));
  write('\n}\n');
}

function groupHidden(hidden: Record<Excuse, number>): Record<string, number> {
  const fields = { order: 0, ignore: 0, tolerance: 0, other: 0 };
  for (const excuse of EXCUSES) fields[EXCUSE_WORDS[excuse].under] += hidden[excuse];
  return fields;
}

function writeList<T>(items: Iterable<T>, write: Write, format: (item: T) => string): void {
  let opened = false;
  for (const item of items) {
    write(`${opened ? ',' : '['}\n    ${format(item)}`);
    opened = true;
  }
  write(opened ? '\n  ]' : '[]');
}

function placeFields(comparison: Comparison, place: Place): string {
  return `"path":${JSON.stringify(displayPath(comparison, place))}${sideField(comparison, place, 'left')}${sideField(comparison, place, 'right')}`;
}

function sideField(comparison: Comparison, place: Place, side: Side): string {
  const node = place.node(side);
  if (node === NONE) return '';
  const document = comparison[side];
  const { line, column } = document.lines.positionOf(document.start[node]);
  const pointer = JSON.stringify(pointerOf(comparison, place, side));
  const inner = innerPointerOf(comparison, place, side);
  return `,"${side}":{"pointer":${pointer}${inner === undefined ? '' : `,"inner":${JSON.stringify(inner)}`},"line":${line},"column":${column},"text":${JSON.stringify(document.source(node))}}`;
}
