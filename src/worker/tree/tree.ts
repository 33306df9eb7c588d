// The tree of one result, by path or by cause.

import type { TreeEntry } from '../../protocol/results';
import type { Params } from '../../protocol/worker-messages';
import { differenceBehind, type Places } from '../places';
import { childrenByPath, pathByPath } from './by-path';
import { TreeLists } from './lists';

export class Tree {
  private readonly lists: TreeLists;

  constructor(private readonly places: Places) {
    this.lists = new TreeLists(places);
  }

  children({ ref, group, list, byCause }: Params<'treeChildren'>): TreeEntry[] {
    const { places, lists } = this;
    if (list) return lists.children(list, group);
    if (ref !== undefined) return childrenByPath(places, places.resolve(ref), group);
    return byCause && lists.hasCauses ? lists.causes() : childrenByPath(places, undefined, undefined);
  }

  pathTo({ ref, byCause }: Params<'treePath'>): TreeEntry[] {
    const { places, lists } = this;
    const place = places.resolve(ref);
    const difference = places.explanation.renameAround(place)?.removed ?? differenceBehind(places.comparison, place);
    return byCause && lists.hasCauses ? lists.pathTo(difference) : pathByPath(places, difference);
  }
}
