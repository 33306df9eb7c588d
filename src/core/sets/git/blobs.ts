// Reads any number of files from a repository through one running git.

import { checkSize, MAX_BYTES } from '../../parse/limits';
import { Char } from '../../parse/chars';
import { GitError, LINK_MODE, type StoredFile } from './git';

const NOT_A_FILE: Record<string, string> = {
  tree: 'This is a link to a folder.',
  symlink: 'This link leads out of the repository.',
  dangling: 'This link leads nowhere.',
  notdir: 'This link leads nowhere.',
  loop: 'This link leads round in a loop.',
};

export class Blobs {
  /** What to start git with. */
  static readonly ARGUMENTS = ['cat-file', '--batch', '--follow-symlinks'];
  private rest: Uint8Array = new Uint8Array();
  private lastReading: Promise<unknown> = Promise.resolve();

  constructor(
    /** Writes to git's input. */
    private readonly send: (text: string) => void,
    private readonly output: AsyncIterator<Uint8Array>,
  ) {}

  /** A link is followed within `tree`, or read as it is without one. Throws a GitError or an InputError. */
  read({ path, mode, id }: StoredFile, tree?: string): Promise<Uint8Array> {
    const reading = this.lastReading.then(() => this.ask(mode === LINK_MODE && tree ? `${tree}:${path}` : id));
    this.lastReading = reading.catch(() => {});
    return reading;
  }

  private async ask(object: string): Promise<Uint8Array> {
    if (/[\r\n]/.test(object)) throw new GitError('A link with a line break in its name cannot be read from git.');
    this.send(`${object}\n`);
    const header = /^(?:\w+ )?(\w+) (\d+)$/.exec(await this.line());
    if (!header) throw new GitError('The repository lacks this version of the file.');
    const [type, size] = [header[1], Number(header[2])];
    // What is too large must still be passed, for the next file's sake.
    const content = new Uint8Array(size > MAX_BYTES ? 0 : size);
    for (let offset = 0; offset < size;) {
      const piece = await this.take(size - offset);
      if (content.length > 0) content.set(piece, offset);
      offset += piece.length;
    }
    await this.line();
    checkSize(size);
    if (type !== 'blob') throw new GitError(NOT_A_FILE[type] ?? 'This is not a file.');
    return content;
  }

  private async line(): Promise<string> {
    for (let line = ''; ;) {
      await this.fill();
      const end = this.rest.indexOf(Char.LineFeed);
      line += String.fromCharCode(...(await this.take(end < 0 ? Infinity : end + 1)));
      if (end >= 0) return line.slice(0, -1);
    }
  }

  private async take(most: number): Promise<Uint8Array> {
    await this.fill();
    const piece = this.rest.subarray(0, most);
    this.rest = this.rest.subarray(piece.length);
    return piece;
  }

  private async fill(): Promise<void> {
    if (this.rest.length > 0) return;
    const next = await this.output.next();
    if (next.done) throw new GitError('git stopped before it gave this version of the file.');
    this.rest = next.value;
  }
}
