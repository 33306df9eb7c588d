// Compares the files of a set one by one, writing as it goes. Only counts are kept.

import { byPath, FAILED_FILE, Totals } from '../../core';
import type { Options } from '../arguments';
import { Exit } from '../exit';
import { FORMATS } from '../formats/formats';
import { Repositories } from '../git/repository';
import { OutputTrouble } from '../output';
import { runJob } from '../room/run-job';
import { RulesFinder } from '../rules';
import type { Terminal } from '../terminal';
import { asTrouble, Trouble } from '../trouble';
import { tuneForManyFiles } from '../tuning';
import type { FileSet, Surroundings } from './file-set';
import { IdleRules } from './idle-rules';

export async function compareSet(
  list: (surroundings: Surroundings) => FileSet | Promise<FileSet>,
  options: Options,
  terminal: Terminal,
): Promise<Exit> {
  const { format } = options.presentation;
  if (!FORMATS[format].set) throw new Trouble(`--format ${format} describes one pair of files, not many.`);
  tuneForManyFiles();
  const finder = new RulesFinder(options.rules, options.rulesFile);
  finder.checkNamed();
  const surroundings = { options, finder, repositories: new Repositories() };
  try {
    const set = await list(surroundings);
    if (set.trouble) terminal.complain(set.trouble.message);
    const totals = await compareMembers(set, surroundings, terminal);
    return set.trouble || totals.files.error > 0 ? Exit.Trouble : totals.equal ? Exit.Equal : Exit.Different;
  } finally {
    surroundings.repositories.close();
  }
}

async function compareMembers(set: FileSet, { options, finder }: Surroundings, terminal: Terminal): Promise<Totals> {
  const { presentation, encoding } = options;
  const report = FORMATS[presentation.format].set!.begin(terminal.write, presentation);
  const totals = new Totals();
  const idle = new IdleRules();
  const told = new Set<string>();
  for (const member of set.members.sort(byPath)) {
    terminal.progress(totals.fileCount, set.members.length);
    const { path, file, renamedFrom, isChanged } = member;
    const entry = { path, file, renamedFrom, isChanged };
    try {
      if ('trouble' in member) throw member.trouble;
      const rules = finder.rulesFor(member.subjects);
      const { left, right } = await member.open();
      const job = { left, right, rules, encoding, report: { entry, ...presentation } };
      const { counts, notices } = await runJob(job, report.write);
      report.compared(entry, counts);
      totals.add(counts);
      idle.add(rules, notices);
    } catch (error) {
      if (error instanceof OutputTrouble) throw error;
      const cause = asTrouble(error);
      const trouble = cause.location ? cause : Trouble.at(file ?? path, undefined, cause.message);
      report.failed(entry, trouble);
      totals.add(FAILED_FILE);
      // One broken baseline or rules file fails many pairs. GitHub reads commands from standard error too.
      if (!told.has(trouble.message) && presentation.format !== 'github') terminal.complain(trouble.message);
      told.add(trouble.message);
    }
  }
  const passedOver = set.notices ?? [];
  report.end(totals, [...passedOver, ...idle.messages()]);
  if (presentation.format === 'json') for (const notice of passedOver) terminal.tell(`notice: ${notice}`);
  return totals;
}
