import { NONE } from '../parse/node-table';

/** A one-to-one pairing of positions in two lists. */
export class Pairs {
  readonly ofLeft: number[];
  readonly ofRight: number[];

  constructor(leftCount: number, rightCount: number) {
    this.ofLeft = filled(leftCount, NONE);
    this.ofRight = filled(rightCount, NONE);
  }

  join(left: number, right: number): void {
    this.ofLeft[left] = right;
    this.ofRight[right] = left;
  }

  split(left: number): void {
    this.ofRight[this.ofLeft[left]] = NONE;
    this.ofLeft[left] = NONE;
  }

  freeLefts(): number[] {
    return unpaired(this.ofLeft);
  }

  freeRights(): number[] {
    return unpaired(this.ofRight);
  }
}

function unpaired(partners: number[]): number[] {
  const positions: number[] = [];
  for (let i = 0; i < partners.length; i++) if (partners[i] === NONE) positions.push(i);
  return positions;
}

export function filled(length: number, value: number): number[] {
  const list = new Array<number>(length);
  for (let i = 0; i < length; i++) list[i] = value;
  return list;
}

/** `start`, `start + 1`, … up to but not including `end`. */
export function range(start: number, end: number): number[] {
  const list = new Array<number>(Math.max(0, end - start));
  for (let i = 0; i < list.length; i++) list[i] = start + i;
  return list;
}
