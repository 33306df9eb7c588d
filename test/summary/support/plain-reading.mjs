// Reads a group's title as a person would, and holds it against the plain values. It shares no code with the summary.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';

const typeOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
const count = (text) => Number(text.replaceAll(',', ''));
const stepsOf = (pointer) => pointer.split('/').slice(1);
const isContainer = (value) => typeof value === 'object' && value !== null;

/** Every value of a document with its path, in which an element's step is `[*]`. */
function* walk(value, path = '') {
  yield { path, value };
  if (!isContainer(value)) return;
  for (const [key, item] of Object.entries(value)) yield* walk(item, path + (Array.isArray(value) ? '[*]' : `.${key}`));
}

/** One side of a difference from the JSON report: its value, and its path as `walk` writes it. */
export function resolve(document, side) {
  if (!side) return undefined;
  let [value, path] = [document, ''];
  for (const step of stepsOf(side.pointer)) {
    [value, path] = [value[step], path + (Array.isArray(value) ? '[*]' : `.${step}`)];
  }
  return { value, path, key: stepsOf(side.pointer).at(-1), parent: side.pointer.replace(/\/[^/]*$/, '') };
}

/** A test for paths, from the words that name them. The elements of an array count as at its path. */
function pathTest(words) {
  if (/ and [\d,]+ more$/.test(words)) return undefined;
  const sources = [...words.matchAll(/`([^`]*)`/g)].map(([, label]) =>
    label
      .replace(/\["([^"]*)"\]/g, '.$1')
      .replace(/\[[^\]]*\]/g, '[#]')
      .replace(/^\$/, '')
      .replace(/^(?=[^.[])/, '.')
      .replace(/\.\.|\.\*|[.[\]]/g, (part) => ({ '..': '.*\\.', '.*': '(\\.[^.[]+|\\[#\\])' })[part] ?? `\\${part}`),
  );
  const pattern = new RegExp(`^(${sources.join('|')})(\\[#\\])*$`);
  return (path) => pattern.test(path.replaceAll('[*]', '[#]'));
}

const FORMS = {
  UUIDs: /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g,
  timestamps: /\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)/g,
  hashes: /\b[0-9a-f]{12,}\b/g,
  tokens: /[\w-]{6,}/g,
};
const PLURALS = { UUID: 'UUIDs', timestamp: 'timestamps', hash: 'hashes', token: 'tokens' };
const without = (text, forms) => forms.reduce((rest, form) => rest.replace(FORMS[PLURALS[form] ?? form], '#'), text);
const isEmpty = (value) =>
  value === '' ||
  (Array.isArray(value) ? value.length === 0 : isContainer(value) && Object.values(value).every(isEmpty));
const atMost = (value, limit) => Math.abs(value) <= Number(limit) * (1 + 1e-6);
const SECONDS = { s: 1, min: 60, h: 3600, d: 86400 };
const went = (verb, a, b) => (verb === 'rose' ? b > a : verb === 'fell' ? b < a : b !== a);

/** What may follow "`path`: 3 of 9 ", and whether it is true of a value on the left and one on the right. */
const PREDICATES = [
  [
    /^numbers (rose|fell) by about (\S+?)(%?)$/,
    (a, b, verb, amount, percent) =>
      went(verb, a, b) && atMost(Math.abs((b - a) * (percent ? 100 / a : 1)) / amount - 1, 0.02),
  ],
  [
    /^numbers? moved by at most (\S+)%$/,
    (a, b, limit) => atMost((100 * (b - a)) / Math.max(Math.abs(a), Math.abs(b)), limit),
  ],
  [
    /^numbers? moved by at most (\S+)$/,
    (a, b, limit) => typeof a === 'number' && typeof b === 'number' && atMost(b - a, limit),
  ],
  [/^epoch times? moved by at most (\S+) ms$/, (a, b, limit) => a > 1e12 && atMost(b - a, limit)],
  [
    /^timestamps moved by at most (\S+) (\w+)$/,
    (a, b, limit, unit) => atMost((Date.parse(b) - Date.parse(a)) / 1000, limit * SECONDS[unit]),
  ],
  [
    /^(UUIDs?|timestamps?|hash|hashes|tokens?) differs?$/,
    (a, b, form) => without(a, [form]) === '#' && without(b, [form]) === '#',
  ],
  [/^timestamps? differs? only in zone or spelling$/, (a, b) => Date.parse(a) === Date.parse(b)],
  [/^strings? differs? only in letter case$/, (a, b) => a.toLowerCase() === b.toLowerCase()],
  [
    /^strings? differs? only in (.+)$/,
    (a, b, forms) => without(a, forms.split(' and ')) === without(b, forms.split(' and ')),
  ],
  [
    /^numbers? became (?:a string|strings)$/,
    (a, b) => typeof a === 'number' && typeof b === 'string' && Number(b) === a,
  ],
  [
    /^strings? became (?:a number|numbers)$/,
    (a, b) => typeof a === 'string' && typeof b === 'number' && Number(a) === b,
  ],
  [
    /^(empty|null) members? (?:was|were) dropped$/,
    (a, b, sort) => b === undefined && (sort === 'null' ? a === null : isEmpty(a)),
  ],
  [
    /^(empty|null) members? (?:was|were) added$/,
    (a, b, sort) => a === undefined && (sort === 'null' ? b === null : isEmpty(b)),
  ],
  [
    /^numbers (rose|fell) by between (\S+)% and (\S+)%$/,
    (a, b, verb, least, most) =>
      went(verb, a, b) && atMost(least, Math.abs((100 * (b - a)) / a)) && atMost((100 * (b - a)) / a, most),
  ],
  [
    /^numbers (rose|fell) by between (\S+) and (\S+)$/,
    (a, b, verb, least, most) => went(verb, a, b) && atMost(least, Math.abs(b - a)) && atMost(b - a, most),
  ],
  [/^numbers (rose|fell|changed) by at most (\S+)$/, (a, b, verb, limit) => went(verb, a, b) && atMost(b - a, limit)],
  [
    /^numbers (rose|fell) by (\S+)%$/,
    (a, b, verb, share) => went(verb, a, b) && Math.abs(Math.abs((100 * (b - a)) / a) / share - 1) < 1e-6,
  ],
  [
    /^numbers (rose|fell) by (\S+)$/,
    (a, b, verb, amount) => went(verb, a, b) && Math.abs(Math.abs(b - a) / amount - 1) < 1e-6,
  ],
  [/^(\w+)s changed(?: in other ways)?$/, (a, b, type) => typeOf(a) === type && typeOf(b) === type && a !== b],
  [/^(\w+)s were removed$/, (a, b, type) => typeOf(a) === type && b === undefined],
  [/^(\w+)s were added$/, (a, b, type) => a === undefined && typeOf(b) === type],
  [/^values changed from (\w+) to (\w+)$/, (a, b, from, to) => typeOf(a) === from && typeOf(b) === to],
];

const WHERE = '((?:`[^`]*`(?:, | and )?)+(?:[\\d,]+ more)?)';
const COUNTED = new RegExp(`^${WHERE}: (the|[\\d,]+)(?: of ([\\d,]+))? (.*)$`);

function assertAt(where, sides) {
  const isThere = pathTest(where);
  for (const side of sides) assert.ok(!isThere || isThere(side.path), `${side.path} is not at ${where}`);
}

function predicateOf(words) {
  const [pattern, holds] =
    PREDICATES.find(([candidate]) => candidate.test(words)) ?? assert.fail(`Not understood: ${words}`);
  return (a, b) => holds(a, b, ...pattern.exec(words).slice(1));
}

function assertCounted([where, number, all, words], members, { left }) {
  assert.equal(members.length, number === 'the' ? 1 : count(number));
  assertAt(
    where,
    members.map((member) => member.left ?? member.right),
  );
  const holds = predicateOf(words);
  for (const member of members) assert.ok(holds(member.left?.value, member.right?.value), JSON.stringify(member));
  const isThere = pathTest(where);
  if (!all || !isThere) return;
  const [{ value }] = members.map((member) => member.left);
  const ofType = [...walk(left)].filter((found) => isThere(found.path) && typeOf(found.value) === typeOf(value));
  assert.ok(members.length <= count(all) && count(all) <= ofType.length);
  const isMember = /^`[^`]*\w`$/.test(where) && !members[0].left.path.endsWith(']');
  if (isMember && /^(numbers|booleans|strings (were|changed))/.test(words)) {
    assert.equal(count(all), ofType.filter((found) => !found.path.endsWith(']')).length);
  }
}

const written = (value) => JSON.stringify(value).replaceAll(' ', '');

function assertRepeated([where, verb, text, number], members) {
  assert.equal(members.length, count(number));
  assertAt(
    where,
    members.map((member) => member.left ?? member.right),
  );
  const valuesOf = ({ left, right }) => [left?.value, right?.value];
  for (const member of members) assert.deepEqual(valuesOf(member), valuesOf(members[0]));
  const [a, b] = valuesOf(members[0]);
  const expected = verb === 'removed ' ? written(a) : verb === 'added ' ? written(b) : `${written(a)}→${written(b)}`;
  assert.equal(members[0].kind, verb?.trim() ?? (typeOf(a) === typeOf(b) ? 'changed' : 'type'));
  if (!text.includes('…')) assert.equal(text.replace(/ \(\w+ to \w+\)$/, '').replaceAll(' ', ''), expected);
}

/** Whether the swaps, each made at least once and nothing else, turn one text into the other. */
function becomes(a, b, swaps, used = new Set()) {
  if (a === '' && b === '') return used.size === swaps.length;
  if (a !== '' && a[0] === b[0] && becomes(a.slice(1), b.slice(1), swaps, used)) return true;
  return swaps.some(
    ([from, to], at) =>
      a.startsWith(from) &&
      b.startsWith(to) &&
      becomes(a.slice(from.length), b.slice(to.length), swaps, new Set([...used, at])),
  );
}

function assertReplaced([edits, number, where], members) {
  assert.equal(members.length, count(number));
  assertAt(
    where,
    members.map((member) => member.left),
  );
  const plain = (text) => (/^"(\s.*|.*\s)"$/.test(text) ? JSON.parse(text) : text);
  const swaps = [...edits.matchAll(/`([^`]*)` (?:→ `([^`]*)`|(inserted)|deleted)/g)].map(
    ([, from, to = '', inserted]) => (inserted ? ['', plain(from)] : [plain(from), plain(to)]),
  );
  for (const { left, right } of members) {
    assert.ok(becomes(left.value, right.value, swaps), `${left.value} → ${right.value}`);
  }
}

function halves(members) {
  return ['removed', 'added'].map((kind) =>
    members.filter((member) => member.kind === kind).map((member) => member.left ?? member.right),
  );
}

function assertKept(removed, added, edits) {
  const sorted = (sides) => sides.map((side) => JSON.stringify(side.value)).sort();
  assert.equal(removed.length, added.length);
  assert.equal(isDeepStrictEqual(sorted(removed), sorted(added)), edits === undefined);
}

function assertRenamed([, from, to, number = '1', edits], members) {
  const [removed, added] = halves(members);
  assert.equal(members.length, 2 * count(number));
  assert.ok(removed.every(({ key }) => key === from) && added.every(({ key }) => key === to));
  assertKept(removed, added, edits);
}

function assertMoved([from, to, number = '1', edits], members) {
  const [removed, added] = halves(members);
  assert.equal(members.length, 2 * count(number));
  assertAt(from, removed);
  assertAt(to, added);
  assertKept(removed, added, edits);
}

function assertWrapped([where, key, number = '1', edits], members) {
  assert.equal(members.length, count(number));
  assertAt(
    where,
    members.map((member) => member.left),
  );
  assert.equal(
    members.every(({ left, right }) => isDeepStrictEqual(right.value[key ?? 0], left.value)),
    edits === undefined,
  );
}

function assertGathered([, names, wrapper, number = '1', edits], members) {
  const [removed, added] = halves(members);
  assert.ok(added.length === count(number) && added.every(({ key }) => key === wrapper));
  assert.ok(removed.every(({ key }) => names.includes(`\`${key}\``) || names.endsWith('more')));
  const inside = added.flatMap(({ value }) => Object.values(value).map((item) => ({ value: item })));
  if (edits === undefined) assertKept(removed, inside);
}

