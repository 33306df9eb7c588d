import {
  ENTRY_MARGIN,
  jsonSummary,
  statusOf,
  writeJsonReport,
  type Comparison,
  type JsonOptions,
  type Write,
} from '../../core';
import type { EntryOptions, Format, ReportOptions, SetReport } from './format';
import { summaryOf } from './summary';

export const JSON_FORMAT: Format = {
  pair: (comparison, write, options) => writeJsonReport(comparison, write, optionsFor(comparison, options)),
  set: { entry: writeEntry, begin },
};

function optionsFor(comparison: Comparison, options: ReportOptions, entry?: JsonOptions['entry']): JsonOptions {
  const summary = options.summary ? jsonSummary(summaryOf(comparison, options)) : undefined;
  return { listHidden: options.showHidden, summary, entry };
}

function writeEntry(comparison: Comparison, write: Write, options: EntryOptions): void {
  const { path, renamedFrom } = options.entry;
  writeJsonReport(
    comparison,
    write,
    optionsFor(comparison, options, { path, renamedFrom, status: statusOf(comparison) }),
  );
}

/** `equal` comes last, so that no entry has to be kept. */
function begin(output: Write): SetReport {
  let before = `\n${ENTRY_MARGIN}`;
  const write: Write = (text) => {
    output(before + text);
    before = '';
  };
  const close = (): void => void (before = `,\n${ENTRY_MARGIN}`);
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
