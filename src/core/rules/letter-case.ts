/** Unicode's full case folding, by way of both mappings. Dotless ı stays apart from i, as it does there. */
export function caseless(text: string): string {
  const lower = text.toLowerCase();
  return lower.includes('ı') ? lower.replace(/[^ı]+/g, (part) => part.toUpperCase()) : lower.toUpperCase();
}

/** What `ignoreKeyCase` keeps of a key: `user_id`, `userId` and `User-ID` are all `USERID`. */
export function foldKey(name: string): string {
  return caseless(name).replace(/[_-]/g, '');
}
