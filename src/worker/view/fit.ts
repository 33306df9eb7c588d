// Shares the width of a row among its key, its value and its note. The value is served first, the note last.

import { excerpt } from '../../core';

const LONGEST_KEY = 120;
const LEAST_KEY = 10;
/** A value gets this much, if it needs it, before a long key gets any more. */
const RESERVED_FOR_VALUE = 12;
const LEAST_VALUE = 4;
/** `: ` after a key, or the index of an element. */
const SEPARATOR = 2;
const INDEX = 4;

/** East Asian scripts take two columns a character. Emoji are two units long already. */
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g;

export interface Fit {
  key: string | undefined;
  isKeyCut: boolean;
  /** Columns for the value. */
  room: number;
}

export function fitRow(columns: number, name: string | undefined, valueLength: number, noteLength: number): Fit {
  const reserved = Math.min(valueLength, RESERVED_FOR_VALUE);
  const whole = name === undefined ? undefined : JSON.stringify(name);
  const key =
    whole === undefined
      ? undefined
      : cutMiddle(whole, Math.max(LEAST_KEY, Math.min(LONGEST_KEY, columns - SEPARATOR - reserved)));
  const left = columns - (key === undefined ? INDEX : widthOf(key.text) + SEPARATOR);
  const room = Math.max(LEAST_VALUE, Math.min(reserved, left), left - noteLength);
  return { key: key?.text, isKeyCut: key?.isCut ?? false, room };
}

export function isWiderThan(text: string, columns: number): boolean {
  return text.length > columns || widthOf(text) > columns;
}

function widthOf(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}

/** Neighbouring keys often differ only at one end or the other. */
function cutMiddle(text: string, columns: number): { text: string; isCut: boolean } {
  if (!isWiderThan(text, columns)) return { text: excerpt(text, 0, text.length), isCut: false };
  const sample = text.slice(0, columns);
  const half = Math.floor((((columns - 1) / 2) * sample.length) / widthOf(sample));
  return { text: excerpt(text, 0, half) + excerpt(text, text.length - half, text.length, ''), isCut: true };
}
