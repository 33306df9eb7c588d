import fc from 'fast-check';

/** Each is one grapheme, or a piece that joins its neighbours. */
const PARTS = [
  ...'ab1_ ,.\n\t"\\…→',
  ...['word', 'other', ' and ', '\r\n', 'é', 'e\u0301', '\u0301', '\u00a0', '\u200b', '\u200d', '\u0430', '\ud83d'],
  ...[
    '日',
    '本',
    'の',
    'か\u3099',
    '한',
    '\u1112\u1161',
    'क्षि',
    'न',
    '\u094d',
    'مَ',
    '\u0600',
    'שָׁ',
    'น้ำ',
    '🇩🇪',
    '🇩🇰',
    '🇩',
    '👍',
    '👍🏽',
    '👨‍👩‍👧',
    '❤️',
  ],
];
/** A row of these is one grapheme, longer than any that is kept whole. */
const JOINERS = ['\u0301', '\u200d', '\u094d', '\u0600'];
const part = fc.oneof(
  { arbitrary: fc.constantFrom(...PARTS), weight: 8 },
  fc
    .tuple(fc.constantFrom(...PARTS.filter((one) => !JOINERS.includes(one))), fc.nat(120))
    .map(([one, times]) => one.repeat(times)),
);
const text = (maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''));

/** Two different texts, made of shared stretches with edits between. */
export const editedTexts = fc
  .array(fc.tuple(text(12), text(2), text(2)), { minLength: 1, maxLength: 8 })
  .chain((stretches) =>
    text(12).map((end) => [1, 2].map((side) => stretches.map((s) => s[0] + s[side]).join('') + end)),
  )
  .filter(([left, right]) => left !== right);

const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });

/** By the platform's segmenter over the whole text, but with CR and LF apart. */
export function boundariesOf(whole) {
  const starts = [...segmenter.segment(whole)].flatMap(({ index, segment }) =>
    segment === '\r\n' ? [index, index + 1] : index,
  );
  return new Set([...starts, whole.length]);
}
