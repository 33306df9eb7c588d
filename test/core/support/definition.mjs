// The rules, written as plainly as possible and sharing no code with the engine. Numbers must be exact as doubles.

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

/** The arrays that a pattern with an index reaches into. */
const INDEXED = { '$[1]': /^$/, '$..c[0]': /\/c$/ };

const pathText = (path) => path.map((step) => `/${step}`).join('');
const isIgnored = (rules, path) => (rules.ignore ?? []).some((pattern) => PATTERNS[pattern].test(pathText(path)));
export const typeOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);

export function rulesAt(rules, path) {
  const found = { arrays: 'unordered', ...rules };
  for (let depth = 0; depth <= path.length; depth++) {
    for (const override of rules.overrides ?? []) {
      if (PATTERNS[override.path].test(pathText(path.slice(0, depth)))) Object.assign(found, override);
    }
  }
  const patterns = [...(rules.ignore ?? []), ...(rules.overrides ?? []).map((override) => override.path)];
  if (patterns.some((pattern) => INDEXED[pattern]?.test(pathText(path)))) found.arrays = 'positional';
  return found;
}

/** `asIdentity` compares as `matchBy` does. */
export function equalByDefinition(a, b, rules, path = [], asIdentity = false) {
  if (!asIdentity && isIgnored(rules, path)) return true;
  if (typeOf(a) !== typeOf(b)) return false;
  const here = rulesAt(rules, path);
  if (asIdentity) {
    Object.assign(here, { subset: false, ignoreValues: false, tolerance: null, matchBy: [] });
    here.timeTolerance &&= 0;
  }
  const childrenEqual = (x, y, step) =>
    isIgnored(rules, [...path, step]) ||
    (x === undefined
      ? y === undefined || !!here.subset
      : y !== undefined && equalByDefinition(x, y, rules, [...path, step], asIdentity));
  if (typeOf(a) === 'object') {
    return Object.keys({ ...a, ...b }).every((key) =>
      childrenEqual(member(a, key, rules, path), member(b, key, rules, path), key),
    );
  }
  if (typeOf(a) !== 'array') return scalarsEqual(a, b, here);
  if (here.arrays === 'positional' || isIgnored(rules, [...path, 'any'])) {
    return [...a, ...b].every((_, index) => childrenEqual(a[index], b[index], index));
  }
  const same = (x, y) =>
    !identitiesDiffer(x, y, here.matchBy ?? [], rules, [...path, 'any']) && childrenEqual(x, y, 'any');
  const table = a.map((x) => b.map((y) => same(x, y)));
  if (here.arrays === 'set') {
    return (
      table.every((row) => row.includes(true)) && (!!here.subset || b.every((_, j) => table.some((row) => row[j])))
    );
  }
  const paired = here.arrays === 'ordered' ? longestCommon(table) : largestMatching(table);
  return paired === a.length && (!!here.subset || paired === b.length);
}

function member(object, key, rules, path) {
  if (typeOf(object) !== 'object') return undefined;
  return object[key] === null && rulesAt(rules, [...path, key]).nullEqualsMissing ? undefined : object[key];
}

function identitiesDiffer(x, y, names, rules, path) {
  const parts = names.map((name) => [member(x, name, rules, path), member(y, name, rules, path), name]);
  if (parts.flat().includes(undefined)) return false;
  return parts.some(([a, b, name]) => !equalByDefinition(a, b, rules, [...path, name], true));
}

function scalarsEqual(a, b, { ignoreValues, ignoreCase, tolerance, timeTolerance }) {
  if (ignoreValues || a === b) return true;
  if (typeof a === 'number') {
    return (
      Math.abs(a - b) <=
      Math.max(tolerance?.absolute ?? 0, (tolerance?.relative ?? 0) * Math.max(Math.abs(a), Math.abs(b)))
    );
  }
  if (typeof a !== 'string') return false;
  const areTimes = /^\d{4}-/.test(a) && /^\d{4}-/.test(b);
  if (areTimes && typeof timeTolerance === 'number') {
    return Math.abs(Date.parse(a) - Date.parse(b)) <= timeTolerance * 1000;
  }
  return ignoreCase ? a.normalize().toLowerCase() === b.normalize().toLowerCase() : a.normalize() === b.normalize();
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
