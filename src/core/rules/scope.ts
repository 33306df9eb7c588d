// Which rules hold where. A Scope is one state of the automaton that the patterns form, so looking up the rules
// of a child costs one map access however many patterns there are.

import { Automaton, isOn, type Pattern, type Progress, type State } from './automaton';
import { HIDING_RULES } from './catalogue';
import type { Filter } from './filter';
import { parseMemberPath, selectsName, type MemberPath, type Selector } from './pattern';
import type { ArrayMode, RuleName, Rules, Tolerance, ValueRules } from './rules';

export type { Pattern };

/** The files of a set mostly have the same rules. A scope with patterns is not kept: it holds on to the keys it met. */
let lastSettled: { text: string; scope: Scope } | undefined;

export function rootScope(rules: Rules): Scope {
  const text = JSON.stringify(rules);
  if (lastSettled?.text === text) return lastSettled.scope;
  // A copy, since the caller may change its rules later.
  const scope = new Automaton<Scope>(JSON.parse(text) as Rules, (whole, state) => new Scope(whole, state)).start();
  if (scope.settled) lastSettled = { text, scope };
  return scope;
}

export class Scope {
  readonly rules: ValueRules;
  /** The same for all scopes of one comparison that have the same rules. */
  readonly rulesId: number;
  readonly tolerance: Required<Tolerance> | undefined;
  readonly timeTolerance: Required<Tolerance> | undefined;
  readonly matchBy: MemberPath[];
  readonly subset: boolean;
  /** The patterns that select this very value. */
  readonly selectedBy: Pattern[];
  readonly ignored: boolean;
  /** There is no `only`, or it selects this value or one above it. */
  readonly selected: boolean;
  /** The value is left out for its place alone, whatever it holds. */
  readonly isAlwaysLeftOut: boolean;
  /** The filters that are tried on each child here. */
  readonly filters: Filter[];
  /** No pattern can select anything below, so every child has these same rules. */
  readonly settled: boolean;
  /** The hashes made while reading hold for this value and all below it. */
  readonly plain: boolean;
  /** A pattern names an index of the array here. */
  readonly indexed: boolean;
  private readonly members = new Map<string, Scope>();
  private readonly byWay = new Map<string, Scope>();
  private readonly byIndex = new Map<number, Scope | undefined>();
  private readonly byVerdicts = new Map<string, Scope>();
  private anyElement: Scope | undefined = undefined;
  private exceptions: number[] | undefined = undefined;

  constructor(
    /** What holds for the whole comparison. */
    readonly whole: Automaton<Scope>,
    private readonly state: State,
    /** For each of `filters`, 1 if it accepts the child that is asked for next. */
    private readonly verdicts?: string,
  ) {
    const { rules, pending, selectedBy } = state;
    const { absolute = 0, relative = 0 } = rules.tolerance ?? {};
    this.rules = rules;
    this.rulesId = state.rulesId;
    this.tolerance = absolute > 0 || relative > 0 ? { absolute, relative } : undefined;
    this.timeTolerance =
      typeof rules.timeTolerance === 'number' ? { absolute: rules.timeTolerance, relative: 0 } : undefined;
    this.matchBy = (rules.matchBy ?? []).map(parseMemberPath);
    this.subset = rules.subset ?? false;
    this.selectedBy = selectedBy;
    this.ignored = selectedBy.some((pattern) => pattern.ignores);
    this.selected = state.selected;
    this.isAlwaysLeftOut = this.ignored || (!this.selected && !this.awaited.some((pattern) => pattern.keeps));
    const selectors = pending.map((progress) => whole.segmentAt(progress).selector);
    this.filters = selectors.flatMap((selector) => (selector.type === 'filter' ? selector.filter : []));
    for (const selector of selectors) if (selector.type === 'index') this.byIndex.set(selector.index, undefined);
    this.indexed = this.byIndex.size > 0;
    this.settled = pending.length === 0 && selectedBy.length === 0 && !this.matchBy.some(hasIndex);
    const loosened =
      !this.selected || whole.isContextual || whole.foldKey || HIDING_RULES.some((rule) => this.has(rule));
    this.plain = this.settled && !loosened && (rules.arrays ?? 'unordered') === 'unordered';
  }