function assertRenumbered([, ids, places = ids], members) {
  const changed = members.filter(({ kind }) => kind === 'changed');
  const newIds = new Map(changed.map(({ left, right }) => [left.value, right.value]));
  assert.ok(changed.every(({ left, right }) => newIds.get(left.value) === right.value));
  assert.deepEqual([newIds.size, new Set(newIds.values()).size], [count(ids), count(ids)]);
  const [removed, added] = halves(members);
  assert.equal(changed.length + removed.length, count(places));
  assertKept(
    removed.map(({ value }) => ({ value: JSON.parse(JSON.stringify(value), (_, item) => newIds.get(item) ?? item) })),
    added,
  );
}

/** Removals and additions that are the same but for what the clauses say. */
function assertDisguised(title, members) {
  const clauses = title.split('; ');
  const folds = /^[\d,]+ keys (went|changed)/.test(title);
  const fold = (text) => (folds ? text.toLowerCase().replace(/[_-]/g, '') : text);
  const noises = clauses
    .map((clause) => COUNTED.exec(clause))
    .filter(Boolean)
    .map(([, where, , , words]) => ({ isThere: pathTest(fold(where)) ?? (() => true), holds: predicateOf(words) }));
  const attempt = (holds, a, b) => {
    try {
      return holds(a, b);
    } catch {
      return false;
    }
  };
  const agree = (a, b, path) => {
    if (isDeepStrictEqual(a, b) || noises.some(({ isThere, holds }) => isThere(fold(path)) && attempt(holds, a, b))) {
      return true;
    }
    if (!isContainer(a) || typeOf(a) !== typeOf(b)) return false;
    if (Array.isArray(a)) {
      return a.length === b.length && a.every((item) => b.some((other) => agree(item, other, `${path}[*]`)));
    }
    const [mine, theirs] = [a, b].map(
      (object) => new Map(Object.entries(object).map(([key, item]) => [fold(key), item])),
    );
    return [...mine.keys(), ...theirs.keys()].every((key) => agree(mine.get(key), theirs.get(key), `${path}.${key}`));
  };
  if (/other edits? inside$/.test(title)) return;
  const [removed, added] = halves(members);
  for (const { kind, left, right } of members) {
    const { path } = left ?? right;
    const isExplained =
      agree(left?.value, right?.value, path) ||
      (kind === 'removed' &&
        added.some((other) => fold(other.path) === fold(path) && agree(left.value, other.value, path))) ||
      (kind === 'added' &&
        removed.some((other) => fold(other.path) === fold(path) && agree(other.value, right.value, path)));
    assert.ok(isExplained, JSON.stringify(left ?? right));
  }
}

