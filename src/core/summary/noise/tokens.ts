// Random text of no known shape, such as `tok_8fK2…` or a short commit id: its alphabet and length are learnt.

import { commonEnds } from '../../text/graphemes';
import { countOf, sample } from '../collections';
import { commonLead, expressed, type Shape } from './shapes';

/** From the narrowest. */
const ALPHABETS = ['0-9', '0-9a-f', '0-9A-Z', '0-9a-z', '0-9A-Za-z', '0-9A-Za-z_-', '0-9A-Za-z+/=', '0-9A-Za-z_.=-'];
const SHORTEST = 6;
/** The most that an expression may repeat something. */
const LONGEST = 1000;
/** Counters and clocks keep their leading digits, so from this length on any change will do. */
const LONG_NUMBER = 10;
const FEWEST_NEW_CHARACTERS = 5;
const LONGEST_SEARCHED = 2000;
/** A digit, or capitals too close together for camelCase. */
const RANDOM_LOOK = /\d|[a-z][A-Z]{2}[a-z]|[A-Z][a-z][A-Z][a-z]?[A-Z]/;
const LEAST_SHARE = 0.7;
const NEARLY_ALL = 0.85;
const SAMPLED = 24;
/** Random letters seldom have a vowel in every four. */
const WORD = /^(?:[b-df-hj-np-tv-xz]{0,3}[aeiouy])+[b-df-hj-np-tv-xz]{0,3}$/i;

const PLACEHOLDER = /^(undefined|unknown|missing|invalid|expired|revoked|pending|redacted|deleted|removed|disabled)$/i;

type Texts = [string, string];

interface Change {
  from: string;
  to: string;
  before: string;
  isLast: boolean;
}

/** `pairs` has the shapes that are known masked already. `all` gives every pair of the field. */
export function learnToken(pairs: Texts[], all: () => Texts[]): Shape | undefined {
  const some = sample(pairs, SAMPLED);
  if (countOf(some, mayHoldOne) < LEAST_SHARE * some.length) return undefined;
  let best: { alphabet: string; runs: RegExp; explained: Change[][] } | undefined;
  for (const alphabet of ALPHABETS) {
    const runs = new RegExp(`([${alphabet}]+)`);
    const explained = some
      .map((texts) => changedRuns(texts, runs))
      .filter((changes) => changes.length > 0 && changes.every(isRandom));
    if (explained.length > (best?.explained.length ?? 0)) best = { alphabet, runs, explained };
    // A wider alphabet might take in the odd one too.
    if (explained.length >= NEARLY_ALL * some.length) break;
  }
  if (!best || best.explained.length < LEAST_SHARE * some.length) return undefined;
  const { alphabet, runs } = best;
  const changes = best.explained.flat();
  let [least, most] = lengthsOf(changes);
  if (least < most) {
    // Where the length varies, the rare ones are not in the sample. A word such as "undefined" must not pass for one.
    const every = all().flatMap((texts) => changedRuns(texts, runs));
    [least, most] = lengthsOf(every.filter(mayBeRandom));
    const words = every
      .flatMap(({ from, to }) => [from, to])
      .filter((text) => PLACEHOLDER.test(text) && text.length <= most);
    for (const word of words) least = Math.max(least, word.length + 1);
  }
  if (least > most || most > LONGEST) return undefined;
  const lead = commonLead(changes.map((change) => change.before));
  const end = changes.every((change) => change.isLast) ? '$' : '';
  return expressed(`${lead}[${alphabet}]{${least}${least < most ? `,${most}` : ''}}${end}`, ['token', 'tokens']);
}

/** A quick look at the stretch that differs, since most edited strings hold none. */
function mayHoldOne([a, b]: Texts): boolean {
  if (a.length < SHORTEST || a.length > LONGEST_SEARCHED || !RANDOM_LOOK.test(a + b)) return false;
  const { prefix, suffix } = commonEnds(a, b);
  return RANDOM_LOOK.test(a.slice(prefix, a.length - suffix) + b.slice(prefix, b.length - suffix));
}

/** Nothing, unless the texts differ only in runs of the alphabet. */
function changedRuns([a, b]: Texts, runs: RegExp): Change[] {
  const [mine, theirs] = [a.split(runs), b.split(runs)];
  if (mine.length !== theirs.length) return [];
  const changes: Change[] = [];
  for (let at = 0, offset = 0; at < mine.length; offset += mine[at++].length) {
    if (mine[at] === theirs[at]) continue;
    if (at % 2 === 0) return [];
    changes.push({
      from: mine[at],
      to: theirs[at],
      before: a.slice(0, offset),
      isLast: offset + mine[at].length === a.length,
    });
  }
  return changes;
}

function isWord(text: string): boolean {
  return WORD.test(text) && /^.[a-z]*$/.test(text) && /[g-z]/.test(text);
}

function mayBeRandom({ from, to }: Change): boolean {
  return [from, to].every((text) => text.length >= SHORTEST && !isWord(text));
}

function isRandom(change: Change): boolean {
  const { from, to } = change;
  if (!mayBeRandom(change) || !RANDOM_LOOK.test(from + to)) return false;
  if (from.length >= LONG_NUMBER && /^\d+$/.test(from + to)) return true;
  const changed = countOf(
    [...from].keys(),
    (at) => from[at] !== to[at] && from.at(at - from.length) !== to.at(at - from.length),
  );
  return changed >= Math.max(FEWEST_NEW_CHARACTERS, from.length / 3);
}

function lengthsOf(changes: Change[]): [number, number] {
  let [least, most] = [Infinity, 0];
  for (const { from, to } of changes) {
    least = Math.min(least, from.length, to.length);
    most = Math.max(most, from.length, to.length);
  }
  return [least, most];
}
