import assert from 'node:assert/strict';
import { MERGE_PARTS, partOfConflicts } from '../../src/extension/git/conflict-markers.ts';

describe('conflict markers', () => {
  const partsOf = (lines, lineBreak = '\n') =>
    MERGE_PARTS.map((part) => partOfConflicts(lines.join(lineBreak), part)?.replace(/\s/g, ''));
  const withBase = ['<<<<<<< HEAD', '1', '||||||| base', '0', '=======', '2', '>>>>>>> other'];

  it('give each version, with either line end', () => {
    for (const lineBreak of ['\n', '\r\n']) {
      assert.deepEqual(partsOf(['[', ...withBase, ',', ...withBase, ']'], lineBreak), ['[0,0]', '[1,1]', '[2,2]']);
    }
  });

  it('give no base unless every conflict shows it', () =>
    assert.deepEqual(partsOf([...withBase, '<<<<<<< HEAD', '=======', '3', '>>>>>>> other']), [undefined, '1', '23']));

  it('give nothing without a whole conflict', () => {
    for (const lines of [['[1]'], withBase.slice(0, -1)]) {
      assert.deepEqual(partsOf(lines), [undefined, undefined, undefined]);
    }
  });
});
