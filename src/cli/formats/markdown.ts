import { MarkdownSetReport, markdownReport, markdownSection, summarize, type Write } from '../../core';
import { ownNotices, type Format, type SetReport } from './format';

export const MARKDOWN: Format = {
  pair: (comparison, write, { names, summary }) =>
    write(markdownReport(comparison, names, summary && summarize(comparison))),
  set: {
    entry(comparison, write, options) {
      const isNews = !comparison.equal || options.entry.isChanged;
      const summary = options.summary && isNews ? summarize(comparison) : false;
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
