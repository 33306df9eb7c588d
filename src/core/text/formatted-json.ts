// JSON that a string holds, laid out for reading. Only white space changes, so no edit in it can get lost.

const OPENS_CONTAINER = /^\s*[[{]/;
const STEP = '  ';
const DEEPEST_INDENT = 24;

/** Whether a text is a strict JSON object or array. */
export function holdsJson(text: string): boolean {
  try {
    return OPENS_CONTAINER.test(text) && JSON.parse(text) !== undefined;
  } catch {
    return false;
  }
}

export function formattedJson(text: string): string {
  let formatted = '';
  let depth = 0;
  const lineBreak = (): string => `\n${STEP.repeat(Math.min(depth, DEEPEST_INDENT))}`;
  for (let at = 0, previous = ''; at < text.length; at++) {
    const char = text[at];
    if (char <= ' ') continue;
    const [wasOpened, closes] = [previous === '{' || previous === '[', char === '}' || char === ']'];
    if (closes) depth--;
    if (wasOpened !== closes || previous === ',') formatted += lineBreak();
    if (char === '{' || char === '[') depth++;
    const start = at;
    if (char === '"') while (text[++at] !== '"') if (text[at] === '\\') at++;
    formatted += char === ':' ? ': ' : text.slice(start, at + 1);
    previous = char;
  }
  return formatted;
}
