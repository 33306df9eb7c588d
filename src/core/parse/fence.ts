/** The offsets of what is inside a Markdown code fence that wraps the whole text. */
export function findFence(text: string): { start: number; end: number } | undefined {
  const opening = /^\s*(`{3,}|~{3,})[^\r\n`]*(?:\r\n?|\n)/.exec(text);
  if (!opening) return undefined;
  const start = opening[0].length;
  let end = text.trimEnd().length;
  if (end <= start || !text.endsWith(opening[1], end)) return { start, end: text.length };
  while (end > start && text[end - 1] === opening[1][0]) end--;
  return { start, end };
}
