// The repositories of a run, and the versions of files in them.

import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { filesIn, GitError, revisionNamed, topFolder, type StoredFile } from '../../core';
import { withSlashes } from '../paths';
import { troubleReading, type Source } from '../sources';
import { Trouble } from '../trouble';
import { gitIn, openBlobs } from './run';

/** A failure is remembered too, so that git is asked once. */
function remembered<T>(cache: Map<string, Promise<T>>, key: string, find: () => Promise<T>): Promise<T> {
  return cache.get(key) ?? cache.set(key, find()).get(key)!;
}

export class Repository {
  private batch?: Awaited<ReturnType<typeof openBlobs>>;
  private readonly revisions = new Map<string, Promise<{ tree: string; files: Map<string, StoredFile> }>>();

  constructor(readonly top: string) {}

  async read(file: StoredFile, tree: string, name: string): Promise<Source> {
    try {
      this.batch ??= await openBlobs(this.top);
      return { name, bytes: await this.batch.blobs.read(file, tree) };
    } catch (error) {
      throw error instanceof GitError ? Trouble.at(name, undefined, error.message) : troubleReading(name, error);
    }
  }

  /** A file of the working tree as it was at a revision, where it may be absent. */
  async versionOf(file: string, revision: string): Promise<Source> {
    const { tree, files } = await remembered(this.revisions, revision, async () => {
      const { tree } = await revisionNamed(gitIn(this.top), revision);
      return { tree, files: await filesIn(gitIn(this.top), tree) };
    });
    const path = withSlashes(relative(this.top, join(realpathSync.native(dirname(file)), basename(file))));
    const stored = files.get(path) ?? files.get(path.normalize());
    const name = `${revision}:${file}`;
    return stored ? this.read(stored, tree, name) : { name };
  }

  close(): void {
    this.batch?.close();
  }
}

export class Repositories {
  private readonly byFolder = new Map<string, Promise<Repository>>();
  private readonly opened: Repository[] = [];

  holding(folder: string): Promise<Repository> {
    return remembered(this.byFolder, nearestWithGit(resolve(folder)) ?? resolve(folder), async () => {
      this.opened.push(new Repository(realpathSync.native(await topFolder(gitIn(folder)))));
      return this.opened.at(-1)!;
    });
  }

  close(): void {
    for (const repository of this.opened) repository.close();
  }
}

/** Saves starting git for every folder of one repository. */
function nearestWithGit(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : nearestWithGit(dirname(folder));
}
