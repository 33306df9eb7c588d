// Where one character, as a reader sees it, ends and the next begins. A flag or a family emoji is one.

import { lazyPattern } from './unicode';

/** The segmenter copies its whole input for every answer, so it only gets this much. A longer grapheme may be cut. */
const WINDOW = 64;
/** A longer row of flags may be cut within one. Counting back through it for every cut would be quadratic. */
const LONGEST_FLAG_ROW = 4096;

const baseLetter = lazyPattern('\\p{L}');
const letterOrMark = lazyPattern('[\\p{L}\\p{M}]');
let segmenter: Intl.Segmenter | undefined;

/**
 * Letters of the common scripts, punctuation and signs. No two of these ever join, and knowing them spares most texts
 * the segmenter, which takes long to load.
 */
function standsAlone(code: number): boolean {
  if (code < 0x300) return true;
  if (code < 0x590) return code >= 0x370 && (code <= 0x482 || code >= 0x48a);
  if (code < 0x700) {
    return (code >= 0x5d0 && code <= 0x5ea) || (code >= 0x620 && code <= 0x64a) || (code >= 0x671 && code <= 0x6d3);
  }
  if (code < 0x3000) {
    return (
      (code >= 0x1e00 && code <= 0x200b) || (code >= 0x200e && code <= 0x20cf) || (code >= 0x2100 && code <= 0x2bff)
    );
  }
  if (code < 0x3100) return code <= 0x3029 || (code >= 0x3041 && code <= 0x3096) || code >= 0x30a0;
  return (code >= 0x4e00 && code <= 0x9fff) || (code >= 0xac00 && code <= 0xd7a3) || (code >= 0xff01 && code <= 0xff9d);
}

function isPlainBoundary(text: string, offset: number): boolean {
  if (offset <= 0 || offset >= text.length) return true;
  const [before, after] = [text.charCodeAt(offset - 1), text.charCodeAt(offset)];
  if (standsAlone(before) && standsAlone(after)) return true;
  // The edges of a word in Hebrew, Arabic or an Indian script.
  if (before < 0x80) return after < 0xe00 && baseLetter().test(text[offset]);
  return after < 0x80 && before < 0xd00 && letterOrMark().test(text[offset - 1]);
}

function segmentAt(text: string, from: number, offset: number): Intl.SegmentData {
  segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
  const end = offset + WINDOW;
  return segmenter.segment(text.slice(from, isInsidePair(text, end) ? end + 1 : end)).containing(offset - from)!;
}

function isInsidePair(text: string, offset: number): boolean {
  return offset > 0 && text.codePointAt(offset - 1)! > 0xffff;
}

/** The end of the grapheme that starts at `start`. CR and LF are two here, since each is shown as an escape. */
export function graphemeEnd(text: string, start: number): number {
  if (isPlainBoundary(text, start + 1)) return start + 1;
  return start + segmentAt(text, start, start).segment.length;
}

/** The start of the grapheme that holds `offset`. */
export function graphemeStart(text: string, offset: number): number {
  if (isPlainBoundary(text, offset)) return offset;
  let from = offset;
  while (from > offset - WINDOW && !isPlainBoundary(text, from)) from--;
  if (isInsidePair(text, from)) from--;
  // Only counting from the first of a row of flags tells which letters belong together.
  let first = from;
  while (from - first < LONGEST_FLAG_ROW && isFlagLetter(text, first - 2)) first -= 2;
  from -= (from - first) % 4;
  return from + segmentAt(text, from, offset).index;
}

function isFlagLetter(text: string, offset: number): boolean {
  const code = text.codePointAt(offset) ?? 0;
  return code >= 0x1f1e6 && code <= 0x1f1ff;
}

/** The first boundary at or after `offset`. */
export function boundaryFrom(text: string, offset: number): number {
  const start = graphemeStart(text, offset);
  return start === offset ? offset : Math.max(offset, graphemeEnd(text, start));
}

/** How much two texts share at their start, and then at their end, in whole graphemes. */
export function commonEnds(a: string, b: string): { prefix: number; suffix: number } {
  const shortest = Math.min(a.length, b.length);
  let prefix = 0;
  while (prefix < shortest && a.charCodeAt(prefix) === b.charCodeAt(prefix)) prefix++;
  prefix = Math.min(graphemeStart(a, prefix), graphemeStart(b, prefix));
  let suffix = 0;
  while (suffix < shortest - prefix && a.charCodeAt(a.length - 1 - suffix) === b.charCodeAt(b.length - 1 - suffix)) {
    suffix++;
  }
  for (let tried = -1; tried !== suffix;) {
    tried = suffix;
    suffix = Math.min(a.length - boundaryFrom(a, a.length - tried), b.length - boundaryFrom(b, b.length - tried));
  }
  return { prefix, suffix };
}
