// --git-driver: git calls this once for each file of a diff, and stops at any status but 0.

import { LINK_MODE, printable } from '../../core';
import type { Options } from '../arguments';
import { Exit } from '../exit';
import { oldVersionOf } from '../paths';
import { runJob } from '../room/run-job';
import { RulesFinder } from '../rules';
import { fileSource, isNullDevice, type Source } from '../sources';
import type { Terminal } from '../terminal';
import { asTrouble } from '../trouble';

export async function actAsDriver(options: Options, terminal: Terminal): Promise<Exit> {
  const [oldPath, oldFile, , oldMode, newFile, , newMode, path = oldPath] = options.operands;
  const say = (text: string): void => terminal.write(`${printable(text)}\n\n`);
  const advice = 'git diff --no-ext-diff shows the text.';
  if (oldFile === undefined) say(`${path}: The file has merge conflicts.`);
  else if ([oldMode, newMode].includes(LINK_MODE)) say(`${path}: This is a link. ${advice}`);
  else {
    const open = (file: string, name: string): Source => (isNullDevice(file) ? { name } : fileSource(file, name));
    const { presentation, encoding } = options;
    const colour = presentation.colour || (process.env.GIT_PAGER_IN_USE === 'true' && !process.env.NO_COLOR);
    // The other formats give one whole document for each file.
    const isText = presentation.format === 'text';
    const entry = { path, renamedFrom: path === oldPath ? undefined : oldPath, isChanged: true };
    try {
      const rules = new RulesFinder(options.rules, options.rulesFile).rulesFor([path, oldPath]);
      const sides = { left: open(oldFile, oldVersionOf(oldPath)), right: open(newFile, path) };
      const report = { ...presentation, colour, subject: path, entry: isText ? entry : undefined };
      await runJob({ ...sides, rules, encoding, report }, terminal.write);
    } catch (error) {
      const { message, location } = asTrouble(error);
      const line = `${location ? '' : `${path}: `}${message} ${advice}`;
      if (isText) say(line);
      else terminal.complain(line);
    }
  }
  return Exit.Equal;
}
