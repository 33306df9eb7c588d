// Random documents and rules. Values come from small sets, so that near misses and ties are common.
import fc from 'fast-check';
import { MASK_NAMES, PATTERNS, SELECTIONS, typeOf } from './definition.mjs';

const TIMES = ['2024-03-01T12:00:00Z', '2024-03-01T13:00:00+01:00', '2024-03-01T12:00:01Z', '2024-03-01T12:00:02.000Z'];
const UUIDS = ['/3f0c1a52-7d1e-4b7a-9c11-0a5e6b2d8f40', '/b7e94d10-52aa-4c03-8e6f-91d27c40ab35', '/0a5e6b2d8f40'];
/** Strings that some rule makes equal to their neighbours. */
const FAMILIES = [
  ['x', 'X', 'y', ' x', 'x y', 'x\n y'],
  ['é', 'e\u0301', 'É'],
  ['', ' '],
  ['1', '1.0', '1.5', ' 1', '01'],
  UUIDS,
  TIMES,
];
const STRINGS = [...FAMILIES.flat(), '[1,]', '{a}'];
const KEYS = ['a', 'b', 'bb', 'c', 'id'];
const RESPELLED = { a: 'A', b: 'B', bb: 'b_B', c: '-c', id: 'ID' };

const number = (most) => fc.integer({ min: -2, max: most * 2 }).map((halves) => halves / 2);
const scalar = fc.oneof(
  { arbitrary: number(3), weight: 3 },
  fc.constantFrom(...STRINGS),
  fc.constantFrom(null, true, false),
);

function value(depth) {
  if (depth === 0) return scalar;
  const child = value(depth - 1);
  const container = fc.oneof(fc.array(child, { maxLength: 4 }), object(child));
  return fc.oneof(
    { arbitrary: scalar, weight: 4 },
    { arbitrary: container, weight: 7 },
    container.map((embedded) => JSON.stringify(embedded)),
  );
}

function object(child) {
  return fc.dictionary(fc.constantFrom(...KEYS, ...KEYS, 'A', 'ID'), child, { maxKeys: 4, noNullPrototype: true });
}

const valueRules = {
  arrays: fc.constantFrom('unordered', 'set', 'ordered', 'positional'),
  tolerance: fc.constantFrom(
    { absolute: 0.5 },
    { absolute: 1 },
    { relative: 0.25 },
    { absolute: 0.5, relative: 0.5 },
    { relative: 2 },
    null,
  ),
  matchBy: fc.constantFrom(['id'], ['id', 'a'], []),
  subset: fc.boolean(),
  nullEqualsMissing: fc.boolean(),
  ignoreCase: fc.boolean(),
  ignoreValues: fc.constantFrom(false, false, true),
  timeTolerance: fc.constantFrom(0, 1, null),
  mask: fc.shuffledSubarray(MASK_NAMES, { maxLength: 3 }),
  ignoreWhitespace: fc.boolean(),
  numericStrings: fc.boolean(),
  embeddedJson: fc.boolean(),
  emptyEqualsMissing: fc.boolean(),
};

const someOf = (fields) =>
  fc
    .subarray(Object.keys(fields))
    .chain((names) =>
      fc.record(Object.fromEntries(names.map((name) => [name, fields[name]])), { noNullPrototype: true }),
    );
const pattern = fc.constantFrom(...Object.keys(PATTERNS));

const selection = fc.constantFrom(...Object.keys({ ...PATTERNS, ...SELECTIONS }));

const anyRules = someOf({
  ...valueRules,
  ignoreKeyCase: fc.boolean(),
  only: fc.oneof(fc.constant([]), fc.array(selection, { maxLength: 3 })),
  ignore: fc.array(
    selection.filter((text) => text !== '$'),
    { maxLength: 2 },
  ),
  overrides: fc.array(
    fc.tuple(pattern, someOf(valueRules)).map(([path, sets]) => ({ path, ...sets })),
    { maxLength: 3 },
  ),
});

export const usesFilter = ({ ignore = [], only = [] }) => [...ignore, ...only].some((text) => text.includes('?'));

