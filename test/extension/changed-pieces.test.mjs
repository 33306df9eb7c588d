import assert from 'node:assert/strict';
import fc from 'fast-check';
import { changedPieces } from '../../src/extension/workers/changed-pieces.ts';
import { DocumentPair } from '../../src/worker/document-pair.ts';
import { forAll } from '../core/support/engine.mjs';

// Pieces repeat, part a surrogate pair, and often make a text that is not JSON.
const inner = fc.array(fc.constantFrom('1,', '1,', '2,', '', ',', '"\ud83d', '\ude00",'), { maxLength: 5 });
const texts = fc.array(
  inner.map((pieces) => ['[', ...pieces, '0]']),
  { minLength: 2, maxLength: 5 },
);

function read(pair, side, { text, kept }) {
  for (const piece of text) pair.upload({ id: 0, piece });
  pair.read({ side, name: 'a.json', upload: 0, kept });
}

function outcomeOf(pair) {
  const { failure, markers } = pair.compare({ rules: {} });
  return failure ?? markers.right.first.map(({ message, range }) => [message, range]);
}

describe('Sending only the changed pieces', () => {
  it('leaves out what both texts begin and end with', () => {
    const sent = changedPieces(['ab', 'c', 'def'], ['ab', 'xc', 'def']);
    assert.deepEqual(sent, { text: ['xc'], kept: { start: 2, end: 3 } });
  });

  it('gives the result of sending the whole text, also after one that could not be read', () => {
    forAll(texts, 500, (versions) => {
      const following = new DocumentPair();
      read(following, 'left', { text: ['[]'] });
      versions.forEach((text, at) => {
        const fresh = new DocumentPair();
        read(fresh, 'left', { text: ['[]'] });
        read(fresh, 'right', { text });
        read(following, 'right', at === 0 ? { text } : changedPieces(versions[at - 1], text));
        assert.deepEqual(outcomeOf(following), outcomeOf(fresh));
      });
    });
  });
});
