import assert from 'node:assert/strict';
import { report } from './support/engine.mjs';

const noticesOf = (document, rules) => report(document, document, rules).notices;
const messagesOf = (...args) => noticesOf(...args).map(({ message }) => message);

describe('a rule that does nothing gets a notice', () => {
  it('timeTolerance on a timestamp without a zone', () => {
    const document = { day: '2024-03-01', at: '2024-03-01T12:00:00+01:00', log: [{ seen: '2024-03-01 12:00:00.5' }] };
    const [{ code, side, column, message }, ...more] = noticesOf(document, { timeTolerance: 5 });
    assert.deepEqual([code, side, column, more], ['no-time-zone', 'left', 69, []]);
    assert.match(message, /without a zone, such as "2024-03-01 12:00:00.5"/);
    for (const rules of [
      { timeTolerance: 5, ignore: ['log'] },
      { timeTolerance: 5, mask: ['timestamp'] },
      { overrides: [{ path: 'at', timeTolerance: 5 }] },
    ]) {
      assert.deepEqual(noticesOf(document, rules), []);
    }
  });

  it('matchBy that finds no element', () => {
    const document = { tags: ['a'], users: [{ userId: 1, profile: { login: 'ash' } }] };
    assert.deepEqual(noticesOf(document, { matchBy: ['userId'] }), []);
    assert.deepEqual(noticesOf(document, { matchBy: ['userid'] }), [
      {
        code: 'unused-identity',
        message: 'matchBy finds no element with "userid" in an array that it could pair. Did you mean "userId"?',
      },
    ]);
    assert.match(messagesOf(document, { matchBy: ['profile.login'] })[0], /Did you mean "\$\.profile\.login"/);
    assert.equal(noticesOf(document, { matchBy: ['userId'], arrays: 'positional' }).length, 1);
    assert.equal(noticesOf(document, { overrides: [{ path: '$.tags', matchBy: ['userId'] }] }).length, 1);
  });

  it('a path without its $ is told the path', () => {
    const document = { a: { b: 1 }, list: [{ c: { d: 1 } }] };
    const meant = messagesOf(document, { ignore: ['a.b', 'c.d', 'list[*].c', 'x.y', 'a b.c', 'z'] });
    assert.deepEqual(
      meant.map((message) => /did you mean the path "(.*)"/.exec(message)?.[1]),
      ['$.a.b', '$..c.d', '$.list[*].c', '$.x.y', undefined, undefined],
    );
  });
});
