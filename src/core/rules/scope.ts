// Which rules hold where. The patterns form an automaton over paths, built lazily: a Scope is one of its
// states, so looking up the rules of a child costs one map access however many patterns there are.

import { HIDING_RULES } from './catalogue';
import { parseMemberPath, parsePattern, selectsName, type MemberPath, type Segment, type Selector } from './pattern';
import type { ArrayMode, RuleName, Rules, Tolerance, ValueRules } from './rules';

export interface Pattern {
  /** As the user wrote it; undefined for one that only makes an array inside an identity positional. */
  text?: string;
  segments: Segment[];
  ignores?: boolean;
  sets?: ValueRules;
}

/** A pattern, and how many of its segments the path so far has matched. */
interface Progress {
  pattern: number;
  matched: number;
}

export function rootScope(rules: Rules): Scope {
  const { ignore = [], overrides = [], ...base } = rules;
  const automaton = new Automaton([
    ...ignore.map((text) => ({ text, segments: parsePattern(text), ignores: true })),
    ...overrides.map(({ path, ...sets }) => ({ text: path, segments: parsePattern(path), sets })),
  ]);
  return automaton.scopeFor(
    base,
    automaton.patterns.map((_, pattern) => ({ pattern, matched: 0 })),
  );
}

export class Scope {
  readonly tolerance: Required<Tolerance> | undefined;
  readonly timeTolerance: Required<Tolerance> | undefined;
  readonly matchBy: MemberPath[];
  readonly subset: boolean;
  readonly nullEqualsMissing: boolean;
  /** The same for all scopes with the same rules. */
  readonly rulesId: number;
  readonly ignored: boolean;
  /** No pattern can select anything below, so every child has these same rules. */
  readonly settled: boolean;
  /** The hashes made while reading hold for this value and all below it. */
  readonly plain: boolean;
  /** A pattern names an index of the array here. */
  readonly indexed: boolean;
  private readonly members = new Map<string, Scope>();
  private readonly byIndex = new Map<number, Scope | undefined>();
  private anyElement: Scope | undefined = undefined;

  constructor(
    private readonly automaton: Automaton,
    readonly rules: ValueRules,
    private readonly pending: Progress[],
    /** The patterns that select this very value. */
    readonly selectedBy: Pattern[],
  ) {
    const { absolute = 0, relative = 0 } = rules.tolerance ?? {};
    this.tolerance = absolute > 0 || relative > 0 ? { absolute, relative } : undefined;
    this.timeTolerance =
      typeof rules.timeTolerance === 'number' ? { absolute: rules.timeTolerance, relative: 0 } : undefined;
    this.matchBy = (rules.matchBy ?? []).map(parseMemberPath);
    this.subset = rules.subset ?? false;
    this.nullEqualsMissing = rules.nullEqualsMissing ?? false;
    this.rulesId = automaton.idOf(rules);
    this.ignored = selectedBy.some((pattern) => pattern.ignores);
    for (const { pattern, matched } of pending) {
      const { selector } = automaton.patterns[pattern].segments[matched];
      if (selector.type === 'index') this.byIndex.set(selector.index, undefined);
    }
    this.indexed = this.byIndex.size > 0;
    this.settled = pending.length === 0 && selectedBy.length === 0 && !this.matchBy.some(hasIndex);
    const loosened = HIDING_RULES.some((rule) => this.has(rule));
    this.plain = this.settled && !loosened && (rules.arrays ?? 'unordered') === 'unordered';
  }

  /** How an array here is compared. One whose elements are all ignored has nothing to pair. */
  get arrays(): ArrayMode {
    return this.indexed || this.element(0).ignored ? 'positional' : (this.rules.arrays ?? 'unordered');
  }

  /** The patterns that may still select something below. */
  get awaited(): Pattern[] {
    return this.pending.map(({ pattern }) => this.automaton.patterns[pattern]);
  }

  /** Whether a rule that can be set for a path is on here. */
  has(rule: RuleName): boolean {
    if (rule === 'tolerance') return this.tolerance !== undefined;
    const setting = (this.rules as Rules)[rule] ?? false;
    return Array.isArray(setting) ? setting.length > 0 : setting !== false;
  }

  member(name: string): Scope {
    if (this.settled) return this;
    let scope = this.members.get(name);
    if (!scope) this.members.set(name, (scope = this.step((selector) => selectsName(selector, name))));
    return scope;
  }

  element(index: number): Scope {
    if (this.settled) return this;
    if (!this.indexed || !this.byIndex.has(index)) {
      return (this.anyElement ??= this.step((selector) => selector.type === 'wildcard', this.identityIndexes()));
    }
    let scope = this.byIndex.get(index);
    if (!scope) {
      scope = this.step(
        (selector) => selector.type === 'wildcard' || (selector.type === 'index' && selector.index === index),
      );
      this.byIndex.set(index, scope);
    }
    return scope;
  }

  /** An index in `matchBy` makes the array it reaches into positional, as it does in any pattern. */
  private identityIndexes(): Progress[] {
    if (this.indexed || this.rules.arrays === 'positional') return [];
    return (
      this.rules.matchBy?.filter((_, i) => hasIndex(this.matchBy[i])).map((text) => this.automaton.startSilent(text)) ??
      []
    );
  }

  private step(selects: (selector: Selector) => boolean, started: Progress[] = []): Scope {
    const progress = [...started];
    for (const { pattern, matched } of this.pending) {
      const { selector, descendant } = this.automaton.patterns[pattern].segments[matched];
      if (descendant) progress.push({ pattern, matched });
      if (selects(selector)) progress.push({ pattern, matched: matched + 1 });
    }
    return this.automaton.scopeFor(this.rules, progress);
  }
}

function hasIndex(path: MemberPath): boolean {
  return path.some((step) => typeof step === 'number');
}

class Automaton {
  private readonly scopes = new Map<string, Scope>();
  private readonly ruleIds = new Map<string, number>();
  private readonly silent = new Map<string, number>();

  constructor(readonly patterns: Pattern[]) {}

  idOf(rules: ValueRules): number {
    const key = JSON.stringify(rules);
    return this.ruleIds.get(key) ?? this.ruleIds.set(key, this.ruleIds.size).size - 1;
  }

  startSilent(text: string): Progress {
    if (!this.silent.has(text)) this.silent.set(text, this.patterns.push({ segments: parsePattern(text) }) - 1);
    return { pattern: this.silent.get(text)!, matched: 0 };
  }

  scopeFor(inherited: ValueRules, reached: Progress[]): Scope {
    const progress = [...new Map(reached.map((entry) => [`${entry.pattern}.${entry.matched}`, entry])).values()];
    progress.sort((a, b) => a.pattern - b.pattern || a.matched - b.matched);
    const isComplete = ({ pattern, matched }: Progress): boolean => matched === this.patterns[pattern].segments.length;
    const selectedBy = progress.filter(isComplete).map(({ pattern }) => this.patterns[pattern]);
    const rules = Object.assign({}, inherited, ...selectedBy.map((pattern) => pattern.sets)) as ValueRules;
    const key = JSON.stringify([rules, progress]);
    let scope = this.scopes.get(key);
    if (!scope) {
      scope = new Scope(
        this,
        rules,
        progress.filter((entry) => !isComplete(entry)),
        selectedBy,
      );
      this.scopes.set(key, scope);
    }
    return scope;
  }
}
