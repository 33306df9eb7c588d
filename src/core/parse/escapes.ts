import { Char } from './chars';
import { countBelow } from './sorted';

/** Turns offsets in the content of a string into offsets in the text that writes it. */
export class EscapeIndex {
  /** For each escape: the offset in the content just after it, and how much longer the source is up to there. */
  private readonly ends: number[] = [];
  private readonly surplus: number[] = [];

  /** The string, with its quotes, is `text[start, end)`. */
  constructor(
    text: string,
    private readonly start: number,
    end: number,
  ) {
    for (let at = start + 1, surplus = 0; at < end - 1; at++) {
      if (text.charCodeAt(at) !== Char.Backslash) continue;
      const rest = text[at + 1] === 'u' ? 5 : 1;
      this.ends.push(at - start - surplus);
      this.surplus.push((surplus += rest));
      at += rest;
    }
  }

  sourceOffset(offset: number): number {
    return this.start + 1 + offset + (this.surplus[countBelow(this.ends, offset + 1) - 1] ?? 0);
  }
}
