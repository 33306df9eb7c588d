import { countBelow } from './sorted';

/** Both count from 1; columns are in UTF-16 units. */
export interface Position {
  line: number;
  column: number;
}

const GROWTH = 8;

/** Turns offsets into positions. LF, CRLF and CR each end a line, as in VS Code. */
export class LineIndex {
  count = 1;
  /** Typed, since growing a plain list takes longer than finding the lines. */
  private starts = new Int32Array(GROWTH);

  constructor(text: string) {
    if (text.includes('\r') && /\r(?!\n)/.test(text)) {
      const lineBreak = /\r\n?|\n/g;
      while (lineBreak.test(text)) this.add(lineBreak.lastIndex);
    } else {
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.add(at + 1);
    }
  }

  lineOf(offset: number): number {
    return countBelow(this.starts, offset + 1, this.count);
  }

  positionOf(offset: number): Position {
    const line = this.lineOf(offset);
    return { line, column: offset - this.starts[line - 1] + 1 };
  }

  offsetOf({ line, column }: Position): number {
    return this.starts[Math.min(line, this.count) - 1] + column - 1;
  }

  private add(start: number): void {
    if (this.count === this.starts.length) {
      const { starts } = this;
      (this.starts = new Int32Array(GROWTH * starts.length)).set(starts);
    }
    this.starts[this.count++] = start;
  }
}
