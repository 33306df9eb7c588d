// node peer.mjs NAME LEFT RIGHT RULES: prints how many differences another library reports, with its nearest options.
import { readFileSync } from 'node:fs';

const [name, ...files] = process.argv.slice(2);
const [left, right, { ignore = [], tolerance }] = files.map((file) => JSON.parse(readFileSync(file, 'utf8')));
const sum = (items, count) => items.reduce((total, item) => total + count(item), 0);

const PEERS = {
  // It has no options: arrays go index against index.
  async microdiff() {
    return (await import('microdiff')).default(left, right).length;
  },

  // It has no tolerance. Moves are not counted.
  async jsondiffpatch() {
    const { create } = await import('jsondiffpatch');
    const delta = create({
      objectHash: (item) => item.id ?? JSON.stringify(item),
      propertyFilter: (key) => !ignore.includes(key),
    }).diff(left, right);
    const count = (node) =>
      Array.isArray(node) ? Number(node[2] !== 3) : typeof node === 'object' ? sum(Object.values(node), count) : 0;
    return count(delta);
  },

  // Rounding stands in for a tolerance.
  async 'json-diff'() {
    const precision = tolerance && Math.round(-Math.log10(tolerance.absolute));
    const delta = (await import('json-diff')).diff(left, right, { sort: true, excludeKeys: ignore, precision });
    const count = (node) => {
      if (Array.isArray(node)) return sum(node, ([mark, item]) => (mark === '~' ? count(item) : Number(mark !== ' ')));
      return '__old' in node
        ? 1
        : sum(Object.entries(node), ([key, item]) => (/__(added|deleted)$/.test(key) ? 1 : count(item)));
    };
    return count(delta ?? {});
  },
};

console.log(await PEERS[name]());