const TIMES = '(?:, ([\\d,]+) times)?(?:, with ([\\d,]+) edits?)?$';
const WITHIN = '^(?:(`[^`]*`): )?';
const READINGS = [
  ['repeat', `^${WHERE}: (removed |added )?\`(.*)\`, ([\\d,]+) times$`, assertRepeated],
  ['replace', `^(.*), in ([\\d,]+) values of ${WHERE}$`, assertReplaced],
  ['rename', `${WITHIN}\`([^\`]*)\` is now \`([^\`]*)\`${TIMES}`, assertRenamed],
  ['rename', `^${WHERE} moved to ${WHERE}${TIMES}`, assertMoved],
  ['rename', `^${WHERE} is now wrapped in (?:an array|an object, as \`([^\`]*)\`)${TIMES}`, assertWrapped],
  ['rename', `${WITHIN}${WHERE} moved into \`([^\`]*)\`${TIMES}`, assertGathered],
  ['renumbered', `^${WHERE}: ([\\d,]+) ids were replaced consistently(?:, in ([\\d,]+) places)?$`, assertRenumbered],
];

/** `members` have `kind`, and `left` and `right` as `resolve` gives them. */
export function assertTrue({ kind, title, hasFacings }, members, documents) {
  for (const [itsKind, source, check] of READINGS) {
    const parts = kind === itsKind && new RegExp(source).exec(title);
    if (parts) return check(parts.slice(1), members);
  }
  assert.ok(['field', 'drift', 'time', 'generated', 'form'].includes(kind), 'Not understood');
  if (hasFacings) assertDisguised(title, members);
  else assertCounted(COUNTED.exec(title).slice(1), members, documents);
}
