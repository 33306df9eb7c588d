import * as vscode from 'vscode';
import { otherSide, type Side } from '../../core';
import type { Comparisons } from '../comparisons/comparisons';
import type { LiveComparison } from '../comparisons/live-comparison';
import { codeSpan, unlessOutdated } from '../messages';
import { fromPosition } from '../positions';

const LONGEST_VALUE = 1500;

/** Shows the other side's value over a difference. */
export function registerHover(comparisons: Comparisons): vscode.Disposable {
  return vscode.languages.registerHoverProvider('*', {
    async provideHover(document, position) {
      const parts = await Promise.all(
        comparisons
          .showing(document.uri)
          .map(({ comparison, side }) => unlessOutdated(otherValue(comparison, side, position))),
      );
      const contents = parts.filter((part) => part !== undefined);
      return contents.length > 0 ? new vscode.Hover(contents) : undefined;
    },
  });
}

async function otherValue(
  comparison: LiveComparison,
  side: Side,
  position: vscode.Position,
): Promise<vscode.MarkdownString | undefined> {
  await comparison.settled();
  if (!comparison.isCurrent) return undefined;
  const other = otherSide(side);
  const place = await comparison.request('differenceAt', { side, position: fromPosition(position) });
  if (place?.pointers[other] === undefined || place.kind === 'moved') return undefined;
  const value = await comparison.request('value', { ref: place.ref, side: other, limit: LONGEST_VALUE });
  return new vscode.MarkdownString(`In ${codeSpan(comparison.labels[other])}:`).appendCodeblock(value, 'json');
}
