import { briefReport, jsonSummary, summarize, type Comparison } from '../core';

type Parts = Pick<Parameters<typeof briefReport>[1], 'summary' | 'advice'>;

/** A text that is over its reader's budget is asked for again, with less room. */
const known = new WeakMap<Comparison, Parts>();

export function briefOf(comparison: Comparison, room: number): string {
  if (!known.has(comparison)) {
    const summary = summarize(comparison);
    known.set(comparison, { summary, advice: jsonSummary(summary).groups.map(({ rules }) => rules) });
  }
  const names = { left: 'left', right: 'right' };
  return briefReport(comparison, { room, names, withPositions: true, ...known.get(comparison) });
}
