// What the arguments ask for.

import type { Rules } from '../core';
import { encodingNamed } from './encodings';
import { parseFlags } from './flags';
import type { FormatName, Presentation } from './formats/format';
import { FORMATS } from './formats/formats';
import { countDriverArguments } from './git/driver-arguments';
import { rulesFrom } from './rule-flags';
import { STANDARD_INPUT } from './sources';
import type { Terminal } from './terminal';
import { Trouble } from './trouble';

const MODES = ['git', 'check', 'git-driver'] as const;

export interface Options {
  /** Undefined for two files or two folders. */
  mode?: (typeof MODES)[number];
  operands: string[];
  revision?: string;
  presentation: Presentation;
  encoding?: string;
  rulesFile?: string;
  /** The path that decides which rules file and `files` entries apply, in place of the two sides' own. */
  path?: string;
  /** From the flags. */
  rules: Rules;
}

export function parseArguments(args: string[], terminal: Terminal): Options | 'help' | 'version' {
  const ownCount = args.length - (args.includes('--git-driver') ? countDriverArguments(args) : 0);
  const { values, positionals } = parseFlags(args.slice(0, ownCount));
  if (values.help) return 'help';
  if (values.version) return 'version';
  const [mode, otherMode] = MODES.filter((name) => values[name] !== undefined) as Options['mode'][];
  if (otherMode) throw new Trouble(`--${mode} and --${otherMode} cannot be used together.`);
  if (mode && values.path !== undefined) throw new Trouble(`--path is for two files or folders, not for --${mode}.`);
  const operands = [...positionals, ...args.slice(ownCount)];
  checkOperands(mode, operands);
  const { encoding, format = 'text' } = values;
  if (!Object.hasOwn(FORMATS, format)) {
    throw new Trouble(`--format must be one of ${Object.keys(FORMATS).join(', ')}, not "${format}".`);
  }
  if (encoding !== undefined && !encodingNamed(encoding)) {
    throw new Trouble(`--encoding "${encoding}" is not known. Try a name such as windows-1252, shift_jis or utf-16le.`);
  }
  if (values.summary && values['no-summary']) throw new Trouble('--summary and --no-summary cannot be used together.');
  const askedFor = values['no-summary'] ? false : values.summary;
  return {
    mode,
    operands,
    revision: values.git,
    presentation: {
      format: format as FormatName,
      colour: terminal.wantsColour,
      summary: askedFor ?? (format === 'markdown' || (format === 'text' && terminal.isTerminal)),
      showHidden: values['show-hidden'] ?? false,
    },
    encoding,
    rulesFile: values.rules,
    path: values.path,
    rules: rulesFrom(values),
  };
}

function checkOperands(mode: Options['mode'], operands: string[]): void {
  const count = operands.length;
  if (mode === 'git-driver' && ![1, 7, 8, 9].includes(count)) {
    throw new Trouble(`--git-driver takes the 1, 7 or 9 arguments that git passes, but got ${count}.`);
  }
  if (mode) return;
  if (count !== 2) throw new Trouble(`Expected two files or folders, LEFT and RIGHT, but got ${count}. See --help.`);
  if (operands.every((file) => file === STANDARD_INPUT)) {
    throw new Trouble('Only one side can come from standard input.');
  }
}
