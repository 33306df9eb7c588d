// Going through the files of a set in its one tab.

import * as vscode from 'vscode';
import { showError, showStatus } from '../messages';
import type { FileSet } from '../sets/file-set';
import type { Member, SetSpec } from '../sets/member';
import { needsReading } from '../sets/sets';
import type { Services } from './context';

/** Resolves once every file is compared. The first that differs is shown as soon as it is known. */
export async function startSet(services: Services, spec: SetSpec): Promise<void> {
  const { sets, tree, panels } = services;
  const existing = sets.find(spec);
  const set = existing ?? sets.open(spec);
  existing?.refresh();
  let showing: Promise<void> | undefined;
  const viewer = sets.viewerOf(set);
  if (viewer) panels.show(viewer);
  const listener = set.onDidChange(() => {
    if (showing || spec.type === 'baselines' || sets.viewerOf(set)) return;
    const first = set.members.find(
      (member) => !set.tallyOf(member) || (needsReading(member, set.tallyOf(member)) && !set.tallyOf(member)!.problem),
    );
    if (first && set.tallyOf(first)) showing = showMember(services, set, first);
  });
  const settled = set.settled();
  await tree.revealSet(set);
  await settled.finally(() => listener.dispose());
  await showing;
  if (set.problem) void showError(set.problem);
  else if (spec.type === 'baselines' && set.members.some((member) => needsReading(member, set.tallyOf(member)))) {
    await vscode.commands.executeCommand('workbench.panel.markers.view.focus');
  }
}

export async function showMember(
  { sets, panels, tree }: Services,
  set: FileSet,
  member: Member,
  { preserveFocus = false, startsAtEnd = false } = {},
): Promise<void> {
  if (!member.sides) return showError(member.problem!);
  const viewer = sets.view(set, member, startsAtEnd);
  panels.show(viewer, { preserveFocus });
  await viewer.settled();
  if (viewer.inSet?.path === member.path) await tree.reveal(viewer);
}

/** On to the next or previous file that has something to read, wrapping round. False if there is no other. */
export async function showNeighbour(services: Services, set: FileSet, direction: 1 | -1): Promise<boolean> {
  const from = services.sets.viewerOf(set)?.inSet?.path;
  const stops = set.members.filter(
    (member) => member.sides && member.path !== from && needsReading(member, set.tallyOf(member)),
  );
  if (direction < 0) stops.reverse();
  const ahead = stops.find(({ path }) => from === undefined || path > from === direction > 0);
  if (stops.length === 0) return false;
  if (!ahead) showStatus(`Back at the ${direction > 0 ? 'first' : 'last'} file of ${set.title}.`);
  await showMember(services, set, ahead ?? stops[0], { startsAtEnd: direction < 0 });
  return true;
}
