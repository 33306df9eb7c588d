// Web pages and chat programs put no-break and zero-width spaces into the JSON that is copied from them.

const ODD_SPACE = /[\u00a0\u1680\u180e\u2000-\u200f\u2028\u2029\u202f\u205f\u2060\u3000\ufeff]/;

/** A space that JSON does not know, but that can mean nothing else between two tokens. */
export function isOddSpace(char: string | undefined): boolean {
  return char !== undefined && char > '~' && ODD_SPACE.test(char);
}

/** Any space within a line. */
export function isSpace(char: string | undefined): boolean {
  return char === ' ' || char === '\t' || isOddSpace(char);
}

/** For use inside a regular expression. */
export const SPACE_PATTERN = `(?:[ \\t]|${ODD_SPACE.source})`;
