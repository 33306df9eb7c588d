import { fstatSync, writeSync } from 'node:fs';
import { errorCode, whenReady } from './blocking';
import { Trouble } from './trouble';

const BUFFERED_CHARS = 1 << 15;

/** Ends a run, whichever file was being reported. */
export class OutputTrouble extends Trouble {}

/** Writes to standard output or error. It waits for a slow reader, so nothing piles up or is lost at exit. */
export class Output {
  private pending = '';
  private closed = false;
  private terminal: NodeJS.WriteStream | false | undefined;

  constructor(private readonly descriptor: 1 | 2) {}

  get isTerminal(): boolean {
    return this.asTerminal() !== false;
  }

  get isCapableTerminal(): boolean {
    return this.isTerminal && process.env.TERM !== 'dumb';
  }

  get wantsColour(): boolean {
    return this.isCapableTerminal && !process.env.NO_COLOR;
  }

  readonly write = (text: string): void => {
    this.pending += text;
    if (this.pending.length >= BUFFERED_CHARS) this.flush();
  };

  flush(): void {
    const text = this.pending;
    this.pending = '';
    if (text === '' || this.closed) return;
    const terminal = this.asTerminal();
    if (terminal) return void terminal.write(text);
    const bytes = Buffer.from(text);
    try {
      for (let offset = 0; offset < bytes.length;) offset += whenReady(() => writeSync(this.descriptor, bytes, offset));
    } catch (error) {
      this.closed = true;
      const readerLeft = ['EPIPE', 'ECONNRESET', 'EOF'].includes(errorCode(error) ?? '');
      if (!readerLeft && this.descriptor === 1) {
        throw new OutputTrouble(`The output cannot be written (${errorCode(error)}).`);
      }
    }
  }

  /** Node's stream is what makes a Windows console show Unicode. For a pipe it would only cost time. */
  private asTerminal(): NodeJS.WriteStream | false {
    if (this.terminal === undefined) {
      const stream =
        fstatSync(this.descriptor).isCharacterDevice() && (this.descriptor === 1 ? process.stdout : process.stderr);
      this.terminal = stream && stream.isTTY ? stream : false;
    }
    return this.terminal;
  }
}
