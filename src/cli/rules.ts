// Finds the rules of each pair. Every folder is looked at once, and every rules file read once.

import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { layersOf, mergeRules, parseRulesFile, RULES_FILE_NAME } from '../core';
import type { Governed, Rules, RulesFile } from '../core';
import { readRulesText } from './input';
import { shownPath, withSlashes } from './paths';
import { Trouble } from './trouble';

export class RulesFinder {
  private readonly nearestTo = new Map<string, string | undefined>();
  private readonly loaded = new Map<string, RulesFile | Trouble>();

  constructor(
    private readonly flags: Rules,
    /** Stands in for the nearest one. */
    private readonly named: string | undefined,
  ) {}

  /** The rules file, its matching `files` entries and the flags, in that order. `files` are the right and the left. */
  rulesFor(files: string[]): Rules {
    const found = this.named ?? files.map((file) => this.nearest(dirname(file))).find(Boolean);
    if (found === undefined) return this.flags;
    const paths = files.map((file) => pathFrom(found, file));
    return mergeRules([...layersOf(this.load(found), paths), this.flags]);
  }

  /** Throws if the file's rules file has a fault. */
  governing(file: string): (Governed & { folder: string }) | undefined {
    const found = this.named ?? this.nearest(dirname(file));
    if (found === undefined) return undefined;
    return { rulesFile: this.load(found), path: pathFrom(found, file), folder: dirname(resolve(found)) };
  }

  /** Throws at once for a fault in a named rules file, which would fail every pair. */
  checkNamed(): void {
    if (this.named !== undefined) this.load(this.named);
  }

  private nearest(folder: string): string | undefined {
    if (!this.nearestTo.has(folder)) {
      const [here, above] = [resolve(folder, RULES_FILE_NAME), resolve(folder, '..')];
      this.nearestTo.set(folder, existsSync(here) ? here : above === folder ? undefined : this.nearest(above));
    }
    return this.nearestTo.get(folder);
  }

  private load(path: string): RulesFile {
    if (!this.loaded.has(path)) this.loaded.set(path, read(path, this.named ?? shownPath(path)));
    const loaded = this.loaded.get(path)!;
    if (loaded instanceof Trouble) throw loaded;
    return loaded;
  }
}

function read(path: string, name: string): RulesFile | Trouble {
  try {
    const { file, faults } = parseRulesFile(readRulesText(path, name));
    return file ?? Trouble.at(name, faults[0].start, faults[0].message);
  } catch (error) {
    if (error instanceof Trouble) return error;
    throw error;
  }
}

function pathFrom(rulesFile: string, file: string): string {
  return withSlashes(relative(dirname(rulesFile), file));
}
