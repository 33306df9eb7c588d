// The commands for one place, from the menus of the view and the tree, and from quick fixes.

import * as vscode from 'vscode';
import type { Side } from '../../core';
import type { PlaceInfo } from '../../protocol/results';
import type { Target } from '../../protocol/webview-messages';
import { take } from '../editing/take';
import { reveal } from '../editor/reveal';
import { UserError } from '../messages';
import { toRange } from '../positions';
import { comparisonFor, type Commands, type Services } from './context';

export type PlaceTarget = Target & { ref: string };

export function placeCommands(services: Services): Commands {
  const { clipboard } = vscode.env;
  const inspect = (target: PlaceTarget): Promise<PlaceInfo> =>
    comparisonFor(services, target).request('inspect', { ref: target.ref });

  async function goTo(side: Side, target: PlaceTarget): Promise<void> {
    const comparison = comparisonFor(services, target);
    if (comparison.isAbsent(side)) throw new UserError(`${comparison.labels[side]} does not exist.`);
    const { start } = toRange((await inspect(target)).ranges[side]);
    await reveal(new vscode.Location(comparison.sources[side].uri, start));
  }

  async function copyValue(side: Side, target: PlaceTarget): Promise<void> {
    await clipboard.writeText(await comparisonFor(services, target).request('value', { ref: target.ref, side }));
  }

  return {
    goToLeft: (target: PlaceTarget) => goTo('left', target),
    goToRight: (target: PlaceTarget) => goTo('right', target),
    async goToFile(target: PlaceTarget) {
      await goTo((await inspect(target)).pointers.right === undefined ? 'left' : 'right', target);
    },
    /** A click in the tree. */
    async showInView(target: PlaceTarget) {
      const comparison = comparisonFor(services, target);
      services.panels.show(comparison, { preserveFocus: true });
      services.comparisons.selection.fire({ comparison, ref: target.ref, origin: 'tree' });
      await services.tree.expand(target);
    },
    copyPath: async (target: PlaceTarget) => clipboard.writeText((await inspect(target)).path),
    async copyPointer(target: PlaceTarget) {
      const { pointers } = await inspect(target);
      await clipboard.writeText(pointers[target.side ?? 'right'] ?? pointers.right ?? pointers.left!);
    },
    copyLeftValue: (target: PlaceTarget) => copyValue('left', target),
    copyRightValue: (target: PlaceTarget) => copyValue('right', target),
    takeFromLeft: (target: PlaceTarget) =>
      take(comparisonFor(services, target), target.ref, 'right', { cause: target.cause }),
    insertMissing: (target: PlaceTarget) =>
      take(comparisonFor(services, target), target.ref, 'right', { missingMembers: true }),
    takeFromRight: (target: PlaceTarget) =>
      take(comparisonFor(services, target), target.ref, 'left', { cause: target.cause }),
  };
}
