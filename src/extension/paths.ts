// Paths as URIs spell them: `/d:/work/a.json` is on a Windows drive, and a `file` URI with an authority on a share.

export interface Address {
  scheme: string;
  authority: string;
  path: string;
}

const DRIVE = /^\/[a-z]:(?=\/|$)/i;

/** The top that `..` cannot leave: `/d:`, `/share`, or nothing. Only Windows has one. */
function rootOf({ scheme, authority, path }: Address): string {
  return (scheme === 'file' && authority !== '' ? /^\/[^/]*/ : DRIVE).exec(path)?.[0] ?? '';
}

function namesBelowRoot(address: Address): string[] {
  return address.path.slice(rootOf(address).length).split('/').filter(Boolean);
}

function isSameInAnyCase(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** With `/` between the names. It starts with `..` outside the folder, and is undefined where no such path leads. */
export function relativePath(folder: Address, file: Address): string | undefined {
  const root = rootOf(folder);
  const isReachable =
    folder.scheme === file.scheme &&
    isSameInAnyCase(folder.authority, file.authority) &&
    isSameInAnyCase(root, rootOf(file));
  if (!isReachable) return undefined;
  const [from, to] = [folder, file].map(namesBelowRoot);
  const isSame = (a: string, b = ''): boolean => (root ? isSameInAnyCase(a, b) : a === b);
  let shared = 0;
  while (shared < from.length && isSame(from[shared], to[shared])) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}

/** The relative path, if the file is the folder or inside it. */
export function pathBelow(folder: Address, file: Address): string | undefined {
  const path = relativePath(folder, file);
  return path === undefined || /^\.\.(\/|$)/.test(path) ? undefined : path;
}

export function isAtOrBelow(folder: Address, file: Address): boolean {
  return pathBelow(folder, file) !== undefined;
}

export function isSameAddress(a: Address, b: Address): boolean {
  return relativePath(a, b) === '';
}

/** At the top of a drive, a share or a file system, that top itself. */
export function parentPath(address: Address): string {
  return `${rootOf(address)}/${namesBelowRoot(address).slice(0, -1).join('/')}`;
}

/** How a rules file in `folder` names a file: relative if it can, else `d:/a.json` or `//server/share/a.json`. */
export function writtenPath(folder: Address, file: Address): string | undefined {
  const relative = relativePath(folder, file);
  if (relative !== undefined || folder.scheme !== 'file' || file.scheme !== 'file') return relative;
  return file.authority ? `//${file.authority}${file.path}` : file.path.replace(/^\/(?=[a-z]:)/i, '');
}

/** The file that a rules file in `folder` means by a path. */
export function resolvePath(folder: Address, written: string): Address {
  const path = written.replaceAll('\\', '/');
  const root = rootOf(folder);
  const share = root && folder.scheme === 'file' ? /^\/\/([^/]+)(\/.*)$/.exec(path) : null;
  const start: Address = { scheme: folder.scheme, authority: folder.authority, path: `${folder.path}/${path}` };
  if (share) [, start.authority, start.path] = share;
  else if (path.startsWith('/')) start.path = DRIVE.test(path) ? path : root + path;
  else if (DRIVE.test(`/${path}`)) start.path = `/${path}`;
  if (folder.scheme === 'file' && DRIVE.test(start.path)) start.authority = '';
  const names: string[] = [];
  for (const name of namesBelowRoot(start)) {
    if (name === '..') names.pop();
    else if (name !== '.') names.push(name);
  }
  return { ...start, path: `${rootOf(start)}/${names.join('/')}` };
}
