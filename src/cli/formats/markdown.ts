import { MarkdownSetReport, markdownReport, markdownSection, type Write } from '../../core';
import { ownNotices, type Format, type SetReport } from './format';

export const MARKDOWN: Format = {
  pair: (comparison, write, { names }) => write(markdownReport(comparison, names)),
  set: {
    entry: (comparison, write, options) =>
      write(markdownSection(comparison, options.names, ownNotices(comparison, options))),
    begin,
  },
};

function begin(output: Write): SetReport {
  const report = new MarkdownSetReport();
  let section = '';
  return {
    write: (text) => (section += text),
    compared(entry, counts) {
      if (counts.status !== 'equal' || entry.isChanged || section) report.add(entry, counts, section);
      section = '';
    },
    failed: (entry, { message }) => report.addFailure(entry, message),
    end: (totals, notices) => output(report.text(totals, notices)),
  };
}
