// Keeps the open comparisons through a reload. What this stores must stay readable by every later release.

import type * as vscode from 'vscode';
import type { Rules } from '../../core';
import { Owner } from '../disposables';
import type { InSet } from '../sets/member';
import type { SourceSpec } from '../sources/source';
import type { Comparisons } from './comparisons';
import type { LiveComparison } from './live-comparison';

interface Saved {
  version: 1;
  id: string;
  /** Of its tab. */
  title: string;
  left: SourceSpec;
  right: SourceSpec;
  isBaseline: boolean;
  rules: Rules[];
  inSet?: InSet;
}

const KEY = 'comparisons';
const LONGEST_KEPT_CLIPBOARD = 2_000_000;

export class SavedComparisons extends Owner {
  /** What each comparison was last saved from. Most changes touch none of it. */
  private savedFrom: unknown[] = [];

  constructor(
    private readonly storage: vscode.Memento,
    private readonly comparisons: Comparisons,
  ) {
    super();
    this.own(comparisons.onDidChange(() => this.save()));
  }

  /** Opens those whose tabs came back. A tab gets its view when it is first looked at. */
  restore(hasTab: (title: string) => boolean): void {
    const all = this.storage.get<Saved[]>(KEY, []);
    if (all.length > 0) this.savedFrom = [undefined];
    for (const { id, title, left, right, isBaseline, rules, inSet } of all.filter(
      ({ version, title }) => version === 1 && hasTab(title),
    )) {
      const comparison = this.comparisons.open({ left, right }, { id, isBaseline, inSet });
      comparison.dormantTitle = title;
      comparison.setOwnRules(rules);
      this.comparisons.setShown(comparison, true);
    }
    this.save();
  }

  private save(): void {
    const shown = this.comparisons.all.filter((comparison) => comparison.isShown);
    const from = shown.flatMap(({ sources, ownRules, dormantTitle, title }) => [
      sources,
      ownRules,
      dormantTitle ?? title,
    ]);
    if (from.length === this.savedFrom.length && from.every((part, at) => part === this.savedFrom[at])) return;
    this.savedFrom = from;
    void this.storage.update(KEY, shown.length > 0 ? shown.map(toSaved) : undefined);
  }
}

function toSaved({ id, title, dormantTitle, sources, isBaseline, ownRules, inSet }: LiveComparison): Saved {
  const kept = (spec: SourceSpec): SourceSpec =>
    spec.type === 'clipboard' && (spec.text?.length ?? 0) > LONGEST_KEPT_CLIPBOARD ? { type: 'clipboard' } : spec;
  return {
    version: 1,
    id,
    title: dormantTitle ?? title,
    left: kept(sources.left.spec),
    right: kept(sources.right.spec),
    isBaseline,
    rules: ownRules,
    inSet,
  };
}
