import type * as vscode from 'vscode';
import { textInPieces } from './pieces';

/**
 * A copy of an open document in pieces, kept in step with its edits. Asking VS Code for the text after an edit
 * makes it rebuild the edited line, which in a minified file is the whole file.
 */
export class Mirror {
  private pieces: string[] = [];
  private document: vscode.TextDocument | undefined;
  private version = 0;

  async textOf(document: vscode.TextDocument): Promise<string[]> {
    if (document !== this.document || document.version !== this.version) {
      this.pieces = await textInPieces(document);
      this.document = document;
      this.version = document.version;
    }
    return this.pieces;
  }

  /** Follows one change within one piece, as typing makes. After anything else the next read starts afresh. */
  follow({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (document !== this.document || document.version !== this.version + 1 || contentChanges.length !== 1) return;
    const [{ rangeOffset, rangeLength, text }] = contentChanges;
    let start = rangeOffset;
    let at = 0;
    for (; at < this.pieces.length - 1 && start > this.pieces[at].length; at++) start -= this.pieces[at].length;
    if (start + rangeLength > this.pieces[at].length) return;
    this.pieces = this.pieces.with(
      at,
      this.pieces[at].slice(0, start) + text + this.pieces[at].slice(start + rangeLength),
    );
    this.version = document.version;
  }
}
