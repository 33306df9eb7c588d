import { countsOf, jsonSummary, summarize, writeJsonReport, type Comparison, type Write } from '../../core';
import type { EntryOptions, Format, Presentation, SetReport } from './format';

const INDENT = '\n    ';

export const JSON_FORMAT: Format = {
  pair: writeReport,
  set: { entry: writeEntry, begin },
};

function writeReport(comparison: Comparison, write: Write, { showHidden, summary }: Presentation, head?: object): void {
  writeJsonReport(comparison, write, {
    listHidden: showHidden,
    summary: summary ? jsonSummary(summarize(comparison)) : undefined,
    head,
  });
}

function writeEntry(comparison: Comparison, write: Write, options: EntryOptions): void {
  const { path, renamedFrom } = options.entry;
  writeReport(comparison, write, options, { path, renamedFrom, status: countsOf(comparison).status });
}

/** `equal` comes last, so that no entry has to be kept. */
function begin(output: Write): SetReport {
  let before = INDENT;
  // A piece's last line break is held back, since a comma may have to come first.
  const write: Write = (text) => {
    output(before + text.replace(/\n$/, '').replaceAll('\n', INDENT));
    before = text.endsWith('\n') ? INDENT : '';
  };
  const close = (): void => void (before = `,${INDENT}`);
  output('{\n  "version": 1,\n  "files": [');
  return {
    write,
    compared: close,
    failed({ path, renamedFrom }, { message }) {
      const hidden = { order: 0, ignore: 0, tolerance: 0, other: 0 };
      write(JSON.stringify({ path, renamedFrom, status: 'error', message, differences: [], hidden, notices: [] }));
      close();
    },
    end: (totals) => output(`\n  ],\n  "equal": ${totals.equal}\n}\n`),
  };
}
