// One cold comparison and its summary, in a process of its own: node summary-once.mjs LEFT RIGHT RULES
import { readFileSync } from 'node:fs';
import { Comparison, readDocument, summarize } from '../../src/core/index.ts';

const [left, right, rules] = process.argv.slice(2);
const read = (file) => readDocument(readFileSync(file, 'utf8'));
const start = performance.now();
const comparison = new Comparison(read(left), read(right), JSON.parse(readFileSync(rules, 'utf8')));
const compared = performance.now();
const { groups, others } = summarize(comparison);
const times = { comparing: compared - start, summarizing: performance.now() - compared };
console.log(
  JSON.stringify({ ...times, differences: comparison.differences.length, entries: groups.length + others.length }),
);
