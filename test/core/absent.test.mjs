import assert from 'node:assert/strict';
import { absentDocument, Comparison, readDocument } from '../../src/core/index.ts';
import { patchTextOf, reportOf } from './support/engine.mjs';

describe('an absent side', () => {
  const value = { pointer: '', line: 1, column: 1, text: '{"a": 1}' };
  const present = readDocument(value.text);

  it('on the left makes the whole right side an addition', () => {
    const comparison = new Comparison(absentDocument(), present, { ignore: ['a'], subset: true });
    assert.deepEqual(reportOf(comparison).differences, [{ kind: 'added', path: '$', right: value }]);
    assert.deepEqual(JSON.parse(patchTextOf(comparison)), [{ op: 'add', path: '', value: { a: 1 } }]);
  });

  it('on the right makes the whole left side a removal', () => {
    const comparison = new Comparison(present, absentDocument(), {});
    assert.deepEqual(reportOf(comparison).differences, [{ kind: 'removed', path: '$', left: value }]);
    assert.deepEqual(JSON.parse(patchTextOf(comparison)), [{ op: 'remove', path: '' }]);
  });

  it('equals another', () => {
    const { equal, hiddenPlaces, notices } = reportOf(new Comparison(absentDocument(), absentDocument(), {}));
    assert.deepEqual([equal, hiddenPlaces, notices], [true, [], []]);
  });
});
