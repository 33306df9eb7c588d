// Ways to write out users' text so that all of it can be seen, and none of it acts.

import { lazyPattern } from './unicode';

/** Control characters, line separators, and the marks that reorder or hide text. */
const UNPRINTABLE = /[^ -~\u00a0-\uffff]|[\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff]/g;
/** All but ASCII, Latin letters, kana, Han and Hangul syllables. */
const NOT_EVIDENT = /[^ -~\u00c0-\u017f\u3001\u3002\u3041-\u3096\u30a1-\u30fc\u4e00-\u9fff\uac00-\ud7a3]/;
/** Most texts have none of these, and looking is much quicker than replacing. */
const MAY_NEED_ESCAPE = /[^ !#-[\]-~\u00a0-\u061b\u2070-\ud7ff]/;
const NOT_ASCII = /[^ -~]/g;

const unseen = lazyPattern('\\p{Default_Ignorable_Code_Point}', 'gu');
const spaces = lazyPattern('\\p{Zs}', 'gu');
/** Cyrillic and Greek letters and hyphens, above the ASCII that fonts draw the same. */
const TWINS = [
  '\u0430\u0435\u043e\u0440\u0441\u0443\u0445\u0456\u0458\u0455\u03bf\u2010\u2011\u2212',
  'aeopcyxijso---',
  '\u0410\u0412\u0415\u041a\u041c\u041d\u041e\u0420\u0421\u0422\u0425',
  'ABEKMHOPCTX',
  '\u0391\u0392\u0395\u0396\u0397\u0399\u039a\u039c\u039d\u039f\u03a1\u03a4\u03a5\u03a7',
  'ABEZHIKMNOPTYX',
];
const [FOREIGN, ASCII] = [TWINS[0] + TWINS[2] + TWINS[4], TWINS[1] + TWINS[3] + TWINS[5]];

function escaped(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escaped);
}

/** As it would stand between the quotes of a JSON string. */
export function inQuotes(text: string): string {
  return MAY_NEED_ESCAPE.test(text) ? printable(JSON.stringify(text).slice(1, -1)) : text;
}

/** With an escape for all that is not ASCII. */
export function spelledOut(text: string): string {
  return text.replace(NOT_ASCII, escaped);
}

/** Whether two texts that differ would still be drawn the same, such as with a no-break space for a space. */
export function looksAlike(a: string, b: string): boolean {
  return (mayDeceive(a) || mayDeceive(b)) && appearance(a) === appearance(b);
}

/** False for a text that can be read as it stands, and that no other such text looks like. */
export function mayDeceive(text: string): boolean {
  return NOT_EVIDENT.test(text);
}

function appearance(text: string): string {
  return text
    .replace(unseen(), '')
    .replace(spaces(), ' ')
    .normalize('NFD')
    .replace(NOT_ASCII, (char) => ASCII[FOREIGN.indexOf(char)] ?? char);
}
