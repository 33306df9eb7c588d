// Keeps the sets through a reload. What this stores must stay readable by every later release.

import type * as vscode from 'vscode';
import type { Rules } from '../../core';
import { Owner } from '../disposables';
import type { SetSpec } from './member';
import type { Sets } from './sets';

interface Saved {
  version: 1;
  id: string;
  spec: SetSpec;
  /** By path. */
  rules: [string, Rules[]][];
  isCancelled: boolean;
}

const KEY = 'sets';

export class SavedSets extends Owner {
  private savedText = '[]';

  constructor(
    private readonly storage: vscode.Memento,
    private readonly sets: Sets,
  ) {
    super();
  }

  restore(): void {
    const all = this.storage.get<Saved[]>(KEY, []);
    this.savedText = JSON.stringify(all);
    for (const { id, spec, rules, isCancelled } of all.filter(({ version }) => version === 1)) {
      const set = this.sets.open(spec, id);
      for (const [path, layers] of rules) set.ownRules.set(path, layers);
      if (isCancelled) set.cancel();
    }
    this.own(this.sets.onDidChange(() => this.save()));
  }

  private save(): void {
    const all = this.sets.all.map(({ id, spec, ownRules, isCancelled }): Saved => ({
      version: 1,
      id,
      spec,
      rules: [...ownRules],
      isCancelled,
    }));
    const text = JSON.stringify(all);
    if (text !== this.savedText) void this.storage.update(KEY, all.length > 0 ? all : undefined);
    this.savedText = text;
  }
}
