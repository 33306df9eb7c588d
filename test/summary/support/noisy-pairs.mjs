// Pairs in which `planted` real edits hide among noise. The suggested rules must leave exactly those.
import { list, mapLeaves, round } from './random.mjs';

const camel = (key) => key.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const inCamelCase = (value) => mapLeaves(value, (leaf) => leaf, camel);

export const orders = ({ uuid, time, price }, count = 300) =>
  list(count, (id) => ({ id, status: 'open', owner: uuid(), dueAt: time(), total: price() }));

const people = ({ word, below }, count) =>
  list(count, (n) => ({
    user_id: n,
    first_name: word(),
    last_name: word(),
    home_address: { zip_code: String(10000 + below(80000)), street_name: word() },
    is_active: below(2) === 0,
  }));

/** Each takes a randomizer, and some a size. */
export const NOISY_PAIRS = {
  'api-response'(random, size) {
    const { next, shuffled, uuid, time, hex } = random;
    const served = (records) => ({
      requestId: uuid(),
      orders: shuffled(records).map((order) => ({
        ...order,
        servedAt: time(),
        etag: hex(32),
        link: `/carts/${uuid()}/${order.id}`,
      })),
    });
    const records = orders(random, size);
    const right = served(records.map((order) => ({ ...order, total: order.total + (next() - 0.5) * 1e-9 })));
    const [a, b, c, d] = right.orders;
    a.total += 0.01;
    b.status = 'paid';
    c.link = `/carts/undefined/${c.id}`;
    delete d.etag;
    return { left: served(records), right, planted: 4 };
  },

  'drifted-flights'({ below, next, edited, jittered }, size = 1500) {
    const left = list(size, (n) => ({
      delay: Math.round(next() ** 3 * 200) - 20,
      distance: 100 + 25 * below(60),
      time: round(Math.floor(n / 30) / 60),
    }));
    return { left, right: edited(jittered(left, 0.001), 20, (flight) => (flight.delay += 10000)), planted: 20 };
  },

  embeddings({ next, edited, jittered }, size = 20) {
    const left = list(size, (id) => ({ id, vector: list(384, () => round(next() - 0.5)) }));
    return { left, right: edited(jittered(left, 1e-5), 3, (record) => (record.vector[7] += 2)), planted: 3 };
  },

  'map-keyed-by-id'({ uuid, time, hex, word }) {
    const users = list(60, () => [uuid(), { name: word(), role: 'member', createdAt: time() }]);
    const seen = () => ({
      users: Object.fromEntries(
        users.map(([id, user]) => [id, { ...user, session: { lastSeen: time(), digest: hex(40) } }]),
      ),
    });
    const right = seen();
    right.users[users[3][0]].role = 'admin';
    right.users[users[9][0]].createdAt = time();
    return { left: seen(), right, planted: 2 };
  },

  'map-of-hashes'({ word, hex }) {
    const files = list(40, () => `assets/${word()}.js`);
    const built = () => ({
      version: 3,
      files: Object.fromEntries(files.map((file) => [file, `${file.slice(0, -3)}.${hex(8)}.js`])),
    });
    const right = built();
    right.files[files[5]] = 'missing';
    return { left: built(), right, planted: 1 };
  },

  'epoch-times'({ below, word }) {
    const left = list(120, (n) => ({
      name: word() + n,
      seen: 1.8e12 + below(1e9),
      born: 1.1e9 + below(5e8),
      level: below(5),
    }));
    const right = left.map((row) => ({ ...row, seen: row.seen + 60_000 + below(4000) }));
    right[4].seen += 40 * 86_400_000;
    right[8].born += 86_400;
    right[20].born -= 86_400;
    return { left, right, planted: 3 };
  },

  'clock-skew'({ next, word, time }) {
    const left = { jobs: list(80, (n) => ({ key: word() + n, step: 'build', startedAt: time() })) };
    const later = (text, ms) => new Date(Date.parse(text) + ms).toISOString();
    const right = { jobs: left.jobs.map((job) => ({ ...job, startedAt: later(job.startedAt, 1 + next() * 3000) })) };
    right.jobs[11].startedAt = later(right.jobs[11].startedAt, 3_600_000);
    return { left, right, planted: 1 };
  },

  'relative-drift'({ next }) {
    const left = list(200, (id) => ({
      id,
      label: `sensor ${id}`,
      reading: Number((10 ** (next() * 9 - 3)).toPrecision(12)),
    }));
    const right = left.map((row) => ({ ...row, reading: row.reading * (1 + (next() - 0.5) * 2e-6) }));
    // Smaller than the drift of the large readings.
    right.reduce((a, b) => (a.reading < b.reading ? a : b)).reading *= 1.5;
    return { left, right, planted: 1 };
  },

  'rounding-beside-prices'(random) {
    const left = orders(random, 200);
    const right = left.map((order, n) => ({
      ...order,
      total: n % 3 === 0 ? (order.total / 3) * 3 + 1e-13 : order.total,
    }));
    for (let n = 1; n < 60; n += 3) right[n].total = round(right[n].total + 0.01, 2);
    return { left, right, planted: 20 };
  },

  'flat-metrics'({ next, word }) {
    const left = {
      model: 'small',
      epochs: 12,
      scores: Object.fromEntries(list(10, (n) => [`${word()}_${'abcdefghij'[n]}`, 0.1 + next()])),
    };
    const right = mapLeaves(left, (leaf) => (leaf % 1 ? leaf + (next() + 0.1) * 1e-8 : leaf));
    right.scores[Object.keys(right.scores)[2]] += 0.05;
    return { left, right, planted: 1 };
  },

  'embedded-ids'({ uuid, time, word }) {
    const rows = list(50, (line) => ({ line, user: uuid(), verb: word() }));
    const logged = () =>
      rows.map(({ line, user, verb }) => ({
        line,
        level: 'info',
        href: `/users/${user}/sessions/${uuid()}`,
        message: `${time()} ${verb} done, trace ${uuid()}`,
      }));
    const right = logged();
    right[2].href = `/users/${uuid()}/sessions/${uuid()}`;
    right[7].message = right[7].message.replace('done', 'failed');
    return { left: logged(), right, planted: 2 };
  },

  tokens({ token, word, below }) {
    const names = list(70, (n) => word() + n);
    const issued = () => ({
      meta: { traceId: token(20), date: new Date(1.8e12 + below(1e9)).toUTCString(), apiVersion: '2.1' },
      clients: names.map((name) => ({
        name,
        plan: 'basic',
        region: 'eu',
        secret: `sk_live_${token(24)}`,
        cursor: token(43, '-_'),
        salt: token(10 + below(4)).toLowerCase(),
      })),
    });
    const right = issued();
    right.clients[1].secret = right.clients[1].secret.replace('live', 'test');
    right.clients[2].cursor = '';
    right.clients[3].salt = 'undefined';
    return { left: issued(), right, planted: 3 };
  },

  'unrecognisable-records'({ uuid, time, word, shuffled }) {
    const kinds = list(100, (n) => word() + n);
    const emitted = () => ({
      events: shuffled(kinds).map((what) => ({ id: uuid(), at: time(), span: uuid(), what })),
      count: 100,
    });
    return { left: emitted(), right: { ...emitted(), count: 101 }, planted: 1 };
  },

  'key-styles'(random, size = 60) {
    const left = { users: people(random, size) };
    const right = inCamelCase(left);
    right.users[5].homeAddress.streetName = 'Elm Street';
    return { left, right, planted: 1 };
  },

  'key-styles-and-times'(random) {
    const users = people(random, 40);
    const fetched = () => ({ user_list: users.map((user) => ({ ...user, fetched_at: random.time() })) });
    const right = inCamelCase(fetched());
    right.userList[5].isActive = !right.userList[5].isActive;
    return { left: fetched(), right, planted: 1 };
  },

  'dropped-empties'({ word, below }) {
    const left = list(80, (id) => ({
      id,
      name: word(),
      note: below(3) ? '' : word(),
      tags: below(2) ? [] : [word()],
      parent: below(2) ? null : id,
      city: word(),
    }));
    const isKept = (value) => value !== null && value.length !== 0;
    const right = left.map((row) => Object.fromEntries(Object.entries(row).filter(([, value]) => isKept(value))));
    delete right[4].city;
    delete right[left.findIndex((row) => row.note)].note;
    return { left, right, planted: 2 };
  },

  'numbers-as-strings'({ price, word, below }) {
    const left = list(90, (n) => ({
      sku: word() + n,
      price: price(),
      stock: below(50),
      sizes: [36 + below(3), 40 + below(3)],
    }));
    const right = left.map((item) => ({ ...item, price: item.price.toFixed(2), sizes: item.sizes.map(String) }));
    right[1].price = (left[1].price + 1).toFixed(2);
    right[2].stock = String(left[2].stock);
    return { left, right, planted: 2 };
  },

  'respelled-values'({ time, word }) {
    const left = list(40, (id) => ({
      id,
      kind: 'note',
      open: true,
      at: time(),
      state: word(),
      body: JSON.stringify({ a: word(), b: [1, 2] }),
    }));
    const right = left.map((row) => ({
      ...row,
      at: row.at.replace('Z', '+00:00'),
      state: row.state.toUpperCase(),
      body: JSON.stringify(JSON.parse(row.body), null, 1),
    }));
    right[0].at = time();
    right[1].state = 'CLOSED';
    right[2].body = right[2].body.replace('2', '"two"').replace('"two"', '2, 3');
    return { left, right, planted: 3 };
  },

  measurements({ word, below, uuid }) {
    const names = list(30, (n) => word() + n);
    const ran = () => ({
      runId: uuid(),
      took: below(1e6),
      tests: names.map((name) => ({ name, suite: 'unit', passed: true, durationMs: below(9000) })),
    });
    const right = ran();
    right.tests[0].passed = false;
    right.tests[1].durationMs = null;
    return { left: ran(), right, planted: 2 };
  },

  'same-key-elsewhere'({ time, word }) {
    const customers = list(50, (id) => ({ id, name: word(), updatedAt: time() }));
    const fetched = () => ({
      customers: structuredClone(customers),
      carts: list(50, (id) => ({ id, items: id % 4, updatedAt: time() })),
    });
    const right = fetched();
    for (const customer of right.customers.slice(0, 3)) customer.updatedAt = time();
    return { left: fetched(), right, planted: 3 };
  },
};

