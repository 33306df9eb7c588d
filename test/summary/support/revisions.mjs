// Random revisions of a list of records: a few sweeping changes, each to some share of them, and a few odd edits.
import { list, mapLeaves, round } from './random.mjs';

const rename = (record, from, to) => {
  if (from in record) record[to] = record[from];
  delete record[from];
};
const later = (text, ms) => new Date(Date.parse(text) + ms).toISOString();

/** Each gives an edit of one record. */
const CHANGES = [
  () => (r) => (r.status = 'paid'),
  ({ pick }) =>
    (r) =>
      (r.status = pick(['void', 'late', 'lost', 'held', 'sent', 'back', ''])),
  () => (r) => (r.status = r.status.toUpperCase()),
  () => (r) => (r.active = !r.active),
  () => (r) => delete r.active,
  () => (r) => delete r.query,
  ({ word }) =>
    (r) =>
      (r.extra = word()),
  () => (r) => (r.flags = { beta: true }),
  () => (r) => (r.query = r.query.replace('sum', 'avg').replace('5m', '1h')),
  () => (r) => (r.query = `${r.query} or zero`),
  () => (r) => (r.query = r.query.replace('[5m]', '')),
  () => (r) => (r.price += 7),
  () => (r) => (r.price = round(r.price * 1.1, 2)),
  ({ price }) =>
    (r) =>
      (r.price = price()),
  ({ next }) =>
    (r) =>
      (r.price += (next() - 0.5) * 1e-7),
  ({ next }) =>
    (r) =>
      (r.price *= 1 + (next() - 0.5) * 1e-3),
  ({ jittered }) =>
    (r) =>
      (r.point = jittered(r.point, 1e-4)),
  () => (r) => (r.price = String(r.price)),
  () => (r) => (r.price = null),
  () => (r) => (r.price = { amount: r.price }),
  () => (r) => (r.status = [r.status]),
  ({ time }) =>
    (r) =>
      (r.seen_at = time()),
  ({ below }) =>
    (r) =>
      (r.seen_at = later(r.seen_at, 1 + below(9000))),
  () => (r) => (r.seen_at = r.seen_at.replace('Z', '+00:00')),
  ({ below }) =>
    (r) =>
      (r.ping_ms += 1 + below(5000)),
  ({ hex }) =>
    (r) =>
      (r.etag = hex(16)),
  ({ uuid }) =>
    (r) =>
      (r.link = `/x/${uuid()}`),
  ({ uuid, hex, time }) =>
    (r) =>
      Object.assign(r, { link: `/x/${uuid()}`, etag: hex(16), seen_at: time() }),
  () => (r) => r.note === '' && delete r.note,
  () => (r) => (r.none = null),
  () => (r) => rename(r, 'query', 'expr'),
  () => (r) => rename(r, 'place', 'site'),
  () => (r) => rename(r, 'seen_at', 'seenAt'),
  () => (r) => ((r.place.etag = r.etag), delete r.etag),
  () => (r) => ((r.http = { etag: r.etag, link: r.link }), delete r.etag, delete r.link),
  ({ word }) =>
    (r) =>
      (r.place.city = word()),
  () => (r) => ((r.id += 1000), (r.boss_id += 1000)),
];

export function revision(random) {
  const { below, next, pick, word, price, time, hex, uuid, shuffled } = random;
  const size = pick([1, 2, 3, 6, 12, 30, 45]);
  const records = list(size, (id) => ({
    ...{
      id,
      boss_id: below(size),
      name: word(),
      status: pick(['open', 'open', 'new']),
      active: next() < 0.8,
      price: price(),
    },
    ...{
      query: `sum(${word()}[5m])`,
      seen_at: time(),
      ping_ms: 1.8e12 + below(1e9),
      etag: hex(16),
      link: `/x/${uuid()}`,
    },
    ...{
      note: next() < 0.7 ? '' : word(),
      point: [round(next() * 90), round(100 + next())],
      place: { city: word(), street: word(), floor: below(9) },
    },
  }));
  // Fewer members make records harder to know again.
  const dropped = shuffled(Object.keys(records[0])).slice(0, pick([0, 0, 5, 10]));
  const trimmed = (record) => Object.fromEntries(Object.entries(record).filter(([key]) => !dropped.includes(key)));
  let changed = structuredClone(records);
  for (const share of list(1 + below(5), () => pick([1, 1, 1, 0.95, 0.6, 0.2, 0.03]))) {
    const edit = pick(CHANGES)(random);
    changed = changed.map((record) => (next() < share ? attempted(edit, record) : record));
  }
  if (next() < 0.2) changed = shuffled(changed).slice(below(3));
  const shape = pick([
    (rows) => rows,
    (rows) => ({ rows }),
    (rows) => ({ old: { rows: rows.filter(({ id }) => id % 2) }, rows: rows.filter(({ id }) => id % 2 === 0) }),
    (rows) => ({ rows: Object.fromEntries(rows.map((row, at) => [`k${row.id % 1000 || at}`, row])) }),
  ]);
  const [left, right] = [records, changed].map((rows) => JSON.parse(JSON.stringify(shape(rows.map(trimmed)))));
  return {
    left,
    right:
      next() < 0.1
        ? mapLeaves(
            right,
            (leaf) => leaf,
            (key) => key.toUpperCase(),
          )
        : right,
  };
}

/** An earlier change may have taken away what this one needs. */
function attempted(edit, record) {
  const copy = structuredClone(record);
  try {
    edit(copy);
    return copy;
  } catch {
    return record;
  }
}
