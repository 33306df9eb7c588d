// LEFT RIGHT, where both are files.

import { describeNotice } from '../core';
import type { Options } from './arguments';
import { Exit } from './exit';
import { oldVersionOf } from './paths';
import { runJob } from './room/run-job';
import { RulesFinder } from './rules';
import { isNullDevice, operandSource, readAside, STANDARD_INPUT } from './sources';
import type { Terminal } from './terminal';
import { tuneForPair } from './tuning';

export async function comparePair(options: Options, terminal: Terminal): Promise<Exit> {
  const { operands, path: subject, encoding, presentation } = options;
  const files = operands.filter((file) => file !== STANDARD_INPUT && !isNullDevice(file)).reverse();
  const rules = new RulesFinder(options.rules, options.rulesFile).rulesFor(subject === undefined ? files : [subject]);
  // Under git difftool the files are copies, whose names mean nothing to the user.
  const areCopies = subject !== undefined && process.env.GIT_DIFF_PATH_COUNTER !== undefined;
  const aside = readAside(operands[1]);
  const left = operandSource(operands[0], areCopies ? oldVersionOf(subject) : undefined);
  const name = areCopies ? subject : undefined;
  const bytes = await aside;
  const right = bytes ? { name: name ?? operands[1], bytes } : operandSource(operands[1], name);
  tuneForPair((left.bytes?.length ?? 0) + (right.bytes?.length ?? 0));
  const report = { ...presentation, subject: subject ?? (right.bytes ? undefined : left.name) };
  const { counts, notices } = await runJob({ left, right, rules, encoding, report }, terminal.write);
  if (presentation.format === 'patch') {
    const names = { left: left.name, right: right.name };
    for (const notice of notices) terminal.tell(`notice: ${describeNotice(notice, names)}`);
  }
  return counts.status === 'equal' ? Exit.Equal : Exit.Different;
}
