import { NONE } from '../../parse/node-table';

/** From this length on, the built-in loops are quicker than ours, which would first have to be compiled. */
const LONG = 1024;
const SPARSE = 32;

/** A one-to-one pairing of positions in two lists. */
export class Pairs {
  readonly ofLeft: number[];
  readonly ofRight: number[];
  size = 0;

  constructor(leftCount: number, rightCount: number) {
    this.ofLeft = filled(leftCount, NONE);
    this.ofRight = filled(rightCount, NONE);
  }

  /** Either may have a partner already, provided that every displaced one is joined again before the pairs are read. */
  join(left: number, right: number): void {
    if (this.ofRight[right] === NONE) this.size++;
    this.ofLeft[left] = right;
    this.ofRight[right] = left;
  }

  split(left: number): void {
    this.size--;
    this.ofRight[this.ofLeft[left]] = NONE;
    this.ofLeft[left] = NONE;
  }

  freeLefts(): number[] {
    return unpaired(this.ofLeft, this.size);
  }

  freeRights(): number[] {
    return unpaired(this.ofRight, this.size);
  }
}

function unpaired(partners: number[], paired: number): number[] {
  const positions = new Array<number>(partners.length - paired);
  if (partners.length >= LONG && positions.length * SPARSE < partners.length) {
    for (let i = NONE, at = 0; at < positions.length; at++) positions[at] = i = partners.indexOf(NONE, i + 1);
  } else for (let i = 0, at = 0; at < positions.length; i++) if (partners[i] === NONE) positions[at++] = i;
  return positions;
}

export function filled(length: number, value: number): number[] {
  const list = new Array<number>(length);
  if (length >= LONG) return list.fill(value);
  for (let i = 0; i < length; i++) list[i] = value;
  return list;
}

/** `start`, `start + 1`, … up to but not including `end`. */
export function range(start: number, end: number): number[] {
  const list = new Array<number>(Math.max(0, end - start));
  for (let i = 0; i < list.length; i++) list[i] = start + i;
  return list;
}
