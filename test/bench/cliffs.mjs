// Ordinary jobs on which time, memory or the report can grow too fast, and noisy pairs with no rules.
import { below, edited, flights, hex, jittered, listOf, random, rounded, shuffled, uuid } from './data.mjs';

const DIGITS = 12_000_000;

const BY_SIZE = {
  'dense-points'(size) {
    const side = Math.sqrt(size) / 3;
    const left = listOf(size, () => ({ x: rounded(random() * side), y: rounded(random() * side) }));
    return { left, right: shuffled(jittered(left, 1)), rules: { tolerance: { absolute: 1 } }, planted: 0 };
  },
  'five-percent'(size) {
    const off = (number) => rounded(number * (0.96 + random() * 0.08));
    const left = flights(size);
    const right = shuffled(
      left.map((flight) => ({ ...flight, distance: off(flight.distance), time: off(flight.time) })),
    );
    return { left, right, rules: { tolerance: { relative: 0.05 } }, planted: 0 };
  },
  'sparse-subset'(size) {
    const right = listOf(size, (id) => ({ id, a: below(20), b: below(20), c: below(20), d: below(20) }));
    const left = shuffled(right).map((record) => ({ ...record, id: undefined, ['abcd'[below(4)]]: undefined }));
    return { left, right, rules: { subset: true }, planted: 0 };
  },
  'status-log'(size) {
    const left = listOf(size, () => ['ok', 'warn', 'fail'][below(3)]);
    const right = left.map((status) => (random() < 0.05 ? 'skip' : status));
    return { left, right, rules: { arrays: 'ordered' }, atMost: right.filter((status) => status === 'skip').length };
  },
};

export const CLIFFS = {
  ...Object.fromEntries(
    Object.entries(BY_SIZE).flatMap(([name, make]) => [
      [`${name}-10k`, () => make(10_000)],
      [name, () => make(100_000)],
    ]),
  ),
  digits() {
    const left = listOf(DIGITS, () => below(10));
    return { left, right: shuffled(left), planted: 0 };
  },
};

const time = () => new Date(1.8e12 + random() * 1e10).toISOString();
const orders = () =>
  listOf(300, (id) => ({ id, status: 'open', owner: uuid(), dueAt: time(), total: below(5e4) / 100 + 1 }));

const inCamelCase = (record) =>
  Object.fromEntries(
    Object.entries(record).map(([key, value]) => [key.replace(/_(.)/g, (_, letter) => letter.toUpperCase()), value]),
  );

/** No rule hides their noise, so every drifted value is a difference. */
export const NOISE = {
  'api-response'() {
    const served = (records) => ({
      requestId: uuid(),
      orders: shuffled(records).map((order) => ({
        ...order,
        servedAt: time(),
        etag: hex(32),
        link: `/carts/${uuid()}/${order.id}`,
      })),
    });
    const records = orders();
    return {
      left: served(records),
      right: served(records.map((order) => ({ ...order, total: order.total + (random() - 0.5) * 1e-9 }))),
    };
  },
  'drifted-flights'() {
    const left = flights(20_000);
    return { left, right: edited(jittered(left, 0.001), 20, (flight) => (flight.delay += 10000)) };
  },
  embeddings() {
    const left = listOf(200, (id) => ({ id, vector: listOf(384, () => rounded(random() - 0.5)) }));
    return { left, right: edited(jittered(left, 1e-5), 3, (record) => (record.vector[7] += 2)) };
  },
  'restyled-keys'() {
    const left = listOf(20_000, (id) => ({
      id,
      first_name: hex(6),
      unit_price: below(1e4),
      is_active: random() < 0.5,
    }));
    return { left, right: left.map(inCamelCase) };
  },
  'restyled-records'() {
    const left = listOf(20_000, (id) => ({ user_id: id, first_name: hex(6), unit_price: below(1e4) }));
    return { left, right: shuffled(left.map(inCamelCase)) };
  },
  'rekeyed-map'() {
    const values = listOf(40_000, () => ({ name: hex(8), size: below(1e4) }));
    const keyed = () => Object.fromEntries(values.map((value) => [uuid(), value]));
    return { left: keyed(), right: keyed() };
  },
  'no-noise'() {
    const left = orders();
    return { left, right: edited(left, 30, (order) => (order.total += 1)), planted: 30 };
  },
};
