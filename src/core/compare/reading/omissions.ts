// The seam where nodes are left out. Each document is gone through on its own, before it meets the other side.
// Whatever comes later only asks whether a node counts.

import type { JsonDocument } from '../../parse/document';
import { hashText } from '../../parse/hash';
import { Kind, SHADOWED } from '../../parse/node-table';
import { toValue } from '../../parse/to-value';
import type { HidingRule } from '../../rules/catalogue';
import type { Scope } from '../../rules/scope';
import type { ScalarReader } from './scalar-reader';

/** Why a node does not count. There may be several reasons. */
const enum Reason {
  Ignored = 1,
  Unselected = 2,
  Null = 4,
  Empty = 8,
  Absent = Null | Empty,
}

/** By the bit of the reason. */
const REASON_RULES: HidingRule[] = ['ignore', 'only', 'nullEqualsMissing', 'emptyEqualsMissing'];

export class Omissions {
  /** By node; 0 for one that counts. Beneath a node that is left out, it may not be filled in. */
  readonly reasons: Uint8Array;
  /** The scopes in which a pattern selected something. */
  readonly reached = new Set<Scope>();
  /** By node, a hash of what the filters made of it. At the root, it also holds what they read from there. */
  private readonly choices: Int32Array | undefined;
  /** By the id of a scope's rules, the reasons that they can give a member. */
  private readonly absences: number[] = [];

  /** The last scope in which no scalar can be left out. Most share it. */
  private lastQuiet: Scope | undefined = undefined;

  /** Undefined if no rule can leave anything out. */
  static of(document: JsonDocument, scalars: ScalarReader, root: Scope): Omissions | undefined {
    const mayOmit = !document.isAbsent && REASON_RULES.some((rule) => root.whole.mentions(rule));
    return mayOmit ? new Omissions(document, scalars, root) : undefined;
  }

  private constructor(
    private readonly document: JsonDocument,
    private readonly scalars: ScalarReader,
    root: Scope,
  ) {
    const { filters } = root.whole;
    this.reasons = new Uint8Array(document.nodeCount);
    this.choices = filters.length > 0 ? new Int32Array(document.nodeCount) : undefined;
    let value: unknown;
    const read = filters.map((filter) => filter.bindRoot(() => (value ??= toValue(document, document.root))));
    if (this.choices) this.choices[document.root] = hashText(read.join('\n'));
    this.mark(document.root, root, false, value);
    this.reasons[document.root] &= ~Reason.Unselected;
  }

  /** For a node that does not count. */
  ruleFor(node: number): HidingRule {
    return REASON_RULES[31 - Math.clz32(this.reasons[node] & -this.reasons[node])];
  }

  /** Whether a member counts as not being there at all, so that not even an identity reads it. */
  isAbsent(member: number): boolean {
    return (this.reasons[member] & Reason.Absent) !== 0;
  }

  /** Whether a node inside an identity is part of it. An identity need not be among what is compared. */
  identifies(node: number): boolean {
    return (this.reasons[node] & ~Reason.Unselected) === 0;
  }

  /** Whether a container is left out only because the rules left out all that it holds. */
  isHollow(node: number): boolean {
    const { document, reasons } = this;
    if (!document.isContainer(node) || reasons[node] & Reason.Ignored) return false;
    return (reasons[node] & Reason.Unselected) !== 0 || (reasons[node] !== 0 && document.next[node] > node + 1);
  }

  /** Whether a container would be left out if nothing in it counted. */
  static needsContent(scope: Scope, isMember: boolean): boolean {
    return !scope.selected || scope.whole.filters.length > 0 || (isMember && scope.has('emptyEqualsMissing'));
  }

  choiceAt(node: number): number {
    return this.choices?.[node] ?? 0;
  }

  /** `value` is the node as a filter sees it, if one has asked already. */
  private mark(node: number, scope: Scope, isMember: boolean, value: unknown): number {
    const kind: Kind = this.document.kind[node];
    const absences = (this.absences[scope.rulesId] ??=
      (scope.has('nullEqualsMissing') ? Reason.Null : 0) | (scope.has('emptyEqualsMissing') ? Reason.Empty : 0));
    let reasons = (scope.ignored ? Reason.Ignored : 0) | (scope.selected ? 0 : Reason.Unselected);
    let absence = kind === Kind.Null ? Reason.Null : 0;
    if (scope.selectedBy.length > 0) this.reached.add(scope);
    else if (reasons === 0 && absences === 0) this.lastQuiet = scope;
    if (kind >= Kind.Array && (absences !== 0 || !scope.settled)) {
      const least = this.markChildren(node, scope, value);
      if (least === 0) reasons &= ~Reason.Unselected;
      else if (least !== Reason.Unselected) absence = Reason.Empty;
    } else if (kind === Kind.String && isMember && absences & Reason.Empty && this.scalars.isEmpty(node, scope)) {
      absence = Reason.Empty;
    }
    return (this.reasons[node] = reasons | (isMember ? absence & absences : 0));
  }

  /** Returns 0 if any child counts; else Unselected if that is all that keeps one out. */
  private markChildren(container: number, scope: Scope, value: unknown): number {
    const { document } = this;
    const { next, key, kind } = document;
    const isObject = document.kind[container] === Kind.Object;
    let least = Infinity;
    for (let child = container + 1, index = 0; child < next[container]; child = next[child], index++) {
      if (key[child] === SHADOWED) continue;
      const step = isObject ? document.name(child) : index;
      let childValue = value === undefined ? undefined : (value as Record<string, unknown>)[step];
      let parentScope = scope;
      if (scope.filters.length > 0) {
        childValue ??= toValue(document, child);
        let verdicts = '';
        for (const filter of scope.filters) verdicts += filter.accepts(childValue) ? '1' : '0';
        this.choices![child] = hashText(verdicts);
        parentScope = scope.given(verdicts);
      }
      const childScope = typeof step === 'string' ? parentScope.member(step) : parentScope.element(step);
      if (kind[child] < Kind.Array && childScope === this.lastQuiet) {
        least = 0;
        continue;
      }
      const reasons = this.mark(child, childScope, isObject, childValue);
      if ((reasons & ~Reason.Unselected) === 0 && reasons < least) least = reasons;
    }
    return least;
  }
}
