// Lists the files beneath a folder. Links to files count as files; links to folders are not followed.

import { readdirSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { isSkippedFolder } from '../../core';
import { shownPath } from '../paths';
import { troubleReading } from '../sources';
import { asTrouble, Trouble } from '../trouble';

/** Paths start at the folder. */
export interface Listing {
  /** With a trouble for those that cannot be read. */
  files: Map<string, Trouble | undefined>;
  unreadableFolders: Map<string, Trouble>;
  notices: string[];
}

export function emptyListing(): Listing {
  return { files: new Map(), unreadableFolders: new Map(), notices: [] };
}

export function walk(top: string, wanted: (path: string) => boolean): Listing {
  const listing = emptyListing();
  for (const pending = ['']; pending.length > 0;) {
    const folder = pending.pop()!;
    for (const child of childrenOf(top, folder, listing)) {
      const path = folder ? `${folder}/${child.name}` : child.name;
      if (isSkippedFolder(child.name)) continue;
      if (child.isDirectory()) pending.push(path);
      else if (!child.isFile()) addOddOne(top, path, wanted(path), listing);
      else if (wanted(path)) listing.files.set(path, undefined);
    }
  }
  return listing;
}

function childrenOf(top: string, folder: string, listing: Listing): Dirent[] {
  try {
    return readdirSync(join(top, folder), { withFileTypes: true });
  } catch (error) {
    listing.unreadableFolders.set(folder || '.', asTrouble(troubleReading(shownPath(join(top, folder)), error)));
    return [];
  }
}

/** A link, or something like a named pipe, which would wait for ever if it were read. */
function addOddOne(top: string, path: string, isWanted: boolean, { files, notices }: Listing): void {
  const name = shownPath(join(top, path));
  try {
    const status = statSync(join(top, path));
    if (status.isDirectory()) notices.push(`${name}: This link to a folder is not followed.`);
    else if (isWanted) {
      files.set(path, status.isFile() ? undefined : Trouble.at(name, undefined, 'This is not a regular file.'));
    }
  } catch (error) {
    const trouble = asTrouble(troubleReading(name, error));
    if (isWanted) files.set(path, trouble);
    else notices.push(trouble.message);
  }
}
