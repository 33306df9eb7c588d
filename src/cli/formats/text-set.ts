// The text report of a set: each file that has something to say, with its own report indented beneath it.

import { countsOf, describeNotice, formatCount, printable, type Comparison, type Write } from '../../core';
import { ownNotices, type EntryOptions, type Format, type Presentation, type SetReport } from './format';
import { painter, Style } from './paint';
import { writeTextReport } from './text';

const INDENT = '  ';

export const TEXT_SET: Format['set'] = { entry: writeEntry, begin };

function writeEntry(comparison: Comparison, write: Write, options: EntryOptions): void {
  const { entry, names, showHidden } = options;
  const { status, hidden } = countsOf(comparison);
  const notices = ownNotices(comparison, options);
  const paint = painter(options.colour);
  const renamed = entry.renamedFrom === undefined ? '' : ` (renamed from ${printable(entry.renamedFrom)})`;
  const title = paint(Style.Bold, printable(entry.path)) + renamed;
  if (status === 'added' || status === 'removed') {
    write(`${title}: ${paint(status === 'added' ? Style.Green : Style.Red, status)}\n`);
    for (const notice of notices) {
      write(`${INDENT}${paint(Style.Yellow, 'Notice:')} ${describeNotice(notice, names)}\n`);
    }
    write('\n');
  } else if (status === 'different' || entry.isChanged || notices.length > 0 || (showHidden && hidden > 0)) {
    write(`${title}\n`);
    writeTextReport(comparison, indented(write), options);
    write('\n');
  }
}

/** Also drops blank lines, which here part one file from the next. */
function indented(write: Write): Write {
  let atLineStart = true;
  return (text) => {
    for (const line of text.split(/(?<=\n)/)) {
      if (line === '' || (atLineStart && line === '\n')) continue;
      write(atLineStart ? INDENT + line : line);
      atLineStart = line.endsWith('\n');
    }
  };
}

function begin(write: Write, { colour, showHidden }: Presentation): SetReport {
  const paint = painter(colour);
  return {
    write,
    compared: () => {},
    // Standard error has it.
    failed: () => {},
    end(totals, notices) {
      write(`${paint(Style.Bold, `${totals.describe()}.`)}\n`);
      if (totals.hidden > 0) {
        write(
          `Hidden by the rules: ${formatCount(totals.hidden)}${showHidden ? '' : ' (--show-hidden lists them)'}.\n`,
        );
      }
      for (const notice of notices) write(`${paint(Style.Yellow, 'Notice:')} ${printable(notice)}\n`);
    },
  };
}
