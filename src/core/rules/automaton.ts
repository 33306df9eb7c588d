// The patterns of one comparison, as an automaton over paths. Its states are made when a path first leads to them.

import { RULE_NAMES, RULES } from './catalogue';
import type { Filter } from './filter';
import { foldKey } from './letter-case';
import { parsePattern, type Segment } from './pattern';
import type { RuleName, Rules, ValueRules } from './rules';

export interface Pattern {
  /** As the user wrote it; undefined for one that only makes an array inside an identity positional. */
  text?: string;
  segments: Segment[];
  ignores?: boolean;
  keeps?: boolean;
  sets?: ValueRules;
}

/** A pattern, and how many of its segments the path so far has matched. */
export interface Progress {
  pattern: number;
  matched: number;
}

export interface State {
  rules: ValueRules;
  rulesId: number;
  pending: Progress[];
  selectedBy: Pattern[];
  selected: boolean;
}

export function isOn(setting: unknown): boolean {
  return Array.isArray(setting) ? setting.length > 0 : (setting ?? false) !== false;
}

export class Automaton<Scope> {
  readonly patterns: Pattern[];
  readonly filters: Filter[];
  /** Set if keys match whenever it makes them equal. */
  readonly foldKey: ((name: string) => string) | undefined;
  /** What is left out of a value can depend on more than its text and its scope. */
  readonly isContextual: boolean;
  /** No rule lets values be merely close, or partly there. */
  readonly isEquivalence: boolean;
  private readonly mentioned: Set<string>;
  private readonly scopes = new Map<string, Scope>();
  private readonly ruleIds = new Map<string, number>();
  private readonly silent = new Map<string, number>();

  constructor(
    readonly rules: Rules,
    private readonly makeScope: (automaton: Automaton<Scope>, state: State) => Scope,
  ) {
    const { ignore = [], only = [], overrides = [] } = rules;
    const settings = [rules, ...overrides].flatMap((layer) => Object.entries(layer));
    this.mentioned = new Set(settings.flatMap(([name, setting]) => (isOn(setting) ? name : [])));
    this.patterns = [
      ...ignore.map((text) => ({ text, segments: parsePattern(text), ignores: true })),
      ...only.map((text) => ({ text, segments: parsePattern(text), keeps: true })),
      ...overrides.map(({ path, ...sets }) => ({ text: path, segments: parsePattern(path), sets })),
    ];
    const selectors = this.patterns.flatMap(({ segments }) => segments.map(({ selector }) => selector));
    this.filters = selectors.flatMap((selector) => (selector.type === 'filter' ? selector.filter : []));
    this.foldKey = rules.ignoreKeyCase ? foldKey : undefined;
    this.isEquivalence = !this.mentions('tolerance') && !this.mentions('timeTolerance') && !this.mentions('subset');
    // An element that is dropped shifts the others, away from the indexes that patterns name.
    this.isContextual = this.filters.length > 0 || (only.length > 0 && selectors.some(({ type }) => type === 'index'));
  }

  start(): Scope {
    const forPaths = RULE_NAMES.filter((name) => !RULES[name].isGlobal && this.rules[name] !== undefined);
    return this.scopeFor(
      Object.fromEntries(forPaths.map((name) => [name, this.rules[name]])),
      !this.mentions('only'),
      this.patterns.map((_, pattern) => ({ pattern, matched: 0 })),
    );
  }

  /** Whether a rule may be on anywhere. */
  mentions(rule: RuleName): boolean {
    return this.mentioned.has(rule);
  }

  segmentAt({ pattern, matched }: Progress): Segment {
    return this.patterns[pattern].segments[matched];
  }

  startSilent(text: string): Progress {
    if (!this.silent.has(text)) this.silent.set(text, this.patterns.push({ segments: parsePattern(text) }) - 1);
    return { pattern: this.silent.get(text)!, matched: 0 };
  }

  scopeFor(inherited: ValueRules, isWithinSelected: boolean, reached: Progress[]): Scope {
    const progress = [...new Map(reached.map((entry) => [`${entry.pattern}.${entry.matched}`, entry])).values()];
    progress.sort((a, b) => a.pattern - b.pattern || a.matched - b.matched);
    const isComplete = ({ pattern, matched }: Progress): boolean => matched === this.patterns[pattern].segments.length;
    const selectedBy = progress.filter(isComplete).map(({ pattern }) => this.patterns[pattern]);
    const selected = isWithinSelected || selectedBy.some((pattern) => pattern.keeps);
    const rules = Object.assign({}, inherited, ...selectedBy.map((pattern) => pattern.sets)) as ValueRules;
    const rulesKey = JSON.stringify(rules);
    if (!this.ruleIds.has(rulesKey)) this.ruleIds.set(rulesKey, this.ruleIds.size);
    const rulesId = this.ruleIds.get(rulesKey)!;
    const key = JSON.stringify([rulesId, selected, progress]);
    if (!this.scopes.has(key)) {
      const pending = progress.filter((entry) => !isComplete(entry));
      this.scopes.set(key, this.makeScope(this, { rules, rulesId, pending, selectedBy, selected }));
    }
    return this.scopes.get(key)!;
  }
}
