import { MarkdownSetReport, markdownReport, markdownSection, type Write } from '../../core';
import { ownNotices, type Format, type SetReport } from './format';
import { summaryOf } from './summary';

export const MARKDOWN: Format = {
  pair: (comparison, write, options) =>
    write(markdownReport(comparison, options.names, options.summary && summaryOf(comparison, options))),
  set: {
    entry(comparison, write, options) {
      const isNews = !comparison.equal || options.entry.isChanged;
      const summary = options.summary && isNews ? summaryOf(comparison, options) : false;
      write(markdownSection(comparison, options.names, ownNotices(comparison, options), summary));
    },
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
