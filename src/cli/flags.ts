// The flags that exist, and what is wrong with one that is misspelled or lacks its value.

import { parseArgs } from 'node:util';
import { nearest } from '../core';
import { RULE_FLAGS } from './rule-flags';
import { Trouble } from './trouble';

const FLAGS = {
  ...RULE_FLAGS,
  git: { type: 'string' },
  check: { type: 'boolean' },
  'git-driver': { type: 'boolean' },
  rules: { type: 'string' },
  path: { type: 'string' },
  format: { type: 'string' },
  encoding: { type: 'string' },
  summary: { type: 'boolean' },
  'no-summary': { type: 'boolean' },
  'show-hidden': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

type Parsed = ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>>;

/** Reads leniently first, to give better messages than the strict parser's own. */
export function parseFlags(args: string[]): Parsed {
  const { tokens, ...parsed } = parseArgs({
    args,
    options: FLAGS,
    allowPositionals: true,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(FLAGS, token.name)) {
      const meant = nearest(token.name, Object.keys(FLAGS));
      throw new Trouble(`Unknown option ${token.rawName}. ${meant ? `Did you mean --${meant}?` : 'See --help.'}`);
    }
    const takesValue = FLAGS[token.name as keyof typeof FLAGS].type === 'string';
    const hasValue = token.value !== undefined && (token.inlineValue || !token.value.startsWith('--'));
    if (takesValue !== hasValue) {
      throw new Trouble(`${token.rawName} ${takesValue ? 'needs a value' : 'takes no value'}.`);
    }
  }
  return parsed as Parsed;
}
