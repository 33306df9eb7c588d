import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DocumentPair } from '../../src/worker/document-pair.ts';
import { ResultService } from '../../src/worker/result-service.ts';
import { longPairs, smallPairs } from '../core/support/arbitraries.mjs';
import { compare, forAll } from '../core/support/engine.mjs';

const OPTIONS = { hiddenKinds: [], query: '', showHidden: false, inline: false, folds: {}, revealed: {} };
const pairs = fc.oneof({ arbitrary: smallPairs, weight: 8 }, longPairs);
const serviceFor = ({ left, right, rules }) =>
  new ResultService(compare(JSON.stringify(left, undefined, 1), JSON.stringify(right), rules));

function allRows(service, options) {
  const { rowCount } = service.layout({ options: { ...OPTIONS, ...options } });
  return service.page({ from: 0, count: rowCount, columns: 200 }).rows;
}

function treeDifferences(service, parent = {}) {
  return service.treeChildren(parent).flatMap((entry) => {
    const own = ['object', 'array', 'group'].includes(entry.icon) ? [] : [entry.ref];
    return [...own, ...(entry.hasChildren ? treeDifferences(service, entry) : [])];
  });
}

describe('the views of one result', () => {
  it('rows, tree and markers list the same differences, in the same order', () => {
    forAll(fc.tuple(pairs, fc.boolean(), fc.boolean()), 1000, ([input, inline, showHidden]) => {
      const service = serviceFor(input);
      const inTree = treeDifferences(service);
      const rows = allRows(service, { inline, showHidden });
      assert.equal(inTree.length, service.comparison.differences.length);
      assert.deepEqual(
        rows.filter((row) => row.ordinal).map((row) => row.ref),
        inTree,
      );
      assert.deepEqual(
        service.outcome().markers.right.first.map((marker) => marker.ref),
        inTree.slice(0, 200),
      );
      assert.deepEqual(
        inTree.map((ref) => service.treePath({ ref }).at(-1).ref),
        inTree,
      );
    });
  });

  it('with everything unfolded, each side shows every value of its document once', () => {
    forAll(pairs, 400, (input) => {
      const service = serviceFor(input);
      const options = { folds: {}, revealed: {} };
      let rows = allRows(service, options);
      for (
        let closed;
        (closed = rows.filter((row) => row.gap || row.open === false)).length > 0;
        rows = allRows(service, options)
      ) {
        for (const { key, gap } of closed) {
          if (gap) options.revealed[gap.parentKey] = [[0, 1000]];
          else options.folds[key] = true;
        }
      }
      if (service.comparison.counts.moved > 0) return;
      for (const side of ['left', 'right']) {
        const nodes = rows
          .filter((row) => row.type === 'value' && row[side])
          .map(({ ref }) => service.places.resolve(ref)[side]);
        assert.deepEqual([nodes.length, new Set(nodes).size], Array(2).fill(service.comparison[side].nodeCount - 1));
      }
    });
  });

  it('a difference is found again from its place in a file, and in the rows', () => {
    forAll(smallPairs, 600, (input) => {
      const service = serviceFor(input);
      const rows = allRows(service);
      for (const { ref, kind, range } of service
        .outcome()
        .markers.right.first.filter((marker) => marker.kind !== 'removed')) {
        assert.equal(service.differenceAt({ side: 'right', position: range.start }).ref, ref);
        assert.equal(rows[service.locate({ keys: service.keysTo({ ref }).slice(-1) })[0]].mark, kind);
      }
    });
  });

  it('long lists are grouped, a hundred at a time', () => {
    const service = new ResultService(
      compare(
        [],
        Array.from({ length: 10050 }, (_, n) => n),
      ),
    );
    const top = service.treeChildren({});
    assert.deepEqual(
      top.map(({ label, description }) => `${label} ${description}`),
      ['[0] … [9999] 10,000', '[10000] … [10049] 50'],
    );
    assert.equal(service.treeChildren(top[0]).length, 100);
  });

  it('a record without an identity shows its first member', () => {
    const film = (votes) => [{ first: 'Jaws', b: 0, c: 0, d: 0, e: 0, f: 0, votes }];
    const labels = allRows(new ResultService(compare(film(1), film(2)))).map((row) => row.note ?? row.label);
    assert.deepEqual(labels.slice(2, 5), ['first: "Jaws"', '3 unchanged', 'e: 0']);
  });

  it('a long key gives way to its value, and whatever is cut has details', () => {
    for (const key of ['k', 'a-very-long-'.repeat(5), '長'.repeat(25)]) {
      for (const columns of [24, 40, 100]) {
        const service = new ResultService(compare({ [key]: '^8.1.0' }, { [key]: '^8.2.0' }));
        service.layout({ options: OPTIONS });
        const [{ right, isCut }] = service.page({ from: 1, count: 1, columns }).rows;
        const text = right.tokens.map((token) => token.text).join('');
        assert.ok(text.endsWith('"^8.2.0"') && text.replaceAll('長', 'xx').length <= columns, text);
        assert.equal(isCut, text.includes('…'));
      }
    }
  });

  it('a fold says whether rules or filters hid something in it', () => {
    const record = (v) => ({ a: v, b: 0, c: 0, d: 0, e: v, f: 0, g: 0, h: 0, i: 0 });
    const service = new ResultService(compare(record(0), record(1), { ignore: ['a'] }));
    const folds = (options) => allRows(service, options).flatMap((row) => (row.gap ? row.note : []));
    assert.deepEqual(folds(), ['2 equal under the rules', '2 unchanged']);
    assert.deepEqual(folds({ query: 'nowhere' }), ['9 more (1 filtered out)']);
  });

  it('spaces that look alike are spelled out where nothing else differs', () => {
    const { markers } = new ResultService(compare({ a: 'x y', b: 'x y' }, { a: 'x\u00a0y', b: 'x\u00a0z' })).outcome();
    assert.deepEqual(
      markers.right.first.map(({ message }) => message),
      ['a: "x y" → "x\\u00a0y"', 'b: "x y" → "x\u00a0z"'],
    );
  });

  it('a row of a 5 MB string is small, and holds the change', () => {
    const text = 'word '.repeat(500000);
    const rows = allRows(new ResultService(compare([{ s: `${text}old ${text}` }], [{ s: `${text}new ${text}` }])));
    assert.ok(JSON.stringify(rows).length < 4000);
    assert.deepEqual(
      rows[2].right.tokens.filter((token) => token.marked).map((token) => token.text),
      ['new'],
    );
  });
});

describe('a pair of documents', () => {
  it('keeps the untouched side and the last good result, and refuses places from an older one', () => {
    const pair = new DocumentPair();
    const upload = (...pieces) => {
      for (const piece of pieces) pair.upload({ id: 1, piece });
      return 1;
    };
    const send = (side, ...pieces) => {
      pair.read({ side, name: side, upload: upload(...pieces) });
      return pair.compare({ rules: {} });
    };
    pair.read({ side: 'left', name: 'left', upload: upload(Buffer.from('['), Buffer.from('1]')) });
    const { ref } = send('right', '[\r2', ']').markers.right.first[0];
    const { left } = pair.result.comparison;
    assert.equal(send('right', '[2,').failure.side, 'right');
    assert.equal(pair.result.inspect({ ref }).path, '[0]');
    assert.deepEqual(
      ['[2,', '[\n2]'].map((text) => pair.isCompared({ side: 'right', upload: upload(text) })),
      [false, true],
    );
    assert.equal(send('right', '[1]').summary.total, 0);
    assert.equal(pair.result.comparison.left, left);
    assert.throws(() => pair.result.inspect({ ref }), /has changed/);
  });
});
