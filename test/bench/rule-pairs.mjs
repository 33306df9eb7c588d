// 200,000 shuffled records for each rule, which has something to hide in every one. 200 of them have a real edit.
import { edited, flights, uuid } from './data.mjs';

const SIZE = 200_000;
const PLANTED = 200;

/** `more` gives a flight's further members, for the left side or the right. */
const pair = (rules, more) => () => {
  const side = (isRight) => flights(SIZE).map((flight, n) => ({ ...flight, ...more(n, isRight) }));
  return {
    left: side(false),
    right: edited(side(true), PLANTED, (flight) => (flight.delay += 10000)),
    rules,
    planted: PLANTED,
  };
};

export const RULE_PAIRS = {
  only: pair({ only: ['delay', 'distance', '$[*].time'] }, (n, isRight) => ({ gate: isRight ? n : -n })),
  mask: pair({ mask: ['uuid'] }, (n) => ({ link: `/trips/${uuid()}/${n}` })),
  'mask-expression': pair({ mask: ['/^https://[^/]+/'] }, (n, isRight) => ({
    link: `https://${isRight ? 'test' : 'www'}.example/trips/${n}`,
  })),
  ignoreWhitespace: pair({ ignoreWhitespace: true }, (n, isRight) => ({ note: isRight ? ` gate  ${n}` : `gate ${n}` })),
  numericStrings: pair({ numericStrings: true }, (n, isRight) => ({ fare: isRight ? `${n}.50` : n + 0.5 })),
  embeddedJson: pair({ embeddedJson: true }, (n, isRight) => ({
    crew: isRight ? `{"size": 4, "id": ${n}}` : `{"id":${n},"size":4}`,
  })),
  emptyEqualsMissing: pair({ emptyEqualsMissing: true }, (_, isRight) => (isRight ? { remarks: [] } : { gate: '' })),
  ignoreKeyCase: pair({ ignoreKeyCase: true }, (n, isRight) => ({ [isRight ? 'tailNo' : 'tail_no']: n })),
  filter: pair({ ignore: ["$[?@.kind=='test' || @.distance<0].gate"] }, (n, isRight) =>
    n % 2 ? { kind: 'line', gate: n } : { kind: 'test', gate: isRight },
  ),
};
