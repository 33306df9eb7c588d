// Names the places of one result for the other side of the thread boundary, and finds them again.

import { randomUUID } from 'node:crypto';
import {
  canTake,
  displayPath,
  fittingRule,
  keyOf,
  keySpan,
  NONE,
  pathStep,
  pointerOf,
  Slot,
  SUGGESTIONS,
} from '../core';
import type { Comparison, Fitting, Place, Side, Span, Suggestion } from '../core';
import type { Action, PlaceInfo, Range, Ref } from '../protocol/results';
import { OutdatedError } from '../protocol/worker-messages';
import { Explanation } from './causes/explanation';

/** After the slot of a removed member: the place where it faces its new name. */
const RENAMED = 'r';

export class Places {
  readonly version = randomUUID().slice(0, 8);
  readonly explanation: Explanation;
  private readonly repeats = new Map<Place, Map<Place, number>>();

  constructor(readonly comparison: Comparison) {
    this.explanation = new Explanation(comparison);
  }

  /** The slots from the root down, and the side whose children were listed where the two do not face each other. */
  refOf(place: Place): Ref {
    const slots: string[] = [];
    for (let at = place; at.parent; at = at.parent) slots.push(at.slot + (this.isRename(at) ? RENAMED : ''));
    return [this.version, place.left === NONE ? 'right' : 'left', ...slots.reverse()].join('.');
  }

  resolve(ref: Ref): Place {
    const [version, side, ...slots] = ref.split('.');
    if (version !== this.version) throw new OutdatedError();
    const { comparison } = this;
    return slots.reduce((parent, slot) => {
      const child = comparison.childAt(parent, comparison.alignmentOf(parent, side as Side), parseInt(slot, 10));
      return slot.endsWith(RENAMED) ? this.explanation.renameAt(child)!.place : child;
    }, comparison.root);
  }

  /** Whether this is where a member faces its new name. */
  isRename(place: Place): boolean {
    return this.explanation.renameAt(place)?.place === place;
  }

  /** Tells a place from its siblings in a way that survives edits elsewhere. */
  keyStep(place: Place): string {
    const step = this.plainStep(place);
    const { parent } = place;
    // Several elements can have one identity under `matchBy`, or identities that are cut to the same text.
    if (place.count === 0 || !parent?.changed || !(parent.scope.matchBy.length > 0 || step.includes('…'))) return step;
    if (!this.repeats.has(parent)) this.repeats.set(parent, this.repeatsAmong(parent.changed));
    const repeat = this.repeats.get(parent)!.get(place);
    return repeat ? `${step}#${repeat}` : step;
  }

  /** For each sibling whose step came before, how often it did. */
  private repeatsAmong(siblings: Place[]): Map<Place, number> {
    const [seen, repeats] = [new Map<string, number>(), new Map<Place, number>()];
    for (const sibling of siblings) {
      const step = this.plainStep(sibling);
      const count = seen.get(step) ?? 0;
      if (count > 0) repeats.set(sibling, count);
      seen.set(step, count + 1);
    }
    return repeats;
  }

  private plainStep(place: Place): string {
    const isOneSided = place.left === NONE || place.right === NONE || place.state === Slot.MovedFrom;
    const isElement = keyOf(this.comparison, place) === undefined;
    return pathStep(this.comparison, place) + (isOneSided && isElement ? (place.left === NONE ? '+' : '-') : '');
  }

  info(place: Place): PlaceInfo {
    const pointer = (side: Side): string | undefined =>
      place[side] === NONE ? undefined : pointerOf(this.comparison, place, side);
    return {
      ref: this.refOf(place),
      kind: place.kind,
      path: displayPath(this.comparison, place),
      pointers: { left: pointer('left'), right: pointer('right') },
      ranges: { left: this.rangeOf(place, 'left'), right: this.rangeOf(place, 'right') },
    };
  }

  /** For a menu. `difference` is what an edit would take, if that is not the place itself. */
  actionsAt(place: Place, difference = place): Action[] {
    const fitting = this.fittingAt(place);
    // A rule for a path would hold under only one of the two names.
    const actions = this.explanation.renameAround(place)
      ? this.quickActionsAt(place, this.explanation.renameAt(place)?.removed ?? difference, [])
      : this.quickActionsAt(place, difference, Object.keys(SUGGESTIONS) as Suggestion[]);
    return fitting ? [...actions, `fit.${fitting.name}`] : actions;
  }

  fittingAt(place: Place): Fitting | undefined {
    const rename = this.explanation.renameAround(place);
    const fitting = fittingRule(this.comparison, rename?.place === place ? rename.removed : place);
    return rename && fitting?.rules.overrides ? undefined : fitting;
  }

  /** The few that a diagnostic needs. They are worked out for hundreds of places at each keystroke. */
  quickActionsAt(place: Place, difference = place, suggestions: Suggestion[] = ['ignoreKey', 'tolerate']): Action[] {
    const { comparison } = this;
    const actions: Action[] = suggestions.filter((name) => SUGGESTIONS[name](comparison, place));
    if (place.left !== NONE) actions.push('hasLeft');
    if (place.right !== NONE) actions.push('hasRight');
    if (canTake(comparison, difference)) actions.push('editLeft', 'editRight');
    return actions;
  }

  /** The value; with its key if the whole member came or went. Where the side lacks it, its container's key and bracket. */
  spanOf(place: Place, side: Side): Span {
    const document = this.comparison[side];
    if (document.isAbsent) return { start: 0, end: 0 };
    let holder = place;
    while (holder[side] === NONE) holder = holder.parent!;
    const node = holder[side];
    const withKey =
      (holder !== place || place.kind === 'added' || place.kind === 'removed') &&
      keyOf(this.comparison, holder) !== undefined;
    return {
      start: withKey ? keySpan(document, node).start : document.start[node],
      end: holder === place ? document.end[node] : Math.min(document.start[node] + 1, document.end[node]),
    };
  }

  rangeOf(place: Place, side: Side): Range {
    return this.toRange(side, this.spanOf(place, side));
  }

  toRange(side: Side, { start, end }: Span): Range {
    const { lines } = this.comparison[side];
    return { start: lines.positionOf(start), end: lines.positionOf(end) };
  }
}

/** The difference that a place stands for: the added or removed value that it is inside, or the move that left it empty. */
export function differenceBehind(comparison: Comparison, place: Place): Place {
  let owner = place;
  while (owner.parent && !owner.parent.descends) owner = owner.parent;
  if (owner.state !== Slot.MovedFrom) return owner;
  const siblings = owner.parent!;
  const alignment = comparison.alignmentOf(siblings);
  return comparison.childAt(siblings, alignment, alignment.slotOfRight(owner.rightIndex));
}
