// A sentence keeps our words apart from the documents' text, so that each report can show that text safely.

import { excerpt } from '../report/preview';
import { formatCount } from '../text/counts';

export interface Code {
  code: string;
}

export type Sentence = (string | Code)[];

const LONGEST_CODE = 200;
const MOST_NAMED = 4;

export function code(text: string): Code {
  return { code: excerpt(text, 0, LONGEST_CODE) };
}

/** A template tag. Numbers are counts. */
export function say(words: TemplateStringsArray, ...values: (string | number | Code | Sentence)[]): Sentence {
  const sentence: Sentence = [];
  const add = (part: string | Code): void => {
    if (typeof part === 'string' && typeof sentence.at(-1) === 'string') sentence.push(`${sentence.pop()}${part}`);
    else if (part !== '') sentence.push(part);
  };
  words.forEach((word, at) => {
    const value = values[at] ?? '';
    add(word);
    if (Array.isArray(value)) value.forEach(add);
    else add(typeof value === 'number' ? formatCount(value) : value);
  });
  return sentence;
}

export function joined(parts: Sentence[], separator: string, last = separator): Sentence {
  return parts.reduce((all, part, at) => say`${all}${at === parts.length - 1 ? last : separator}${part}`);
}

/** `a`, `b` and `c`; or `a`, `b`, `c` and 7 more. */
export function named(names: string[]): Sentence {
  const shown = names.length > MOST_NAMED ? names.slice(0, MOST_NAMED - 1) : names;
  const parts: Sentence[] = shown.map((name) => [code(name)]);
  if (shown.length < names.length) parts.push(say`${names.length - shown.length} more`);
  return joined(parts, ', ', ' and ');
}

/** `, 85 times`, or nothing for once. */
export function times(count: number): Sentence {
  return count > 1 ? say`, ${count} times` : [];
}

export function sentenceText(sentence: Sentence, quote = (text: string): string => `\`${text}\``): string {
  return sentence.map((part) => (typeof part === 'string' ? part : quote(part.code))).join('');
}
