import { version } from '../../package.json';
import { parseArguments, type Options } from './arguments';
import { Exit } from './exit';
import { actAsDriver } from './git/driver';
import { HELP } from './help';
import { comparePair } from './pair';
import { isFolder } from './paths';
import { serveJob } from './room/child';
import { JOB_VARIABLE } from './room/parent';
import { baselineSet } from './sets/baselines';
import { changeSet } from './sets/change';
import { compareSet } from './sets/compare-set';
import { folderSet } from './sets/folders';
import { isNullDevice, STANDARD_INPUT } from './sources';
import { Terminal } from './terminal';
import { asTrouble } from './trouble';

async function run(argv: string[], terminal: Terminal): Promise<Exit> {
  const options = parseArguments(argv, terminal);
  if (options === 'help' || options === 'version') {
    terminal.write(options === 'help' ? HELP : `${version}\n`);
    return Exit.Equal;
  }
  if (options.mode === 'git-driver') return actAsDriver(options, terminal);
  if (options.mode === 'git') return compareSet(changeSet, options, terminal);
  if (options.mode === 'check') return compareSet(baselineSet, options, terminal);
  return namesFolders(options) ? compareSet(folderSet, options, terminal) : comparePair(options, terminal);
}

function namesFolders({ operands }: Options): boolean {
  const present = operands.filter((operand) => !isNullDevice(operand));
  return present.length > 0 && present.every((operand) => operand !== STANDARD_INPUT && isFolder(operand));
}

async function main(argv: string[]): Promise<void> {
  if (process.env[JOB_VARIABLE]) return serveJob(Number(process.env[JOB_VARIABLE]));
  const terminal = new Terminal();
  try {
    process.exitCode = await run(argv, terminal);
    terminal.flush();
  } catch (error) {
    process.exitCode = Exit.Trouble;
    terminal.complain(asTrouble(error).message);
  }
  // Node would first wait for the compiler and the collector to finish work that is of no more use.
  if (terminal.hasWrittenAll) process.exit();
}

void main(process.argv.slice(2));
