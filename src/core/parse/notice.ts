// Things that are not differences, but that the user would want to hear of.

import type { Side } from './side';

export interface Notice {
  code:
    | 'duplicate-key'
    | 'non-finite-number'
    | 'code-fence'
    | 'odd-space'
    | 'no-records'
    | 'single-record'
    | 'unused-pattern'
    | 'unused-identity'
    | 'shared-identity'
    | 'no-time-zone'
    | 'budget';
  message: string;
  side?: Side;
  line?: number;
  column?: number;
}

/** Of one code on one side. The rest are counted in one more notice. */
const MOST_LISTED = 20;
const LONGEST_QUOTED = 60;

export function listed<T>(
  items: T[],
  code: Notice['code'],
  side: Side,
  noun: string,
  describe: (item: T) => Omit<Notice, 'code'>,
): Notice[] {
  const notices: Notice[] = items.slice(0, MOST_LISTED).map((item) => ({ code, ...describe(item), side }));
  if (items.length > MOST_LISTED) {
    notices.push({ code, message: `${items.length - MOST_LISTED} more ${noun} are not listed.`, side });
  }
  return notices;
}

export function clip(text: string): string {
  return text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text;
}
