// Which files a set takes.

import { entriesFor, type RulesFile } from '../rules/rules-file';

/** What VS Code reads as JSON, JSONC, JSON Lines or snippets. */
const JSON_ENDING =
  /\.(json[cl]?|ndjson|jsonld|geojson|har|ipynb|webmanifest|tsbuildinfo|(js|ts|css)\.map|code-(snippets|workspace|profile)|(babel|bower|eslint|hint|jscs|jsfmt|jshint|jslint|swc|vue)rc)$/i;
const JSON_NAME = /(^|\/)(composer\.lock|bun\.lock|\.watchmanconfig|\.ember-cli)$/i;

const SKIPPED_FOLDERS = ['.git', 'node_modules'];

/** The rules file that governs a file, and the file's path from its folder. */
export interface Governed {
  rulesFile: RulesFile;
  path: string;
}

export function isSkippedFolder(name: string): boolean {
  return SKIPPED_FOLDERS.includes(name);
}

/** Paths have `/` between the names, here and throughout `sets`. */
export function hasJsonName(path: string): boolean {
  return JSON_ENDING.test(path) || JSON_NAME.test(path);
}

/** `path` starts at the top of the set. `governed` is asked only where the name does not decide. */
export function belongsInSet(path: string, governed: () => Governed | undefined): boolean {
  if (path.split('/').slice(0, -1).some(isSkippedFolder)) return false;
  if (hasJsonName(path)) return true;
  const found = governed();
  return found !== undefined && entriesFor(found.rulesFile, found.path).length > 0;
}
