// Follows the rules through each document, to find those that do nothing or less than they seem to.
// The comparison itself cannot tell, since it skips whatever is the same on both sides.

import { Char } from '../parse/chars';
import { Kind, NONE, SHADOWED } from '../parse/node-table';
import { SIDES, type Side } from '../parse/side';
import type { Pattern, Scope } from '../rules/scope';
import { lacksZone } from './values/timestamps';
import type { Equality } from './verdict/equality';

/** The lengths of `"20240301T1200"`, and of a timestamp with far more digits than any clock gives. */
const SHORTEST_TIMESTAMP = 15;
const LONGEST_TIMESTAMP = 48;

export class Survey {
  readonly unused: Set<Pattern>;
  /** By the text of a `matchBy` that is in force somewhere, whether any element has that identity. */
  readonly identityFound = new Map<string, boolean>();
  /** The second element of each identity that several share. */
  readonly shared: Record<Side, { element: number; scope: Scope }[]> = { left: [], right: [] };
  /** The first timestamp under `timeTolerance` that has no zone. */
  zoneless: { side: Side; node: number } | undefined = undefined;
  private readonly usesIdentities: boolean;
  private readonly usesTimes: boolean;
  /** Scopes below which no unused pattern can select anything. */
  private readonly barren = new Map<Scope, boolean>();
  private readonly noted = new Set<Scope>();

  static isNeeded({ settled, whole }: Scope): boolean {
    return !settled || whole.mentions('matchBy') || whole.mentions('timeTolerance');
  }

  constructor(private readonly equality: Equality) {
    const { root } = equality;
    this.unused = new Set(root.awaited);
    this.usesIdentities = root.whole.mentions('matchBy');
    this.usesTimes = root.whole.mentions('timeTolerance');
    // Only there are filters tried.
    for (const side of SIDES) equality[side].omissions?.reached.forEach((scope) => this.noteSelection(scope));
    for (const side of SIDES) {
      const { document } = equality[side];
      if (!document.isAbsent) this.walk(side, document.root, root, root.ignored);
    }
  }

  private walk(side: Side, node: number, scope: Scope, isLeftOut: boolean): void {
    const operand = this.equality[side];
    const { kind, next, key } = operand.document;
    if (scope.selectedBy.length > 0) this.noteSelection(scope);
    if (kind[node] === Kind.String && scope.timeTolerance && !isLeftOut) this.checkZone(side, node, scope);
    if (kind[node] < Kind.Array) return;
    const seeksIdentities = this.usesIdentities && (scope.matchBy.length > 0 || !scope.settled);
    const seeksTimes = this.usesTimes && !this.zoneless && (scope.timeTolerance !== undefined || !scope.settled);
    if ((isLeftOut || !(seeksIdentities || seeksTimes)) && this.isBarren(scope)) return;
    const isArray = kind[node] === Kind.Array;
    if (!isLeftOut && scope.matchBy.length > 0) this.checkIdentities(side, node, scope);
    for (let child = node + 1, index = 0; child < next[node]; child = next[child], index++) {
      if (key[child] === SHADOWED) continue;
      const childScope = isArray ? scope.element(index) : operand.memberScope(child, scope);
      this.walk(side, child, childScope, isLeftOut || !operand.counts(child));
    }
  }

  private noteSelection(scope: Scope): void {
    for (const pattern of scope.selectedBy) if (this.unused.delete(pattern)) this.barren.clear();
  }

  private isBarren(scope: Scope): boolean {
    if (!this.barren.has(scope)) this.barren.set(scope, !scope.awaited.some((pattern) => this.unused.has(pattern)));
    return this.barren.get(scope)!;
  }

  private checkZone(side: Side, node: number, scope: Scope): void {
    const { document, scalars } = this.equality[side];
    const length = document.end[node] - document.start[node];
    const endsInDigit = document.text.charCodeAt(document.end[node] - 2) <= Char.Nine;
    if (this.zoneless || !endsInDigit || length < SHORTEST_TIMESTAMP || length > LONGEST_TIMESTAMP) return;
    if (lacksZone(scalars.meaningOf(node, scope).text)) this.zoneless = { side, node };
  }

  private checkIdentities(side: Side, container: number, scope: Scope): void {
    const operand = this.equality[side];
    if (!this.noted.has(scope)) {
      this.noted.add(scope);
      const rule = JSON.stringify(scope.rules.matchBy);
      this.identityFound.set(rule, this.identityFound.get(rule) ?? false);
    }
    if (operand.document.kind[container] !== Kind.Array || scope.arrays === 'positional') return;
    const elements = operand.children(container);
    const seen = new Map<number, number>();
    this.equality.identities.ofElements(operand, container, scope).forEach((identity, position) => {
      if (identity === NONE) return;
      const times = (seen.get(identity) ?? 0) + 1;
      seen.set(identity, times);
      if (times === 2) this.shared[side].push({ element: elements[position], scope });
    });
    if (seen.size > 0) this.identityFound.set(JSON.stringify(scope.rules.matchBy), true);
  }
}
