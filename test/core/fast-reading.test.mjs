// The reader's fast path against reading token by token.
import assert from 'node:assert/strict';
import { engineModule, list, replacing, withRandom } from './support/fast-paths.mjs';

describe('reading runs of plain scalars', () => {
  const { PlainRuns } = engineModule('parse/plain-run');
  const reader = engineModule('parse/reader');
  const KEYS = ['', 'x', 'id', 'abc', 'abd', 'name', 'a long name', 'b long name', 'a long game', 'é', '\\u0078'];
  const SCALARS = 'null true false 0 -0 7 70 -7.5 0.050 10.0 1e2 NaN "" "a" "é" "\\n" "😀" "a,b"'.split(' ');
  const FAULTS = [...',:{}[]" \n\t\0-.0e', '', '1.', '//\n', 'nul', 'fals', '\u00a0'];

  function outcome(text) {
    try {
      const document = reader.readDocument(text);
      const rows = ['kind', 'start', 'end', 'next', 'key', 'hash'].map((name) =>
        document[name].slice(0, document.nodeCount),
      );
      return [rows, document.keys.names, document.oddities];
    } catch ({ message, position }) {
      return { message, position };
    }
  }

  const outcomeWithoutRuns = (text) =>
    replacing(PlainRuns, { read: () => 0, readRecords: () => 0 }, () => outcome(text));

  function withFaults(text, faults, below) {
    for (let fault = 0; fault < faults; fault++) {
      const at = below(text.length);
      text = text.slice(0, at) + FAULTS[below(FAULTS.length)] + text.slice(below(8) ? at + below(2) : text.length);
    }
    return text;
  }

  it('gives the rows and the faults that reading token by token does', () => {
    withRandom(
      4000,
      [
        ['', ' ', '\r\n\t'],
        [0, 0, 1, 2],
      ],
      (_, below, space, faults) => {
        const pick = (choices) => choices[below(choices.length)];
        const keys = list(1 + below(4), () => pick(KEYS));
        const record = (depth) =>
          `{${space}${keys.map((key) => `"${below(12) ? key : pick(KEYS)}":${space}${value(depth)}`).join(`,${space}`)}${space}}`;
        const array = (make) => `[${list(below(6), make).join(`,${space}`)}${space}]`;
        const value = (depth) =>
          depth === 0 || below(5) ? pick(SCALARS) : below(2) ? record(depth - 1) : array(() => value(depth - 1));
        const text = withFaults(
          array(() => record(2)),
          faults,
          below,
        );
        assert.deepEqual(outcome(text), outcomeWithoutRuns(text), text);
      },
    );
  });

  it('does so for long lists of records, of which a few are not plain', () => {
    const PLAIN = 'null true 0 -0 0.00 100 -7.50 0.050 10.01 "" "a"'.split(' ');
    withRandom(
      600,
      [
        ['', ' ', '\r\n\t'],
        [0, 0, 1],
        [8, 30, 400],
        [5, 40, 2000],
      ],
      (_, below, space, faults, length, rarity) => {
        const pick = (choices) => choices[below(choices.length)];
        const keys = ['id', 'name', 'abc', 'a long name'].slice(below(4));
        const odd = () => pick([...SCALARS, '{}', '[1]', '{"id":1}']);
        const member = (key) =>
          `"${below(rarity) ? key : pick([...keys, 'é'])}":${space}${below(rarity) ? pick(PLAIN) : odd()}`;
        const record = () => (below(rarity) ? `{${space}${keys.map(member).join(`,${space}`)}${space}}` : odd());
        const records = `[${list(length, record).join(`,${space}`)}${pick(['', ','])}${space}]`;
        const text = withFaults(`{"id":"é","list":${records},"${pick(keys)}":${records}}`, faults, below);
        assert.deepEqual(outcome(text), outcomeWithoutRuns(text), text);
      },
    );
  });
});
