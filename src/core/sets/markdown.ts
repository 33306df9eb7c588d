// A set's report for a pull request: a list of the files, then their differences while there is room.

import { formatCount, plural } from '../text/counts';
import { code, fenced, paragraphs } from '../report/markdown-text';
import { printable } from '../text/printable';
import type { FileCounts, Totals } from './totals';

/** In characters. Together they stay within the 65,536 of a comment on GitHub. */
const ROOM_FOR_LIST = 20_000;
const ROOM_FOR_SECTIONS = 40_000;

interface File {
  path: string;
  renamedFrom?: string;
}

/** Blocks of text up to a size, and a count of those that did not fit. */
class Bounded {
  readonly blocks: string[] = [];
  leftOut = 0;

  constructor(private room: number) {}

  add(block: string): void {
    if (block.length > this.room) return void this.leftOut++;
    this.room -= block.length + '\n\n'.length;
    this.blocks.push(block);
  }
}

export class MarkdownSetReport {
  private readonly list = new Bounded(ROOM_FOR_LIST);
  private readonly sections = new Bounded(ROOM_FOR_SECTIONS);

  add(file: File, { status, differences, hidden }: FileCounts, section: string): void {
    const excused = hidden > 0 ? `, with ${formatCount(hidden)} hidden by the rules` : '';
    const verdicts: Record<string, string> = { different: plural(differences, 'difference'), equal: `equal${excused}` };
    this.addFile(file, verdicts[status] ?? status, section);
  }

  addFailure(file: File, message: string): void {
    this.addFile(file, '**not compared**', fenced('text', [printable(message)]));
  }

  text(totals: Totals, notices: string[]): string {
    const { list, sections } = this;
    return `${paragraphs([
      '### Structural diff',
      `**${totals.describe()}.**`,
      list.blocks.join('\n'),
      list.leftOut > 0 && `Not listed: ${plural(list.leftOut, 'more file')}.`,
      ...sections.blocks,
      sections.leftOut > 0 && `Not shown: the details of ${plural(sections.leftOut, 'more file')}.`,
      totals.hidden > 0 && `Hidden by the rules in all files: ${formatCount(totals.hidden)}.`,
      notices.length > 0 && `Notices:\n\n${fenced('text', notices.map(printable))}`,
    ])}\n`;
  }

  private addFile({ path, renamedFrom }: File, verdict: string, section: string): void {
    const renamed = renamedFrom === undefined ? '' : ` (renamed from ${code(renamedFrom)})`;
    this.list.add(`- ${code(path)}${renamed}: ${verdict}`);
    if (section) this.sections.add(`#### ${code(path)}\n\n${section}`);
  }
}
