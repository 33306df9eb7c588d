// The rules, written as plainly as possible and sharing no code with the engine. Numbers must be exact as doubles.
// Each side is first read on its own into a tree of { type, value, children, … }; then the two trees are compared.

/** The patterns that random rules draw from, each with a regular expression over paths written as /key/0. */
export const PATTERNS = {
  a: /\/a$/,
  id: /\/id$/,
  'b*': /\/b[^/]*$/,
  $: /^$/,
  '$.a': /^\/a$/,
  '$.*': /^\/[^/]+$/,
  '$[*].b': /^\/[^/]+\/b$/,
  '$..c': /\/c$/,
  '$..a[*]': /\/a\/[^/]+$/,
  '$..b.a': /\/b\/a$/,
  '$[1]': /^\/1$/,
  '$..c[0]': /\/c\/0$/,
};

/** Those for `ignore` and `only` alone. `values` are the document and each value on the way down the path. */
export const SELECTIONS = {
  "$..['a','c']": (path) => /\/[ac]$/.test(path),
  '$[?@.a==1]': (_, values) => values.length === 2 && values[1]?.a === 1,
  '$..[?@>1]': (_, values) => values.length > 1 && typeof values.at(-1) === 'number' && values.at(-1) > 1,
  "$..[?match(@,'[xy]')]": (_, values) => values.length > 1 && ['x', 'y'].includes(values.at(-1)),
  '$[?@.id].b': (path, values) => /^\/[^/]+\/b$/.test(path) && values[1].id !== undefined,
  '$.*[?@==$.a]': (_, values) => values.length === 3 && isSame(values[2], values[0].a),
};

/** The arrays that a pattern with an index reaches into. */
const INDEXED = { '$[1]': /^$/, '$..c[0]': /\/c$/ };

const MASKS = {
  uuid: /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g,
  timestamp: /\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?/g,
  hex: /\b[\da-f]{12,}\b/g,
  '/[xy]+/': /[xy]+/g,
  '/^1/': /^1/g,
};
export const MASK_NAMES = Object.keys(MASKS);

export const typeOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
const isContainer = (value) => typeof value === 'object' && value !== null;
const isSame = (a, b) =>
  isContainer(a) && typeOf(a) === typeOf(b)
    ? Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]))
    : a === b;

const fold = (key, rules) => (rules.ignoreKeyCase ? key.toLowerCase().replace(/[_-]/g, '') : key);
const pathText = (path, rules) => path.map((step) => `/${fold(String(step), rules)}`).join('');
const selects = (pattern, path, values, rules) =>
  PATTERNS[pattern]?.test(pathText(path, rules)) ?? SELECTIONS[pattern](pathText(path, rules), values);

export function rulesAt(rules, path) {
  const found = { arrays: 'unordered', ...rules };
  for (let depth = 0; depth <= path.length; depth++) {
    for (const override of rules.overrides ?? []) {
      if (selects(override.path, path.slice(0, depth), [], rules)) Object.assign(found, override);
    }
  }
  const patterns = [
    ...(rules.ignore ?? []),
    ...(rules.only ?? []),
    ...(rules.overrides ?? []).map((each) => each.path),
  ];
  if (patterns.some((pattern) => INDEXED[pattern]?.test(pathText(path, rules)))) found.arrays = 'positional';
  return found;
}

/** The value with its embedded JSON parsed. */
function expanded(value, rules, path = []) {
  if (typeof value === 'string' && rulesAt(rules, path).embeddedJson) {
    try {
      if (isContainer(JSON.parse(value))) value = JSON.parse(value);
    } catch {
      // It is text.
    }
  }
  if (Array.isArray(value)) return value.map((item, index) => expanded(item, rules, [...path, index]));
  if (!isContainer(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, expanded(item, rules, [...path, key])]));
}

function readScalar(value, here) {
  if (typeof value !== 'string') return { type: typeOf(value), value };
  let text = value.normalize();
  // No generated text holds these characters.
  here.mask?.forEach((name, entry) => (text = text.replace(MASKS[name], '☀☁☂'[entry])));
  if (here.ignoreWhitespace) text = text.trim().replace(/\s+/g, ' ');
  if (here.numericStrings && /^-?(0|[1-9]\d*)(\.\d+)?(e-?\d+)?$/.test(text)) {
    return { type: 'number', value: Number(text) };
  }
  if (typeof here.timeTolerance === 'number' && /^\d{4}-[\d-]+T[\d:.+Z]+$/.test(text)) {
    return { type: 'string', instant: Date.parse(text) / 1000 };
  }
  return { type: 'string', value: here.ignoreCase ? text.toLowerCase() : text };
}

