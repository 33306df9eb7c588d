// The summary's part of the JSON report.

import type { Rules } from '../../rules/rules';
import { adviceFor } from '../advice/check';
import type { GroupKind, Summary } from '../group';

export interface JsonGroup {
  kind: GroupKind;
  title: string;
  count: number;
  /** Only for noise, and checked by comparing again. */
  rules?: Rules;
}

export interface JsonSummary {
  groups: JsonGroup[];
  /** By the number of a difference: the index of its group, or -1. */
  groupOf: Int32Array;
  reordered: { path: string; count: number; rules: Rules }[];
}

export function jsonSummary(summary: Summary): JsonSummary {
  const { byGroup } = adviceFor(summary);
  return {
    groups: summary.groups.map(({ kind, title, members }, at) => {
      const checked = byGroup[at];
      return { kind, title, count: members.length, ...(checked && { rules: checked.rules }) };
    }),
    groupOf: summary.groupOf,
    reordered: summary.reordered.map(({ path, places, rules }) => ({ path, count: places.length, rules })),
  };
}
