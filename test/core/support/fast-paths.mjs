// What the tests of fast paths share.
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { randomness } from './arbitraries.mjs';
import { forAll } from './engine.mjs';

const require = createRequire(import.meta.url);

/** An import would give another copy of a class than the one that the engine requires. */
export const engineModule = (path) => require(`../../../src/core/${path}.ts`);

/** Runs `action` with some methods of a class replaced. */
export function replacing({ prototype }, methods, action) {
  const originals = Object.fromEntries(Object.keys(methods).map((name) => [name, prototype[name]]));
  Object.assign(prototype, methods);
  try {
    return action();
  } finally {
    Object.assign(prototype, originals);
  }
}

export const list = (count, make) => Array.from({ length: count }, (_, n) => make(n));
export const withRandom = (runs, choices, check) =>
  forAll(fc.tuple(randomness, ...choices.map((values) => fc.constantFrom(...values))), runs, ([seed, ...chosen]) => {
    const random = seed.start();
    check(random, (limit) => Math.floor(random() * limit), ...chosen);
  });
