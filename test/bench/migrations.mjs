// One step in each of 20,000 records, and an edit in one of a hundred. They time the summary.
import { below, hex, listOf, uuid } from './data.mjs';

const WORDS = 'alpha bravo cable delta eagle fjord gamma hotel ivory joker kayak lemon mango'.split(' ');
const word = () => WORDS[below(WORDS.length)];
const time = (from) => new Date(from + below(1e9)).toISOString();
const isEdited = (at) => at % 100 === 7;

const STEPS = {
  renamed: ({ name, ...record }) => ({ ...record, title: name }),
  moved: ({ city, ...record }) => ({ ...record, address: { ...record.address, city } }),
  wrapped: (record) => ({ ...record, city: [record.city] }),
  gathered: ({ city, url, ...record }) => ({ ...record, place: { city, url } }),
  replaced: (record) => ({ ...record, url: record.url.replace('old', 'new') }),
  rewritten: (record) => ({ ...record, name: `${word()} ${word()} ${word()}` }),
  restamped: (record) => ({ ...record, at: time(1.8e12), etag: hex(32) }),
  renumbered: (record) => ({ ...record, id: record.id + 50_000 }),
};

function migrated(step) {
  const left = listOf(20_000, (id) => ({
    id,
    name: `${word()} ${word()} ${id}`,
    price: below(1e5) / 100,
    city: word(),
    url: `https://old.example.com/${word()}/${id}`,
    tags: [word(), word()],
    at: time(1.7e12),
    etag: hex(32),
    address: { zip: 1e4 + below(9e4) },
  }));
  return { left, right: left.map(step).map((record, at) => (isEdited(at) ? { ...record, tags: ['zulu'] } : record)) };
}

export const MIGRATIONS = {
  ...Object.fromEntries(Object.entries(STEPS).map(([name, step]) => [name, () => migrated(step)])),
  rekeyed() {
    const values = listOf(40_000, () => ({ name: hex(8), size: below(1e4) }));
    const keyed = (list) => Object.fromEntries(list.map((value) => [uuid(), value]));
    return {
      left: keyed(values),
      right: keyed(values.map((value, at) => (isEdited(at) ? { ...value, size: -1 } : value))),
    };
  },
};
