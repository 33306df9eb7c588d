// The fast path of a set: small local files in UTF-8, read here and many to a message.

import { readFileSync } from 'node:fs';
import { SIDES } from '../core';
import type { Params, Result } from '../protocol/worker-messages';
import { DocumentPair } from './document-pair';

export function countFiles({ pairs, withMarkers }: Params<'countFiles'>): Result<'countFiles'> {
  return pairs.map(({ sides, rules }) => {
    const pair = new DocumentPair();
    try {
      for (const side of SIDES) {
        const { name, path } = sides[side];
        if (path !== undefined) pair.upload({ id: 0, piece: readFileSync(path) });
        pair.read({ side, name, upload: 0, isAbsent: path === undefined });
      }
      return pair.count({ rules, withMarkers });
    } catch {
      // The plain way of reading says what is wrong.
      return undefined;
    }
  });
}
