// Both streams of a run, and the progress line that may stand beneath what they have written.

import { formatCount, printable, type Write } from '../core';
import { Output } from './output';

const QUIET_MS = 500;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

export class Terminal {
  private readonly output = new Output(1);
  private readonly errors = new Output(2);
  private showsProgress = false;
  private nextDraw = Date.now() + QUIET_MS;

  get isTerminal(): boolean {
    return this.output.isTerminal;
  }

  get wantsColour(): boolean {
    return this.output.wantsColour;
  }

  /** After a flush. A Windows console takes its text some time after it was written. */
  get hasWrittenAll(): boolean {
    return !this.output.isTerminal && !this.errors.isTerminal;
  }

  readonly write: Write = (text) => {
    this.clearProgress();
    this.output.write(text);
  };

  /** One line on standard error, after all that was written before. */
  tell(line: string): void {
    this.flush();
    this.errors.write(`${printable(line)}\n`);
    this.errors.flush();
  }

  complain(message: string): void {
    this.tell(`json-structural-diff: ${message}`);
  }

  progress(done: number, total: number): void {
    if (Date.now() < this.nextDraw || !this.errors.isCapableTerminal) return;
    this.nextDraw = Date.now() + REDRAW_MS;
    this.flush();
    this.errors.write(`Compared ${formatCount(done)} of ${formatCount(total)} files…`);
    this.errors.flush();
    this.showsProgress = true;
  }

  flush(): void {
    this.clearProgress();
    this.output.flush();
  }

  private clearProgress(): void {
    if (!this.showsProgress) return;
    this.showsProgress = false;
    this.errors.write(CLEAR_LINE);
    this.errors.flush();
  }
}
