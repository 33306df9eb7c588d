const ID = /^([\da-f]{40,}|\.)$/;
const MODE = /^(\d{6}|\.)$/;

/** PATH OLD_FILE OLD_ID OLD_MODE NEW_FILE NEW_ID NEW_MODE; for a rename, NEW_PATH and git's note follow. */
const COUNTS = [9, 8, 7];

/**
 * How many of the last arguments are git's. They are told by their shape, since a path may look like an option.
 * For a file with conflicts, git passes the path alone.
 */
export function countDriverArguments(args: string[]): number {
  const hasShape = ([, , oldId, oldMode, , newId, newMode]: string[]): boolean =>
    ID.test(oldId) && MODE.test(oldMode) && ID.test(newId) && MODE.test(newMode);
  const afterFlag = args.length - args.indexOf('--git-driver') - 1;
  return COUNTS.find((count) => count <= afterFlag && hasShape(args.slice(-count))) ?? Math.min(afterFlag, 1);
}
