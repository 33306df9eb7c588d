import { NONE } from './node-table';

/** The order in which a document's keys have come so far. Records repeat it, so it tells which key to expect. */
export class KeyOrder {
  /** By key id: the key that came next last time, and the object that last had it. */
  readonly followers: number[] = [0];
  readonly lastObject: number[] = [NONE];
  last = 0;

  get expected(): number {
    return this.followers[this.last];
  }

  /** Returns whether the key has occurred since the object opened: in it, or in an object nested in it. */
  note(key: number, object: number): boolean {
    const { followers, lastObject } = this;
    this.last = followers[this.last] = key;
    if (key === followers.length) {
      followers.push(key);
      lastObject.push(NONE);
    }
    const mayRepeat = lastObject[key] >= object;
    lastObject[key] = object;
    return mayRepeat;
  }
}
