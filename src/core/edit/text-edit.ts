export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

export function insertion(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

export function deletion(start: number, end: number): TextEdit {
  return { start, end, text: '' };
}

/** Sorts edits and joins those that touch, so that no editor can apply them in another order. */
export function joinEdits(edits: TextEdit[]): TextEdit[] {
  const joined: TextEdit[] = [];
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    const last = joined.at(-1);
    if (!last || last.end < edit.start) joined.push({ ...edit });
    else Object.assign(last, { end: Math.max(last.end, edit.end), text: last.text + edit.text });
  }
  return joined;
}

/** `text[start, end)` with the edits made. */
export function applyEdits(text: string, edits: TextEdit[], start = 0, end = text.length): string {
  let result = '';
  for (const edit of joinEdits(edits)) {
    result += text.slice(start, edit.start) + edit.text;
    start = edit.end;
  }
  return result + text.slice(start, end);
}
