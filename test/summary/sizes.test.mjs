// Many records take shorter ways through the summary than a few do. Both must lead to the same groups.
import assert from 'node:assert/strict';
import { summarize } from '../../src/core/index.ts';
import { compare } from '../core/support/engine.mjs';
import { list, randomizer } from './support/random.mjs';

const ODD = 7;
const titles = (left, right) => summarize(compare(left, right)).groups.map(({ title }) => title);
const users = (count) =>
  list(count, (id) => ({ id, login: `user-${id}`, age: 20 + (id % 50), city: `city ${id}`, address: { zip: id } }));

describe('one step in every record, and an edit in one of them', () => {
  for (const [name, step, expected] of [
    [
      'a rename',
      ({ age, ...user }) => ({ ...user, years: user.id === ODD ? 0 : age }),
      (rest) => [`\`[*]\`: \`age\` is now \`years\`, ${rest} times`, '`[id=7]`: `age` is now `years`, with 1 edit'],
    ],
    [
      'a gathering',
      ({ age, city, ...user }) => ({ ...user, about: { city, age: user.id === ODD ? 0 : age } }),
      (rest) => [
        `\`[*]\`: \`city\` and \`age\` moved into \`about\`, ${rest} times`,
        '`[id=7]`: `city` and `age` moved into `about`, with 1 edit',
      ],
    ],
    [
      'a wrap',
      (user) => ({ ...user, city: user.id === ODD ? { name: user.city } : [user.city] }),
      (rest) => [
        `\`[*].city\` is now wrapped in an array, ${rest} times`,
        '`[id=7].city` is now wrapped in an object, as `name`',
      ],
    ],
    [
      'a move',
      ({ city, ...user }) => ({ ...user, address: { ...user.address, city: user.id === ODD ? 'Lyon' : city } }),
      (rest) => [`\`[*].city\` moved to \`[*].address.city\`, ${rest} times`],
    ],
    [
      'a replacement that looks like a pattern',
      (user) => ({ ...user, city: user.city.replace('city', () => (user.id === ODD ? 'town' : '$&')) }),
      (rest) => [`\`city\` → \`$&\`, in ${rest} values of \`[*].city\``],
    ],
  ]) {
    for (const count of [30, 900]) {
      it(`tells ${name} in ${count}`, () => {
        assert.deepEqual(titles(users(count), users(count).map(step)), expected(count - 1));
      });
    }
  }

  it('faces the right values, though it does so only when asked', () => {
    const step = ({ age, city, login, ...user }) => ({ ...user, about: { city, age }, login: { name: login } });
    const { comparison, groups, facingOf } = summarize(compare(users(200), users(200).map(step)));
    const { left, right } = comparison;
    const faced = groups.map(({ members }) => {
      const { place } = facingOf(members.at(-1));
      const { alignment } = place;
      const nodes = alignment
        ? [...alignment.slots.keys()].map((slot) => [alignment.leftNode(slot), alignment.rightNode(slot)])
        : [[place.left, place.right]];
      return nodes.map(([a, b]) => `${left.source(a)} ${right.source(b)}`).sort();
    });
    assert.deepEqual(faced, [['"city 199" "city 199"', '69 69'], ['"user-199" "user-199"']]);
  });
});

describe('a large map', () => {
  const { uuid } = randomizer(1);
  const keyed = (keys, values) => Object.fromEntries(keys.map((key, at) => [key, values[at]]));
  const keys = list(1200, uuid);

  it('has new keys, and an edit stands out', () => {
    const edited = users(1200).map((user) => (user.id === ODD ? { ...user, age: 0 } : user));
    const [most, odd, ...rest] = titles(keyed(keys, users(1200)), keyed(list(1200, uuid), edited));
    assert.deepEqual([most, rest], ['1,199 values have new keys', []]);
    assert.match(odd, new RegExp(`^\`${keys[ODD]}\` is now \`.*\`, with 1 edit$`));
  });

  it('has some keys in another style and the rest new, and counts each value once', () => {
    const mixed = keys.map((key, at) => (at % 2 ? uuid() : key.toUpperCase()));
    const { groups, others } = summarize(compare(keyed(keys, users(1200)), keyed(mixed, users(1200))));
    const sizes = groups.map(({ kind, members }) => `${kind} ${members.length}`).sort();
    assert.deepEqual([sizes, others], [['form 1200', 'renumbered 1200'], []]);
  });

  it('has its keys in another style', () => {
    const upper = keys.map((key) => key.toUpperCase());
    assert.match(
      titles(keyed(keys, users(1200)), keyed(upper, users(1200))).join(),
      /^1,200 keys (went|changed) [^,]*(, _ and -)?$/,
    );
  });
});

describe('many edited strings', () => {
  it('keep their common replacement among thousands of other edits', () => {
    const { word } = randomizer(2);
    const sentence = () => list(4, word).join(' ');
    const left = list(6000, (id) => ({ id, text: `${sentence()} colour` }));
    const right = left.map(({ id, text }) => ({ id, text: id % 4 ? sentence() : text.replace('colour', 'color') }));
    assert.ok(titles(left, right).includes('`colour` → `color`, in 1,500 values of `[*].text`'));
  });
});