// Once elements are dropped from one side, no index of an override names the same element on both.
export const rules = anyRules.filter(
  (each) => !(usesFilter(each) || each.only?.length) || !each.overrides?.some(({ path }) => /\[\d/.test(path)),
);

/** A function that returns numbers in [0, 1). */
export const randomness = fc.integer({ min: 1, max: 2 ** 31 - 2 }).map((seed) => {
  const from = (state) => () => (state = (state * 48271) % 2147483647) / 2147483647;
  return { start: () => from(Math.imul(seed, 2654435761) >>> 1 || 1), toString: () => `randomness(${seed})` };
});

export function shuffled(items, random) {
  return items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

/** A copy with small edits, each made with the chance `rate`. */
function mutated(original, random, rate) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const rarely = () => random() < rate / 4;
  if (random() < rate / 10) return pick([null, 1, 'x', [], {}]);
  if (typeof original === 'string' && /^[[{].*[^,a][\]}]$|^(\[\]|\{\})$/s.test(original)) {
    const inner = mutated(JSON.parse(original), random, rate);
    return rarely() ? inner : JSON.stringify(inner, undefined, pick([0, 0, 1]));
  }
  if (typeOf(original) === 'array') {
    const items = original
      .flatMap((item) => (rarely() ? pick([[], [item, item]]) : [item]))
      .map((item) => mutated(item, random, rate));
    return random() < 0.5 ? shuffled(items, random) : items;
  }
  if (typeOf(original) === 'object') {
    const members = Object.entries(original)
      .filter(() => !rarely())
      .map(([key, item]) => [(rarely() && RESPELLED[key]) || key, mutated(item, random, rate)]);
    if (rarely()) members.push([pick(KEYS), pick([null, 1, '', [], { a: null }])]);
    return Object.fromEntries(random() < 0.3 ? shuffled(members, random) : members);
  }
  if (random() >= rate) return original;
  if (typeof original === 'number') {
    return pick([-1, -0.5, 0.5, 1, `${original}`].map((by) => (by.length ? by : original + by)));
  }
  return typeof original === 'string'
    ? pick(FAMILIES.find((family) => family.includes(original)) ?? STRINGS)
    : original;
}

const withRight = (lefts, ruleSets) =>
  fc.tuple(lefts, ruleSets, randomness, fc.constantFrom(0.02, 0.2, 0.6)).map(([left, ruleSet, random, rate]) => ({
    left,
    right: mutated(left, random.start(), rate),
    rules: ruleSet,
    random,
  }));

export const smallPairs = withRight(fc.oneof(fc.array(value(2), { maxLength: 5 }), object(value(3))), rules);

const element = [
  number(12),
  fc.record({ a: number(4), b: number(4) }, { noNullPrototype: true }),
  fc.record(
    { id: number(9), a: fc.constantFrom(...TIMES), c: fc.array(number(5), { maxLength: 3 }) },
    { requiredKeys: [], noNullPrototype: true },
  ),
  fc.array(number(6), { minLength: 2, maxLength: 2 }),
  object(value(1)),
  fc.oneof(number(12), number(12).map(String), fc.constantFrom(...STRINGS)),
];

/** Long enough that the indexes are used, and dense enough that first fit fails. */
export const longPairs = withRight(
  fc.constantFrom(...element).chain((item) => fc.array(item, { minLength: 12, maxLength: 60, size: 'max' })),
  fc
    .tuple(
      valueRules.tolerance,
      fc.oneof(rules, someOf({ subset: valueRules.subset, timeTolerance: valueRules.timeTolerance })),
    )
    .map(([tolerance, more]) => ({ tolerance, ...more })),
);

/** JSON text in a random style: minified, spaced or indented, perhaps with comments, trailing commas and repeated keys. */
export function styled(root, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const step = pick(['', '', '  ', '\t']);
  const lineBreak = pick(['\n', '\r\n']);
  const isLoose = random() < 0.5;
  let comments = 0;
  const comment = () =>
    isLoose && random() < 0.15 ? pick([` /*c${comments++}*/`, ` //c${comments++}${lineBreak}`]) : '';
  const write = (item, indent) => {
    if (typeof item === 'number') return pick([`${item}`, `${item}`, item.toFixed(2), `${item * 10}e-1`]);
    if (typeOf(item) !== 'array' && typeOf(item) !== 'object') return JSON.stringify(item);
    const inner = indent + step;
    const parts = Array.isArray(item)
      ? item.map((child) => write(child, inner))
      : Object.entries(item).flatMap(([key, child]) => [
          ...(isLoose && random() < 0.05 ? [`"${key}":[0]`] : []),
          `"${key}":${step && ' '}${write(child, inner)}`,
        ]);
    const [opening, closing] =
      step && parts.length > 0 && random() < 0.8 ? [lineBreak + inner, lineBreak + indent] : ['', ''];
    const body = parts.map(
      (part, at) =>
        opening + part + comment() + (at < parts.length - 1 || (isLoose && random() < 0.2) ? ',' : '') + comment(),
    );
    return (Array.isArray(item) ? '[' : '{') + comment() + body.join('') + closing + (Array.isArray(item) ? ']' : '}');
  };
  return { text: write(root, ''), isStrict: !isLoose };
}
