// The flat lists of the tree: the members of each cause, the arrays in another order, and the places that rules hid.

import { canTake, formatCount, namedPath, plural, sentenceText, type Group, type Place } from '../../core';
import { OTHERS } from '../../protocol/causes';
import type { Action, TreeEntry, TreeList } from '../../protocol/results';
import type { Places } from '../places';
import { entryFor, hiddenEntry, runsIn, withOwnKeys, type Run } from './entries';

export class TreeLists {
  private readonly members = new Map<string, Place[]>();
  /** There can be millions, so they are found only as far as they are looked at. */
  private readonly hidden: Place[] = [];
  private unseen: Iterator<Place> | undefined;

  constructor(private readonly places: Places) {}

  get hasCauses(): boolean {
    const { groups, reordered } = this.places.explanation.summary;
    return groups.length + reordered.length > 0;
  }

  /** The top level by cause. */
  causes(): TreeEntry[] {
    const { groups, others, reordered } = this.places.explanation.summary;
    return [
      ...groups.map((group) => this.causeEntry(group)),
      ...(others.length > 0 ? [this.causeEntry(undefined)] : []),
      ...reordered.map(({ path, places: arrays }, index): TreeEntry => {
        const description = `${arrays.length > 1 ? `${formatCount(arrays.length)} arrays differ` : 'differs'} in order only`;
        return {
          ...hiddenEntry(this.places, arrays[0]),
          key: `order ${path}`,
          label: path,
          description,
          tooltip: `${path}: ${description}`,
          icon: 'reordered',
          hasChildren: arrays.length > 1,
          list: { of: 'reordered', index },
          actions: [],
        };
      }),
    ];
  }

  children(list: TreeList, group: Run = { from: 0, to: this.sizeOf(list) }): TreeEntry[] {
    const { places } = this;
    const runs = runsIn(group);
    if (runs.length > 0) return runs.map((run) => this.runEntry(list, run));
    const entryOf = (place: Place): TreeEntry =>
      list.of === 'cause'
        ? entryFor(places, place, undefined, namedPath(places.comparison, place))
        : hiddenEntry(places, place);
    return withOwnKeys(this.itemsOf(list, group.to).slice(group.from, group.to).map(entryOf));
  }

  /** The entries from the top down to a difference. */
  pathTo(difference: Place): TreeEntry[] {
    const { explanation } = this.places;
    if (!difference.kind) return [];
    const key = explanation.causeOf(difference);
    const list: TreeList = { of: 'cause', key };
    const at = this.itemsOf(list).indexOf(explanation.renameAt(difference)?.place ?? difference);
    const path = [this.causeEntry(explanation.groupFor(key))];
    for (let group: Run | undefined; ;) {
      const entries = this.children(list, group);
      const run = entries.find((entry) => entry.group && at < entry.group.to);
      if (!run) return [...path, entries[at - (group?.from ?? 0)]];
      path.push(run);
      group = run.group;
    }
  }

  private sizeOf(list: TreeList): number {
    if (list.of !== 'hidden') return this.itemsOf(list).length;
    return Object.values(this.places.comparison.hidden).reduce((sum, count) => sum + count, 0);
  }

  /** At least the first `wanted`, if there are so many. */
  private itemsOf(list: TreeList, wanted = 0): Place[] {
    const { explanation, comparison } = this.places;
    if (list.of === 'reordered') return explanation.summary.reordered[list.index]?.places ?? [];
    if (list.of === 'cause') {
      if (!this.members.has(list.key)) {
        const members = explanation.membersOf(list.key).map((member) => explanation.renameAt(member)?.place ?? member);
        this.members.set(list.key, [...new Set(members)]);
      }
      return this.members.get(list.key)!;
    }
    this.unseen ??= comparison.hiddenPlaces();
    for (let next; this.hidden.length < wanted && !(next = this.unseen.next()).done;) this.hidden.push(next.value);
    return this.hidden;
  }

  private causeEntry(group: Group | undefined): TreeEntry {
    const { places } = this;
    const { comparison } = places;
    const key = group?.key ?? OTHERS;
    const count = (group?.members ?? places.explanation.summary.others).length;
    const label = group ? sentenceText(group.sentence, (text) => text) : 'Other differences';
    const actions: Action[] = canTake(comparison, comparison.root) ? ['editLeft', 'editRight'] : [];
    return {
      ref: places.refOf(comparison.root),
      key: `cause ${key}`,
      label,
      // A sentence may end in a number of its own.
      description: `(${formatCount(count)})`,
      tooltip: `${label} (${plural(count, 'difference')})`,
      icon: group?.proposal ? 'noise' : group ? 'cause' : 'others',
      hasChildren: true,
      count,
      list: { of: 'cause', key },
      actions,
    };
  }

  private runEntry(list: TreeList, group: Run): TreeEntry {
    const label = `${formatCount(group.from + 1)} … ${formatCount(group.to)}`;
    return {
      ref: this.places.refOf(this.places.comparison.root),
      key: `#${group.from}`,
      label,
      description: '',
      tooltip: label,
      icon: 'group',
      hasChildren: true,
      count: group.to - group.from,
      group,
      list,
      actions: [],
    };
  }
}