  /** How an array here is compared. One whose elements are all ignored has nothing to pair. */
  get arrays(): ArrayMode {
    return this.indexed || this.element(0).ignored ? 'positional' : (this.rules.arrays ?? 'unordered');
  }

  /** The patterns that may still select something below. */
  get awaited(): Pattern[] {
    return this.state.pending.map(({ pattern }) => this.whole.patterns[pattern]);
  }

  /** Whether a rule that can be set for a path is on here. */
  has(rule: RuleName): boolean {
    return rule === 'tolerance' ? this.tolerance !== undefined : isOn((this.rules as Rules)[rule]);
  }

  /** This scope, for a child of which the filters have said `verdicts`. Without that, no filter selects anything. */
  given(verdicts: string): Scope {
    let scope = this.byVerdicts.get(verdicts);
    if (!scope) this.byVerdicts.set(verdicts, (scope = new Scope(this.whole, this.state, verdicts)));
    return scope;
  }

  member(name: string): Scope {
    return this.settled ? this : (this.members.get(name) ?? this.newMember(name));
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

  /**
   * The scope of the element that is number `rank` among those that count. It is the same on both sides, so it
   * allows for the indexes that are always left out, and not for elements that a filter dropped from one side.
   */
  counted(rank: number): Scope {
    if (!this.indexed) return this.element(0);
    const dropsOthers = this.element(-1).isAlwaysLeftOut;
    this.exceptions ??= [...this.byIndex.keys()]
      .filter((index) => this.element(index).isAlwaysLeftOut !== dropsOthers)
      .sort((a, b) => a - b);
    if (dropsOthers) return this.element(this.exceptions[rank] ?? -1);
    return this.element(this.exceptions.reduce((index, dropped) => (dropped <= index ? index + 1 : index), rank));
  }

  /** A document can have a million keys, and nearly all lead the same way. */
  private newMember(name: string): Scope {
    const selects = (selector: Selector): boolean => selectsName(selector, name, this.whole.foldKey);
    let way = '';
    for (const progress of this.state.pending) way += selects(this.whole.segmentAt(progress).selector) ? '1' : '0';
    const scope = this.byWay.get(way) ?? this.step(selects);
    this.byWay.set(way, scope);
    this.members.set(name, scope);
    return scope;
  }

  /** An index in `matchBy` makes the array it reaches into positional, as it does in any pattern. */
  private identityIndexes(): Progress[] {
    if (this.indexed || this.rules.arrays === 'positional') return [];
    return (
      this.rules.matchBy?.filter((_, i) => hasIndex(this.matchBy[i])).map((text) => this.whole.startSilent(text)) ?? []
    );
  }

  private step(selects: (selector: Selector) => boolean, started: Progress[] = []): Scope {
    const { whole, verdicts } = this;
    const progress = [...started];
    let { selected } = this;
    let filters = 0;
    for (const { pattern, matched } of this.state.pending) {
      const { selector, descendant } = whole.segmentAt({ pattern, matched });
      if (descendant) progress.push({ pattern, matched });
      const isFilter = selector.type === 'filter';
      if (isFilter ? verdicts?.[filters++] === '1' : selects(selector)) {
        progress.push({ pattern, matched: matched + 1 });
      }
      // For all that is known here, it may be selected.
      if (isFilter && verdicts === undefined && whole.patterns[pattern].keeps) selected = true;
    }
    return whole.scopeFor(this.rules, selected, progress);
  }
}

function hasIndex(path: MemberPath): boolean {
  return path.some((step) => typeof step === 'number');
}
