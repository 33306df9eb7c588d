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
  /** Makes it an entry of a set, which starts with these fields, is indented, and ends without a line break. */
  entry?: { path: string; renamedFrom?: string; status: string };
}

export const ENTRY_MARGIN = '    ';

export function writeJsonReport(
  comparison: Comparison,
  write: Write,
  { listHidden = false, summary, entry }: JsonOptions = {},
): void {
  const line = entry ? `\n${ENTRY_MARGIN}` : '\n';
  const field = (name: string, value: string): string => `${line}  "${name}": ${value}`;
  const writeList = <T>(name: string, items: Iterable<T>, format: (item: T) => string): void => {
    let isEmpty = true;
    for (const item of items) {
      write(`,${isEmpty ? field(name, '[') : ''}${line}    ${format(item)}`);
      isEmpty = false;
    }
    write(isEmpty ? `,${field(name, '[]')}` : `${line}  ]`);
  };

  const head = Object.entries(entry ?? { version: 1, equal: comparison.equal }).filter(
    ([, value]) => value !== undefined,
  );
  write(`{${head.map(([name, value]) => field(name, JSON.stringify(value))).join()}`);
  writeList('differences', comparison.differences, (place) => {
    const group = summary?.groupOf[place.first] ?? NONE;
    return `{"kind":"${place.kind}",${placeFields(comparison, place)}${group === NONE ? '' : `,"group":${group}`}}`;
  });
  if (summary) {
    writeList('groups', summary.groups, JSON.stringify);
    writeList('reordered', summary.reordered, JSON.stringify);
  }
  write(`,${field('hidden', JSON.stringify(groupHidden(comparison.hidden)))}`);
  if (listHidden) {
    writeList('hiddenPlaces', comparison.hiddenPlaces(), (place) => {
      return `{"rule":"${EXCUSE_WORDS[place.excuse!].rule}",${placeFields(comparison, place)}}`;
    });
  }
  writeList('notices', comparison.notices, JSON.stringify);
  write(entry ? `${line}}` : '\n}\n');
}

function groupHidden(hidden: Record<Excuse, number>): Record<string, number> {
  const fields = { order: 0, ignore: 0, tolerance: 0, other: 0 };
  for (const excuse of EXCUSES) if (hidden[excuse] > 0) fields[EXCUSE_WORDS[excuse].under] += hidden[excuse];
  return fields;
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
