// cases.json holds small comparisons with model-labelled answers. In an answer, "*" is any pointer.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { listed } from './support/engine.mjs';

const cases = JSON.parse(readFileSync(new URL('cases.json', import.meta.url), 'utf8'));

describe('cases', () => {
  for (const { name, left, right, rules, expect } of cases) {
    it(name, () => {
      const isLoose = expect.some((line) => line.includes('*'));
      const found = listed(left, right, rules).map((line) => (isLoose ? line.replace(/\/\S*/g, '*') : line));
      assert.deepEqual(found.sort(), [...expect].sort());
    });
  }
});
