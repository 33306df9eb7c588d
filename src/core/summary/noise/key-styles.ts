// Keys that differ only in letter case, `_` and `-`.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import type { Facings } from '../facing';
import type { KeyChange } from '../group';
import { say, type Sentence } from '../sentence';
import { isMember } from '../values';

const STYLES: [string, RegExp][] = [
  ['lower case', /^[a-z\d]+$/],
  ['snake_case', /^[a-z\d]+(_[a-z\d]+)*$/],
  ['kebab-case', /^[a-z\d]+(-[a-z\d]+)*$/],
  ['camelCase', /^[a-z][A-Za-z\d]*$/],
  ['UPPER_CASE', /^[A-Z\d]+(_[A-Z\d]+)*$/],
  ['PascalCase', /^[A-Z][A-Za-z\d]*$/],
  ['Header-Case', /^[A-Z][A-Za-z\d]*(-[A-Z\d][A-Za-z\d]*)*$/],
];

/** The same few keys change in thousands of records, so each change is made once. */
export class KeyChanges {
  private readonly byLeftKey: (KeyChange | undefined)[];

  constructor(
    private readonly comparison: Comparison,
    private readonly facings: Facings,
  ) {
    this.byLeftKey = new Array<KeyChange | undefined>(comparison.left.keys.names.length);
  }

  /** Adds the keys that a facing itself stands for, and returns how many they are. */
  addTo(changes: Set<KeyChange>, removed: Place): number {
    const restyled = this.facings.restyledIn(removed);
    if (restyled) {
      for (let at = 0; at < restyled.length; at++) changes.add(restyled[at]);
      return restyled.length;
    }
    if (!isMember(this.comparison, removed)) return 0;
    const { left, right } = this.comparison;
    const key = left.key[removed.left];
    const to = right.name(this.facings.addedFor(removed).right);
    if (this.byLeftKey[key]?.to !== to) this.byLeftKey[key] = { from: left.name(removed.left), to };
    changes.add(this.byLeftKey[key]);
    return 1;
  }
}

export function keyStyleSentence(count: number, changes: KeyChange[]): Sentence {
  const from = styleOf(changes.map((change) => change.from));
  const to = styleOf(changes.map((change) => change.to));
  const change = from && to && from !== to ? `went from ${from} to ${to}` : 'changed only in letter case, _ and -';
  return say`${count} keys ${change}`;
}

function styleOf(names: string[]): string | undefined {
  return STYLES.find(([, style]) => names.every((name) => style.test(name)))?.[0];
}
