// Seeded sources of the things that noisy documents hold.

export function randomizer(seed) {
  let state = ((Math.imul(seed, 2654435761) >>> 0) % 2147483646) + 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const below = (limit) => Math.floor(next() * limit);
  const pick = (items) => items[below(items.length)];
  const text = (alphabet, length) => list(length, () => pick(alphabet)).join('');
  const hex = (digits) => text('0123456789abcdef', digits);
  const shuffled = (items) => {
    const copy = [...items];
    for (let i = copy.length - 1; i > 0; i--) {
      const j = below(i + 1);
      [copy[i], copy[j]] = [copy[j], copy[i]];
    }
    return copy;
  };
  /** A deep copy in which every number has moved by less than `amount`. */
  const jittered = (value, amount) =>
    mapLeaves(value, (leaf) => (typeof leaf === 'number' ? round(leaf + (next() * 1.8 - 0.9) * amount) : leaf));
  /** A shuffled copy in which `count` records went through `edit`. */
  const edited = (records, count, edit) => {
    const copy = shuffled(structuredClone(records));
    copy.slice(0, count).forEach(edit);
    return shuffled(copy);
  };
  return {
    ...{ next, below, pick, text, hex, shuffled, jittered, edited },
    uuid: () => `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(12)}`,
    time: () => new Date(1.8e12 + next() * 1e10).toISOString(),
    token: (length, more = '') => text(`ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789${more}`, length),
    word: () => list(3 + below(2), () => pick('bdfgklmnprstvz') + pick('aeiou')).join(''),
    price: () => Math.round(next() * 5e4 + 100) / 100,
  };
}

export const list = (length, make) => Array.from({ length }, (_, at) => make(at));
export const round = (number, digits = 6) => Number(number.toFixed(digits));

export function mapLeaves(value, change, renamed = (key) => key) {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, change, renamed));
  if (typeof value !== 'object' || value === null) return change(value);
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [renamed(key), mapLeaves(item, change, renamed)]),
  );
}
