// A text report within a size limit, for a failed assertion or a language model. It says what it leaves out.

import type { Comparison } from '../../compare/comparison';
import type { Place, Side } from '../../compare/place';
import {
  describeCounts,
  describeDifference,
  describeHiddenCounts,
  describeNotice,
  KIND_MARKS,
} from '../../report/describe';
import { excerpt } from '../../report/preview';
import { formatCount, plural } from '../../text/counts';
import type { Rules } from '../../rules/rules';
import type { Summary } from '../group';

const LONGEST_LINE = 400;
const EXAMPLES_IN_GROUP = 2;
/** Kept free for the line about what was left out. */
const LAST_LINE = 130;
/** The most that each part may take of the room that the parts before it left. */
const SHARES = { notices: 0.2, reordered: 0.1, groups: 0.6 };

export interface BriefOptions {
  /** In characters. The counts are given in any case. */
  room: number;
  names: Record<Side, string>;
  withPositions: boolean;
  summary?: Summary;
  /** By the index of a group: checked rules that hide it. */
  advice?: (Rules | undefined)[];
}

export function briefReport(comparison: Comparison, options: BriefOptions): string {
  const { names, summary, advice, withPositions } = options;
  const { groups = [], others = comparison.differences, reordered = [] } = summary ?? {};
  const lineOf = (place: Place): string => {
    const side = place.kind === 'removed' ? 'left' : 'right';
    const { lines, start } = comparison[side];
    const position = withPositions && lines.positionOf(start[place[side]]);
    const where = position ? `  ${names[side]}:${position.line}:${position.column}` : '';
    return `${KIND_MARKS[place.kind!]} ${cut(describeDifference(comparison, place))}${where}`;
  };
  const hidden = describeHiddenCounts(comparison.hidden);
  const head = [`${describeCounts(comparison.counts)}.`, ...(hidden ? [`Hidden by the rules: ${hidden}.`] : [])];
  const room = new Room(options.room - head.join('\n').length - LAST_LINE);

  const notices = room.take(comparison.notices, SHARES.notices, (notice) =>
    cut(`Notice: ${describeNotice(withPositions ? notice : { ...notice, line: undefined }, names)}`),
  );
  const orders = room.take(reordered, SHARES.reordered, ({ path }) => `= ${cut(path)}: differs in order only`);
  const causes = room.take(groups, others.length > 0 ? SHARES.groups : 1, ({ title, members }, at) =>
    [
      `* ${cut(title)}`,
      ...members.slice(0, EXAMPLES_IN_GROUP).map(lineOf),
      ...(members.length > EXAMPLES_IN_GROUP ? [`and ${formatCount(members.length - EXAMPLES_IN_GROUP)} more`] : []),
      ...(advice?.[at] ? [`If this is noise, these rules hide it: ${JSON.stringify(advice[at])}`] : []),
    ].join('\n    '),
  );
  const singles = room.take(others, 1, lineOf);

  const inUnlistedGroups = groups.slice(causes.length).reduce((sum, { members }) => sum + members.length, 0);
  const leftOut = Object.entries({
    'more difference': others.length - singles.length + inUnlistedGroups,
    'reordered path': reordered.length - orders.length,
    notice: comparison.notices.length - notices.length,
  }).flatMap(([noun, count]) => (count > 0 ? plural(count, noun) : []));
  const last = leftOut.length > 0 ? [`Left out for lack of room: ${leftOut.join(', ')}.`] : [];
  return [head[0], ...causes, ...singles, ...orders, ...head.slice(1), ...notices, ...last].join('\n');
}

function cut(line: string): string {
  return line.length > LONGEST_LINE ? excerpt(line, 0, LONGEST_LINE) : line;
}

class Room {
  constructor(private left: number) {}

  /** The text of as many of the first items as fit in a share of what is left. */
  take<T>(items: T[], share: number, textOf: (item: T, at: number) => string): string[] {
    const floor = this.left * (1 - share);
    const texts: string[] = [];
    for (const [at, item] of items.entries()) {
      const text = textOf(item, at);
      if (this.left - text.length - 1 < floor) break;
      this.left -= text.length + 1;
      texts.push(text);
    }
    return texts;
  }
}
