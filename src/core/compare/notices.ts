// The notices of a comparison: the reader's, and those about rules that do not do what they seem to.

import { Kind, NONE } from '../parse/node-table';
import { clip, listed, type Notice } from '../parse/notice';
import { readingNotices } from '../parse/notices';
import type { Pattern, Scope } from '../rules/scope';
import type { Equality } from './verdict/equality';
import { nodeAt } from '../parse/node-at';
import { SIDES, type Side } from './place';

export function noticesFor(equality: Equality, scope: Scope, hitBudget: boolean): Notice[] {
  const survey = new Survey(equality, scope);
  const notices = SIDES.flatMap((side) => [
    ...readingNotices(equality[side].document, side),
    ...survey.sharedIdentities(side),
  ]);
  for (const text of new Set([...survey.unused].map((pattern) => pattern.text))) {
    notices.push({ code: 'unused-pattern', message: `The pattern "${text}" selects nothing in either document.` });
  }
  if (hitBudget) {
    const message =
      'The search for the closest pairs reached its step limit. The verdict is exact, but the list may be longer than it need be.';
    notices.push({ code: 'budget', message });
  }
  return notices;
}

/** Follows the rules through each document. The comparison itself skips whatever is the same on both sides. */
class Survey {
  readonly unused: Set<Pattern>;
  private readonly usesIdentities: boolean;
  private shared: { element: number; scope: Scope }[] = [];
  /** Scopes below which no unused pattern can select anything. */
  private readonly barren = new Map<Scope, boolean>();

  constructor(
    private readonly equality: Equality,
    private readonly root: Scope,
  ) {
    this.unused = new Set(root.awaited);
    for (const side of SIDES) {
      for (const { selectedBy } of equality[side].omissions?.reached ?? [])
        selectedBy.forEach((used) => this.unused.delete(used));
    }
    this.usesIdentities = root.matchBy.length > 0 || root.awaited.some((pattern) => pattern.sets?.matchBy?.length);
  }

  sharedIdentities(side: Side): Notice[] {
    const { document } = this.equality[side];
    this.shared = [];
    if (!document.isAbsent) this.walk(side, document.root, this.root, false);
    return listed(this.shared, 'shared-identity', side, 'shared identities', ({ element, scope }) => {
      const parts = scope.matchBy.map(
        (path) => `${path.join('.') || '$'}=${clip(document.source(nodeAt(document, element, path)))}`,
      );
      return {
        message: `Several elements share the identity ${parts.join(', ')}; they are paired by content.`,
        ...document.lines.positionOf(document.start[element]),
      };
    });
  }

  private walk(side: Side, node: number, scope: Scope, withinIgnored: boolean): void {
    const operand = this.equality[side];
    const { kind, next } = operand.document;
    for (const pattern of scope.selectedBy) if (this.unused.delete(pattern)) this.barren.clear();
    if (kind[node] < Kind.Array) return;
    const ignored = withinIgnored || scope.ignored;
    const seeksIdentities = this.usesIdentities && !ignored && (scope.matchBy.length > 0 || !scope.settled);
    if (!seeksIdentities && this.isBarren(scope)) return;
    const isArray = kind[node] === Kind.Array;
    if (isArray && !ignored && scope.matchBy.length > 0 && scope.arrays !== 'positional') {
      this.findShared(side, node, scope);
    }
    for (let child = node + 1, index = 0; child < next[node]; child = next[child], index++) {
      this.walk(side, child, isArray ? scope.element(index) : operand.memberScope(child, scope), ignored);
    }
  }

  private isBarren(scope: Scope): boolean {
    if (!this.barren.has(scope)) this.barren.set(scope, !scope.awaited.some((pattern) => this.unused.has(pattern)));
    return this.barren.get(scope)!;
  }

  private findShared(side: Side, array: number, scope: Scope): void {
    const operand = this.equality[side];
    const elements = operand.document.children(array);
    const seen = new Map<number, number>();
    this.equality.identities.ofElements(operand, array, scope).forEach((identity, position) => {
      const times = (seen.get(identity) ?? 0) + 1;
      seen.set(identity, times);
      if (identity !== NONE && times === 2) this.shared.push({ element: elements[position], scope });
    });
  }
}
