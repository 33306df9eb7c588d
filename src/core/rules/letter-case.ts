import { Char } from '../parse/chars';
import { Fnv, hashText } from '../parse/hash';

/** Unicode's full case folding, by way of both mappings. Dotless ı stays apart from i, as it does there. */
export function caseless(text: string): string {
  const lower = text.toLowerCase();
  return lower.includes('ı') ? lower.replace(/[^ı]+/g, (part) => part.toUpperCase()) : lower.toUpperCase();
}

/** What `ignoreKeyCase` keeps of a key: `user_id`, `userId` and `User-ID` are all `USERID`. */
export function foldKey(name: string): string {
  return caseless(name).replace(/[_-]/g, '');
}

/** `hashText(foldKey(name))`, for an ASCII name without making the text. */
export function foldedHash(name: string): number {
  let hash: number = Fnv.Seed;
  for (let at = 0; at < name.length; at++) {
    const char = name.charCodeAt(at);
    if (char > 0x7f) return hashText(foldKey(name));
    if (char === Char.Underscore || char === Char.Minus) continue;
    hash = Math.imul(hash ^ (char >= Char.LowerA && char <= Char.LowerZ ? char - 0x20 : char), Fnv.Prime);
  }
  return hash;
}