/** Pairs with real edits only, for which no rule may be suggested. */
export const QUIET_PAIRS = {
  'no-noise'(random) {
    const left = orders(random);
    const right = structuredClone(left);
    right.slice(0, 30).forEach((order) => (order.total = Math.round(order.total * 102 + 1) / 100));
    right.slice(30, 33).forEach((order) => (order.dueAt = random.time()));
    right.slice(33, 35).forEach((order) => (order.owner = random.uuid()));
    return { left, right };
  },

  'every-price-rose'(random) {
    const left = orders(random, 100);
    return { left, right: left.map((order) => ({ ...order, total: round(order.total * 1.03, 2) })) };
  },

  'every-price-rose-a-cent'(random) {
    const left = orders(random, 100);
    return { left, right: left.map((order) => ({ ...order, total: round(order.total + 0.01, 2) })) };
  },

  'one-new-owner'(random) {
    const left = orders(random, 100);
    const owner = random.uuid();
    return { left, right: left.map((order, n) => (n < 70 ? { ...order, owner } : order)) };
  },

  'all-put-off-a-week'(random) {
    const left = orders(random, 40);
    return {
      left,
      right: left.map((order) => ({ ...order, dueAt: new Date(Date.parse(order.dueAt) + 7 * 864e5).toISOString() })),
    };
  },

  'edited-settings'({ uuid, time, hex, price }) {
    const settings = () => ({
      name: 'shop',
      accountId: uuid(),
      validUntil: time(),
      id: uuid(),
      image: `shop@sha256:${hex(64)}`,
      limit: price(),
    });
    return { left: settings(), right: settings() };
  },

  'some-packages-bumped'({ word, token, below }) {
    const release = () => ({
      version: `${below(9)}.${below(20)}.${below(9)}`,
      integrity: `sha512-${token(86, '+/')}==`,
      license: 'MIT',
    });
    const left = { packages: Object.fromEntries(list(200, (n) => [`node_modules/${word()}${n}`, release()])) };
    const right = structuredClone(left);
    for (const name of Object.keys(right.packages).slice(0, 40)) right.packages[name] = release();
    return { left, right };
  },

  'new-log-lines'({ uuid, time, pick }) {
    const lines = list(330, () => ({ id: uuid(), at: time(), level: pick(['info', 'warn']) }));
    return { left: lines.slice(0, 300), right: lines.slice(30) };
  },
};
