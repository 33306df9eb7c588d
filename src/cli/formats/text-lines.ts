// The line for one difference in a text report.

import {
  describeChange,
  displayPath,
  KIND_MARKS,
  printable,
  type Comparison,
  type DifferenceKind,
  type Place,
} from '../../core';
import { basename } from 'node:path';
import type { PairOptions } from './format';
import { painter, Style } from './paint';

const STYLES: Record<DifferenceKind, Style> = {
  added: Style.Green,
  removed: Style.Red,
  changed: Style.Yellow,
  type: Style.Magenta,
  moved: Style.Cyan,
};

export interface Lines {
  /** `change` replaces the usual words for what happened. */
  line(place: Place, change?: string): string;
  /** The file, line and column. */
  where(place: Place): string;
}

export function linesFor(comparison: Comparison, { names, subject, entry, colour }: PairOptions): Lines {
  const paint = painter(colour);
  const labels =
    entry || names.right === subject || basename(names.left) === basename(names.right)
      ? names
      : { left: basename(names.left), right: basename(names.right) };
  const where = (place: Place): string => {
    const side = place.kind === 'removed' ? 'left' : 'right';
    const { line, column } = comparison[side].lines.positionOf(comparison[side].start[place[side]]);
    return paint(Style.Dim, printable(`${labels[side]}:${line}:${column}`));
  };
  return {
    where,
    line(place, change = describeChange(comparison, place)) {
      const [mark, style] = [KIND_MARKS[place.kind!], STYLES[place.kind!]];
      return `${paint(style, mark)} ${displayPath(comparison, place)}: ${paint(style, change)}  ${where(place)}\n`;
    },
  };
}
