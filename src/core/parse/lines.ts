/** Both count from 1; columns are in UTF-16 units. */
export interface Position {
  line: number;
  column: number;
}

/** Turns offsets into positions. LF, CRLF and CR each end a line, as in VS Code. */
export class LineIndex {
  private readonly starts: number[] = [0];

  constructor(text: string) {
    if (text.includes('\r') && /\r(?!\n)/.test(text)) {
      const lineBreak = /\r\n?|\n/g;
      while (lineBreak.test(text)) this.starts.push(lineBreak.lastIndex);
    } else {
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
    }
  }

  get count(): number {
    return this.starts.length;
  }

  lineOf(offset: number): number {
    let low = 0;
    let high = this.starts.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.starts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  positionOf(offset: number): Position {
    const line = this.lineOf(offset);
    return { line, column: offset - this.starts[line - 1] + 1 };
  }

  offsetOf({ line, column }: Position): number {
    return this.starts[Math.min(line, this.starts.length) - 1] + column - 1;
  }
}
