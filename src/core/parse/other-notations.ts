// Recognises a text that is not JSON at all by how it begins.

const SNIFFED_CHARS = 2000;

/** Blank lines, a code fence's first line, and comments as YAML writes them. */
const PREAMBLE = /^\s*(?:(?:`{3}|~{3}|#).*[\r\n]\s*)*/;

const NOTATIONS: [RegExp, string][] = [
  [/^HTTP\/\d/, 'This is an HTTP header, as curl -i prints it. Leave out -i, or remove the lines before the JSON.'],
  [/^version https:\/\/git-lfs/, 'This is a Git LFS pointer, not the file that it stands for.'],
  [/^<\?xml/, 'This is XML, not JSON.'],
  [/^<(?!<)/, 'This is HTML, not JSON. A server may have sent an error page.'],
  [/^(%YAML|-(--)?(\s|$)|[\p{L}\p{N}_$][\p{L}\p{N}_$./ -]*:(\s|$))/u, 'This looks like YAML, not JSON.'],
  [/^"[^"\r\n]*"\s*:/, 'Members need braces around them: put { before the first and } after the last.'],
];

export function otherNotation(text: string): string | undefined {
  const head = text.slice(0, SNIFFED_CHARS).replace(PREAMBLE, '');
  return NOTATIONS.find(([start]) => start.test(head))?.[1];
}
