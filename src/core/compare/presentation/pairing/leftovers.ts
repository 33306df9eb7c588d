import { NONE } from '../../../parse/node-table';
import type { Pairs } from '../../search/pairs';

/** Positions in the two arrays, in rising order. */
export interface Leftovers {
  lefts: number[];
  rights: number[];
}

export function stillFree({ lefts, rights }: Leftovers, { ofLeft, ofRight }: Pairs): Leftovers {
  return { lefts: lefts.filter((i) => ofLeft[i] === NONE), rights: rights.filter((j) => ofRight[j] === NONE) };
}

export function hasBothSides({ lefts, rights }: Leftovers): boolean {
  return lefts.length > 0 && rights.length > 0;
}
