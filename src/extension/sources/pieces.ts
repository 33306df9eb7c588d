// Large texts move in pieces, with a pause after each, so that the extension host is never held up for long.

import { setImmediate as pause } from 'node:timers/promises';
import * as vscode from 'vscode';

/** An edit makes V8 copy its piece twice in one turn, which takes 10 ms for a million characters. */
const PIECE_LENGTH = 1 << 18;

/** What a side holds. With both `text` and `bytes`, the text counts, provided that the bytes are validly encoded. */
export interface Content {
  name: string;
  text?: string[];
  bytes?: Uint8Array;
  /** Nothing else holds the bytes, so they can be handed over whole, without a copy. */
  ownsBytes?: boolean;
  isAbsent?: boolean;
}

/** For a file that is not there, so that all of the other side is added or removed. */
export function absentContent(name: string): Content {
  return { name, text: [''], isAbsent: true };
}

export async function textInPieces(document: vscode.TextDocument): Promise<string[]> {
  const { version } = document;
  const pieces: string[] = [];
  for (let start = new vscode.Position(0, 0); ; await pause()) {
    if (document.version !== version) return textInPieces(document);
    const end = document.positionAt(document.offsetAt(start) + PIECE_LENGTH);
    const piece = document.getText(new vscode.Range(start, end));
    pieces.push(piece);
    // A piece can be one short if it would have ended inside a line break.
    if (piece.length < PIECE_LENGTH - 1) return pieces;
    start = end;
  }
}

export async function holdsCharacter(pieces: string[], character: string): Promise<boolean> {
  for (const [at, piece] of pieces.entries()) {
    if (at > 0) await pause();
    if (piece.includes(character)) return true;
  }
  return false;
}

/** Pieces of bytes are the receiver's to keep. */
export function* piecesOf({ text = [], bytes, ownsBytes }: Content): Generator<string | Uint8Array> {
  for (const part of text) {
    for (let at = 0; at === 0 || at < part.length; at += PIECE_LENGTH) yield part.slice(at, at + PIECE_LENGTH);
  }
  if (bytes && ownsBytes) return yield bytes;
  // Copies, as posting a view would send the whole buffer behind it.
  for (let at = 0; bytes && (at === 0 || at < bytes.length); at += PIECE_LENGTH) {
    yield new Uint8Array(bytes.subarray(at, at + PIECE_LENGTH));
  }
}

export function sizeOf({ text, bytes }: Content): number {
  return text ? text.reduce((size, piece) => size + piece.length, 0) : bytes!.length;
}
