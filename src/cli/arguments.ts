import { encodingName, nearest, type Rules } from '../core';
import { parseArgs } from 'node:util';
import { RULE_FLAGS, rulesFrom } from './rule-flags';
import { Trouble } from './trouble';

const FORMATS = ['text', 'json', 'patch'] as const;

export const STANDARD_INPUT = '-';

export interface Options {
  left: string;
  right: string;
  format: (typeof FORMATS)[number];
  showHidden: boolean;
  encoding?: string;
  rulesFile?: string;
  /** The path that decides which rules file and `files` entries apply, in place of the two files' own. */
  path?: string;
  /** From the flags. */
  rules: Rules;
}

const FLAGS = {
  ...RULE_FLAGS,
  rules: { type: 'string' },
  path: { type: 'string' },
  format: { type: 'string' },
  encoding: { type: 'string' },
  'show-hidden': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

type Parsed = ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>>;

export function parseArguments(args: string[]): Options | 'help' | 'version' {
  const { values, positionals } = parseFlags(args);
  if (values.help) return 'help';
  if (values.version) return 'version';
  if (positionals.length !== 2) {
    throw new Trouble(`Expected two files, LEFT and RIGHT, but got ${positionals.length}. See --help.`);
  }
  if (positionals.every((file) => file === STANDARD_INPUT)) {
    throw new Trouble('Only one side can come from standard input.');
  }
  const format = FORMATS.find((name) => name === (values.format ?? 'text'));
  if (!format) throw new Trouble(`--format must be one of ${FORMATS.join(', ')}, not "${values.format}".`);
  const encoding = values.encoding === undefined ? undefined : encodingName(values.encoding);
  if (values.encoding !== undefined && !encoding) {
    throw new Trouble(
      `--encoding "${values.encoding}" is not known. Try a name such as windows-1252, shift_jis or utf-16le.`,
    );
  }
  const [left, right] = positionals;
  const showHidden = values['show-hidden'] ?? false;
  return {
    left,
    right,
    format,
    encoding,
    showHidden,
    rulesFile: values.rules,
    path: values.path,
    rules: rulesFrom(values),
  };
}

/** Reads leniently first, to give better messages than the strict parser's own. */
function parseFlags(args: string[]): Parsed {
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
