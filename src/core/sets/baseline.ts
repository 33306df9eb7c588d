import { entriesFor, RULES_FILE_NAME } from '../rules/rules-file';
import type { Governed } from './members';

export const GIT_PREFIX = 'git:';

/** A path has `/` between the names, and starts at the rules file's folder unless it is absolute. */
export type Baseline = { type: 'git'; revision: string } | { type: 'file'; path: string };

/** That of the last matching entry that has one. The caller leaves out a file that turns out to be its own baseline. */
export function baselineOf({ rulesFile, path }: Governed): Baseline | undefined {
  if (path.split('/').at(-1) === RULES_FILE_NAME) return undefined;
  const baseline = entriesFor(rulesFile, path).findLast((entry) => entry.baseline !== undefined)?.baseline;
  if (baseline === undefined) return undefined;
  return baseline.startsWith(GIT_PREFIX)
    ? { type: 'git', revision: baseline.slice(GIT_PREFIX.length) }
    : { type: 'file', path: baseline.replaceAll('\\', '/') };
}
