import { version } from '../../package.json';
import { printable } from '../core';
import { parseArguments } from './arguments';
import { HELP } from './help';
import { readInput } from './input';
import { Output } from './output';
import { report } from './report';
import { IN_WORKER, needsRoom, reportInWorker, serveJob } from './roomy-worker';
import { findRules } from './rules';
import { Trouble } from './trouble';
import { tuneCompiler } from './tuning';

const enum Exit {
  Equal = 0,
  Different = 1,
  Trouble = 2,
}

async function run(argv: string[], output: Output, errors: Output): Promise<Exit> {
  const parsed = parseArguments(argv);
  if (parsed === 'help' || parsed === 'version') {
    output.write(parsed === 'help' ? HELP : `${version}\n`);
    return Exit.Equal;
  }
  const { format, showHidden, encoding } = parsed;
  const rules = findRules(parsed);
  const left = readInput(parsed.left, encoding);
  const right = readInput(parsed.right, encoding);
  const options = {
    rules,
    format,
    showHidden,
    colour: output.wantsColour,
    names: { left: left.name, right: right.name },
  };
  const streams = { output: output.write, errors: errors.write };
  let equal: boolean;
  if (needsRoom(left.document, right.document)) {
    const texts = { left: left.document.text, right: right.document.text };
    equal = await reportInWorker({ texts, options }, streams);
  } else {
    equal = report({ left: left.document, right: right.document }, options, streams);
  }
  return equal ? Exit.Equal : Exit.Different;
}

async function main(argv: string[]): Promise<void> {
  if (argv[0] === IN_WORKER) return serveJob();
  tuneCompiler();
  const output = new Output(1);
  const errors = new Output(2);
  try {
    process.exitCode = await run(argv, output, errors);
    output.flush();
  } catch (error) {
    const message = error instanceof Trouble ? error.message : `Internal error: ${String(error)}`;
    errors.write(`json-structural-diff: ${printable(message)}\n`);
    process.exitCode = Exit.Trouble;
  }
  errors.flush();
}

void main(process.argv.slice(2));