function read(values, rules, path, isWithinSelected) {
  const value = values.at(-1);
  const here = rulesAt(rules, path);
  const isSelectedBy = (patterns = []) => patterns.some((pattern) => selects(pattern, path, values, rules));
  const isSelected = isWithinSelected || isSelectedBy(rules.only);
  const children = (isContainer(value) ? Object.keys(value) : [])
    .map((key) => (Array.isArray(value) ? Number(key) : key))
    .map((step) => read([...values, value[step]], rules, [...path, step], isSelected));
  const node = {
    here,
    step: path.at(-1),
    children,
    ...(isContainer(value) ? { type: typeOf(value) } : readScalar(value, here)),
  };
  const isEmpty = isContainer(value) ? !children.some((child) => child.isPresent) : node.value === '';
  const isMember = typeof node.step === 'string';
  node.isAbsent = isMember && !!((here.nullEqualsMissing && value === null) || (here.emptyEqualsMissing && isEmpty));
  node.isPresent = !node.isAbsent && !isSelectedBy(rules.ignore);
  node.counts = node.isPresent && (isSelected || path.length === 0 || children.some((child) => child.counts));
  return node;
}

export function equalByDefinition(a, b, rules) {
  const [left, right] = [a, b].map((value) => read([expanded(value, rules)], rules, [], !rules.only?.length));
  return !left.counts || equal(left, right, rules, false);
}

/** `asIdentity` compares as `matchBy` does. */
function equal(a, b, rules, asIdentity) {
  if (a.type !== b.type) return false;
  const here = { ...a.here };
  if (asIdentity) {
    Object.assign(here, { subset: false, ignoreValues: false, tolerance: null, matchBy: [] });
    here.timeTolerance &&= 0;
  }
  if (a.type !== 'object' && a.type !== 'array') return scalarsEqual(a, b, here);
  const [lefts, rights] = [a, b].map(({ children }) =>
    children.filter((child) => (asIdentity ? child.isPresent : child.counts)),
  );
  const hasNoExtras = !!here.subset || lefts.length === rights.length;
  const same = (x, y) => y !== undefined && equal(x, y, rules, asIdentity);
  if (a.type === 'object') return hasNoExtras && lefts.every((x) => same(x, partnerOf(x, lefts, rights, rules)));
  if (here.arrays === 'positional') return hasNoExtras && lefts.every((x, index) => same(x, rights[index]));
  const table = lefts.map((x) => rights.map((y) => !identitiesDiffer(x, y, here.matchBy ?? [], rules) && same(x, y)));
  if (here.arrays === 'set') {
    return (
      table.every((row) => row.includes(true)) && (!!here.subset || rights.every((_, j) => table.some((row) => row[j])))
    );
  }
  return hasNoExtras && (here.arrays === 'ordered' ? longestCommon(table) : largestMatching(table)) === lefts.length;
}

const named = (members, name, rules) => members.filter(({ step }) => fold(step, rules) === fold(name, rules));

function partnerOf({ step }, lefts, rights, rules) {
  const candidates = named(rights, step, rules);
  const collides = candidates.length > 1 || named(lefts, step, rules).length > 1;
  return candidates.find((candidate) => !collides || candidate.step === step);
}

function identitiesDiffer(x, y, names, rules) {
  const part = ({ type, children }, name) =>
    type === 'object'
      ? partnerOf(
          { step: name },
          [],
          children.filter((child) => !child.isAbsent),
          rules,
        )
      : undefined;
  const parts = names.map((name) => [part(x, name), part(y, name)]);
  return !parts.flat().includes(undefined) && parts.some(([a, b]) => !equal(a, b, rules, true));
}

function scalarsEqual(x, y, { ignoreValues, tolerance, timeTolerance }) {
  if (ignoreValues) return true;
  if ('instant' in x || 'instant' in y) return Math.abs(x.instant - y.instant) <= timeTolerance;
  const [a, b] = [x.value, y.value];
  if (x.type !== 'number') return a === b;
  return (
    Math.abs(a - b) <=
    Math.max(tolerance?.absolute ?? 0, (tolerance?.relative ?? 0) * Math.max(Math.abs(a), Math.abs(b)))
  );
}

/** `table[i][j]` says whether left i may pair with right j. */
export function largestMatching(table) {
  const owners = [];
  const place = (i, seen) =>
    table[i].some((fits, j) => {
      if (!fits || seen.has(j)) return false;
      seen.add(j);
      if (owners[j] !== undefined && !place(owners[j], seen)) return false;
      owners[j] = i;
      return true;
    });
  return table.filter((_, i) => place(i, new Set())).length;
}

export function longestCommon(table) {
  let above = [];
  for (const fits of table) {
    const row = [];
    fits.forEach((fit, j) => row.push(Math.max(row[j - 1] ?? 0, above[j] ?? 0, fit ? (above[j - 1] ?? 0) + 1 : 0)));
    above = row;
  }
  return above.at(-1) ?? 0;
}
