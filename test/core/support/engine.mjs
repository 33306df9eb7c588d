// Short ways to call the engine from tests.
import fc from 'fast-check';
import { Comparison, readDocument, validateRules, writeJsonReport, writePatch } from '../../../src/core/index.ts';

// PROPERTY_SEED and PROPERTY_SCALE widen the search by hand; CI always runs the same cases.
const seed = Number(process.env.PROPERTY_SEED ?? 1);
const scale = Number(process.env.PROPERTY_SCALE ?? 1);

/** Checks a property on `runs` seeded random inputs. */
export function forAll(arbitrary, runs, check) {
  fc.assert(
    fc.property(arbitrary, (input) => void check(input)),
    { seed, numRuns: runs * scale },
  );
}

/** Each side is JSON text, or an array or object to write out. */
export function compare(left, right, rules = {}) {
  const read = (side) => readDocument(typeof side === 'string' ? side : JSON.stringify(side));
  return new Comparison(read(left), read(right), validateRules(rules));
}

function written(writer, ...args) {
  let text = '';
  writer(args[0], (piece) => (text += piece), args[1]);
  return text;
}

export const reportOf = (comparison) => JSON.parse(written(writeJsonReport, comparison, { listHidden: true }));
export const patchTextOf = (comparison) => written(writePatch, comparison);
export const report = (...args) => reportOf(compare(...args));
export const equal = (...args) => compare(...args).equal;

const placeOf = (side) => (side ? side.pointer + (side.inner ?? '') : '-');

/** The differences as "kind leftPointer rightPointer", with "-" for an absent side. */
export const listed = (...args) =>
  report(...args).differences.map(({ kind, left, right }) => `${kind} ${placeOf(left)} ${placeOf(right)}`);
