// dist/cli.js. Compiling the command takes as long as comparing a megabyte, so the build keeps its bytecode.
// Any other Node than the one that built it finds no such file, and compiles as usual.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

export const BYTECODE = join(__dirname, 'command', `${process.version}-${process.platform}-${process.arch}.bin`);

/** Runs the command on `process.argv`. */
export function launch(): Script {
  const source = readFileSync(join(__dirname, 'command', 'main.js')).toString();
  // The name is stored with the bytecode, so it is no path of the machine that built it.
  const script = new Script(source, { filename: 'command/main.js', cachedData: storedBytecode() });
  (script.runInThisContext() as (load: typeof require, path: string) => void)(require, __filename);
  return script;
}

function storedBytecode(): Buffer | undefined {
  try {
    return readFileSync(BYTECODE);
  } catch {
    return undefined;
  }
}

if (require.main === module) launch();
