import fc from 'fast-check';
import assert from 'node:assert/strict';
import { checkProposals, mergeRules, summarize, validateRules } from '../../src/core/index.ts';
import { smallPairs } from '../core/support/arbitraries.mjs';
import { compare, forAll, reportOf } from '../core/support/engine.mjs';
import { assertTrue, resolve } from './support/plain-reading.mjs';
import { randomizer } from './support/random.mjs';
import { revision } from './support/revisions.mjs';

const revisions = fc.noBias(fc.noShrink(fc.nat())).map((seed) => revision(randomizer(seed)));

function adviceOf(summary) {
  const steps = checkProposals(summary);
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

/** The summary shares these lists to save memory, and must leave them as they are. */
function freezeLists({ differences, root }) {
  const freeze = ({ changed }) => Object.freeze(changed)?.forEach(freeze);
  Object.freeze(differences);
  freeze(root);
}

function assertPartition({ comparison, groups, groupOf, others }) {
  const numbers = [...groups.flatMap((group) => group.members), ...others].map((place) =>
    comparison.differences.indexOf(place),
  );
  assert.deepEqual(
    numbers.sort((a, b) => a - b),
    [...comparison.differences.keys()],
  );
  groups.forEach(({ members }, at) =>
    assert.deepEqual(
      members.map((place) => place.first),
      [...groupOf.keys()].filter((number) => groupOf[number] === at),
    ),
  );
  assert.equal(new Set(groups.map((group) => group.key)).size, groups.length);
  for (const { members, kind, proposal, title } of groups) {
    assert.ok(members.length > 1 || proposal || kind === 'rename', title);
  }
}

describe('any summary', () => {
  it('says only what is true of every member', () => {
    const kinds = new Set();
    forAll(revisions, 700, (documents) => {
      const comparison = compare(documents.left, documents.right);
      const plain = reportOf(comparison).differences.map(({ kind, left, right }) => ({
        kind,
        left: resolve(documents.left, left),
        right: resolve(documents.right, right),
      }));
      freezeLists(comparison);
      const summary = summarize(comparison);
      assertPartition(summary);
      for (const group of summary.groups) {
        kinds.add(group.kind);
        try {
          assertTrue(
            group,
            group.members.map((place) => plain[place.first]),
            documents,
          );
        } catch (cause) {
          throw new Error(`"${group.title}": ${cause.message}`, { cause });
        }
      }
    });
    assert.equal([...kinds].sort().join(' '), 'drift field form generated rename renumbered repeat replace time');
  });

  it('offers only rules that hide their group, and no other edit of a value', () => {
    let offered = 0;
    forAll(revisions, 250, ({ left, right }) => {
      const comparison = compare(left, right);
      const summary = summarize(comparison);
      const { byGroup, together } = adviceOf(summary);
      const keyOf = ({ left, right }) => `${left?.pointer} ${right?.pointer}`;
      const before = reportOf(comparison).differences.map(keyOf);
      const assertHides = ({ rules, hides, leaves }, groups) => {
        const after = reportOf(compare(left, right, rules));
        const [staying, excused] = [after.differences, after.hiddenPlaces].map((places) => new Set(places.map(keyOf)));
        const members = new Set(groups.flatMap((group) => group.members.map((place) => before[place.first])));
        assert.equal(hides, [...members].filter((key) => !staying.has(key)).length);
        assert.equal(leaves, after.differences.length);
        assert.deepEqual(
          before.filter((key) => excused.has(key) && !staying.has(key) && !members.has(key)),
          [],
        );
        offered++;
      };
      byGroup.forEach((checked, at) => checked && assertHides(checked, [summary.groups[at]]));
      if (together) {
        assertHides(
          together,
          summary.groups.filter((_, at) => byGroup[at]),
        );
      }
    });
    assert.ok(offered > 100);
  });

  it('has each difference once, and is the same each time, under any rules', () => {
    forAll(smallPairs, 400, ({ left, right, rules }) => {
      const [summary, again] = [0, 1].map(() => summarize(compare(JSON.stringify(left), JSON.stringify(right), rules)));
      assertPartition(summary);
      assert.deepEqual(...[summary, again].map(({ groups }) => groups.map((group) => group.title)));
      const { together } = adviceOf(summary);
      if (together) validateRules(mergeRules([rules, together.rules]));
    });
  });
});
