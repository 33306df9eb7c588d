// 32-bit hashes. They only narrow candidates: a real comparison always has the last word.

export const enum Fnv {
  Seed = 0x11c9dc5,
  Prime = 0x1000193,
}

export function hashText(text: string): number {
  let hash: number = Fnv.Seed;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), Fnv.Prime);
  return hash;
}

/** Scrambles two hashes into one, well enough that sums of the results rarely cancel out. */
export function mix(a: number, b: number): number {
  let hash = (Math.imul(a, 0x2c1b3c6d) + b + 0x297a2d39) | 0;
  hash = Math.imul(hash ^ (hash >>> 16), 0x21f0aaad);
  hash = Math.imul(hash ^ (hash >>> 15), 0x735a2d97);
  return hash ^ (hash >>> 15);
}
