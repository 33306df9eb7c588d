// The summary of one result. It is made when first asked for, so that nothing else waits for it.

import { checkProposals, keyOf, ruleLines, NONE, summarize, type Advice, type CheckedRules } from '../../core';
import type { Comparison, Facing, Group, Place, Rules, Summary } from '../../core';
import { OTHERS, type Hiding, type NoiseCheck } from '../../protocol/causes';
import { OutdatedError } from '../../protocol/worker-messages';

export class Explanation {
  /** Undefined until something has needed it. */
  known: Summary | undefined;
  /** By the place in which their halves face each other: the renames that have been asked for. */
  private readonly renames = new Map<Place, Facing>();
  private checking: ReturnType<typeof checkProposals> | undefined;
  private advice: Advice | undefined;

  constructor(private readonly comparison: Comparison) {}

  get summary(): Summary {
    return (this.known ??= summarize(this.comparison));
  }

  get hasFacings(): boolean {
    return this.summary.groups.some((group) => group.hasFacings);
  }

  /** For either half of a renamed member, or the place in which they face each other. */
  renameAt(place: Place): Facing | undefined {
    const facing = this.known?.facingOf(place);
    if (!facing) return this.renames.get(place);
    if (!isRename(this.comparison, facing)) return undefined;
    this.renames.set(facing.place, facing);
    return facing;
  }

  /** The rename that a place is, or is inside of, if the place is none of the comparison's own. */
  renameAround(place: Place): Facing | undefined {
    for (let at: Place | undefined = place; at && this.renames.size > 0; at = at.parent) {
      const facing = this.renames.get(at);
      if (facing) return facing;
    }
    return undefined;
  }

  groupFor(key: string): Group | undefined {
    return this.summary.groups.find((group) => group.key === key);
  }

  /** None, if there is no such cause in this result. */
  membersOf(key: string): Place[] {
    return key === OTHERS ? this.summary.others : (this.groupFor(key)?.members ?? []);
  }

  causeOf(difference: Place): string {
    const index = this.summary.groupOf[difference.first];
    return index === NONE ? OTHERS : this.summary.groups[index].key;
  }

  checkNoise(): NoiseCheck {
    if (!this.advice) {
      const step = (this.checking ??= checkProposals(this.summary)).next();
      if (!step.done) return { isDone: false, share: step.value };
      this.advice = step.value;
    }
    const { byGroup, together } = this.advice;
    const hidings = this.summary.groups.flatMap(({ key }, at) =>
      byGroup[at] ? [[key, hidingOf(byGroup[at])] as const] : [],
    );
    return { isDone: true, byCause: Object.fromEntries(hidings), together: together && hidingOf(together) };
  }

  orderRules(array: Place): Rules {
    const found = this.summary.reordered.find(({ places }) => places.some(({ left }) => left === array.left));
    if (!found) throw new OutdatedError();
    return found.rules;
  }

  /** The checked rules for one cause, or else for all noise. */
  noiseRules(key: string | undefined): Rules | undefined {
    if (!this.advice) throw new OutdatedError();
    const { byGroup, together } = this.advice;
    return (key === undefined ? together : byGroup[this.summary.groups.findIndex((group) => group.key === key)])?.rules;
  }
}

/** One member under another key in the same object, and not moved or wrapped. */
function isRename(comparison: Comparison, { removed, added, more, place }: Facing): boolean {
  const isOneToOne = removed !== added && more.length === 0 && keyOf(comparison, removed) !== undefined;
  return isOneToOne && removed.parent === added.parent && place.left === removed.left && place.right === added.right;
}

function hidingOf({ rules, hides, leaves }: CheckedRules): Hiding {
  const { overrides = [], ...others } = rules;
  const brief = [others, ...overrides.map(({ path, ...sets }) => sets)].flatMap(ruleLines);
  return { lines: ruleLines(rules), brief: [...new Set(brief)].join(', '), hides, leaves };
}
