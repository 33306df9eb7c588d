// Keys that differ only in letter case, `_` and `-`.

import { distinct } from '../collections';
import type { KeyChange } from '../group';
import { say, type Sentence } from '../sentence';

const STYLES: [string, RegExp][] = [
  ['lower case', /^[a-z\d]+$/],
  ['snake_case', /^[a-z\d]+(_[a-z\d]+)*$/],
  ['kebab-case', /^[a-z\d]+(-[a-z\d]+)*$/],
  ['camelCase', /^[a-z][A-Za-z\d]*$/],
  ['UPPER_CASE', /^[A-Z\d]+(_[A-Z\d]+)*$/],
  ['PascalCase', /^[A-Z][A-Za-z\d]*$/],
  ['Header-Case', /^[A-Z][A-Za-z\d]*(-[A-Z\d][A-Za-z\d]*)*$/],
];

export function keyStyleSentence(restyled: KeyChange[]): Sentence {
  const from = styleOf(restyled.map((change) => change.from));
  const to = styleOf(restyled.map((change) => change.to));
  const change = from && to && from !== to ? `went from ${from} to ${to}` : 'changed only in letter case, _ and -';
  return say`${restyled.length} keys ${change}`;
}

function styleOf(keys: string[]): string | undefined {
  const names = distinct(keys);
  return STYLES.find(([, style]) => names.every((name) => style.test(name)))?.[0];
}
