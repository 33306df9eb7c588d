// The shapes that a generated part of a string can have, and the entries of `mask` that stand for them.

import { MASK_FORMS } from '../../rules/masks';

export interface Shape {
  /** As it stands in `mask`. */
  entry: string;
  /** Finds what the entry does. Each of ours takes linear time, so the native engine may run it. */
  matches: RegExp;
  /** Without look-around, for use within a longer expression. */
  source: string;
  nouns: [string, string];
  isTime: boolean;
}

const HEX = '[0-9a-fA-F]';

function named(entry: keyof typeof MASK_FORMS, source: string, nouns: [string, string]): Shape {
  return { entry, matches: new RegExp(MASK_FORMS[entry], 'gi'), source, nouns, isTime: entry === 'timestamp' };
}

export function expressed(source: string, nouns: [string, string], isTime = false): Shape {
  return { entry: `/${source}/`, matches: new RegExp(source, 'g'), source, nouns, isTime };
}

const CLOCK = '\\d{1,2}:\\d\\d:\\d\\d(?:\\.\\d{1,9})?';

/** In the order in which they are masked: a UUID ends in what looks like a hash, and a timestamp starts with a date. */
export function knownShapes(): Shape[] {
  return [
    named('uuid', `${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}`, ['UUID', 'UUIDs']),
    named('timestamp', '\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d[\\d:.Z+-]*', ['timestamp', 'timestamps']),
    named('hex', `${HEX}{12,}`, ['hash', 'hashes']),
    expressed(`[A-Z][a-z]{2}, \\d\\d? [A-Z][a-z]{2} \\d{4} ${CLOCK} GMT`, ['HTTP date', 'HTTP dates'], true),
    expressed('\\d{4}-\\d\\d-\\d\\d|\\d{1,4}/\\d\\d?/\\d{1,4}', ['date', 'dates'], true),
    expressed(CLOCK, ['time of day', 'times of day'], true),
  ];
}

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

const LONGEST_LEAD = 12;

/** An expression for what all the texts end in; `^` and all of it if they are the same and short. */
export function commonLead(before: string[]): string {
  const [first] = before;
  if (first.length <= LONGEST_LEAD && /^[ -~]*$/.test(first) && before.every((text) => text === first)) {
    return `^${literal(first)}`;
  }
  let lead = /[ -~]*$/.exec(first.slice(-LONGEST_LEAD))![0];
  for (const text of before) while (!text.endsWith(lead)) lead = lead.slice(1);
  return literal(lead);
}
