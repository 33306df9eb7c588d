// `embeddedJson`: finds the strings that hold JSON, and gives a document in which they are containers.

import { Char } from '../../parse/chars';
import type { JsonDocument } from '../../parse/document';
import { ExpandedDocument } from '../../parse/expanded-document';
import { InputError } from '../../parse/input-error';
import { MAX_DEPTH } from '../../parse/limits';
import { Kind, SHADOWED } from '../../parse/node-table';
import { readDocument } from '../../parse/reader';
import type { Side } from '../../parse/side';
import type { Scope } from '../../rules/scope';
import { holdsJson } from '../../text/formatted-json';

/** Spares most other texts an exception. */
const LOOKS_LIKE_JSON = /^[ \t\r\n]*(?:\{[ \t\r\n]*["}]|\[[ \t\r\n]*[-\d"[\]{tfn])/;
const MAY_HOLD_MORE = /" *[\\[{]/;

/** Throws an InputError if the levels inside a string make the document too deep. */
export function withEmbeddedJson(document: JsonDocument, root: Scope, side: Side): JsonDocument {
  if (document.isAbsent || !root.whole.mentions('embeddedJson')) return document;
  // One round for each level of strings within strings. All of a round are read together, as JSON Lines.
  for (let from = 0; ;) {
    const search = new HostSearch(document, from, side);
    search.visit(document.root, root, 0);
    if (search.nodes.length === 0) return document;
    const contents = search.contents.join('\n');
    from = document.text.length;
    document = ExpandedDocument.of(document, readDocument(contents), search);
    if (!MAY_HOLD_MORE.test(contents)) return document;
  }
}

class HostSearch {
  readonly nodes: number[] = [];
  readonly starts: number[] = [];
  readonly contents: string[] = [];
  private length = 0;

  constructor(
    private readonly document: JsonDocument,
    /** Strings before this offset were tried in an earlier round. */
    private readonly from: number,
    private readonly side: Side,
  ) {}

  visit(node: number, scope: Scope, depth: number): void {
    const { document } = this;
    const { kind, next, key } = document;
    if (kind[node] === Kind.String) {
      if (document.start[node] >= this.from && scope.has('embeddedJson')) this.tryString(node, depth);
    } else if (kind[node] >= Kind.Array && (!scope.settled || scope.has('embeddedJson'))) {
      const below = document.isRecordList(node) ? depth : depth + 1;
      for (let child = node + 1, index = 0; child < next[node]; child = next[child], index++) {
        if (key[child] === SHADOWED) continue;
        this.visit(child, kind[node] === Kind.Array ? scope.element(index) : scope.member(document.name(child)), below);
      }
    }
  }

  private tryString(node: number, depth: number): void {
    const { document } = this;
    const first = document.text.charCodeAt(document.start[node] + 1);
    if (first !== Char.OpenBrace && first !== Char.OpenBracket && first !== Char.Space && first !== Char.Backslash) {
      return;
    }
    const content = document.string(node);
    // Our own reader would also let comments, trailing commas and NaN pass.
    if (!LOOKS_LIKE_JSON.test(content) || !holdsJson(content)) return;
    if (depth + content.length / 2 > MAX_DEPTH && depth + depthOf(content) > MAX_DEPTH) {
      const message = `With the JSON inside this string, the document is nested deeper than the limit of ${MAX_DEPTH.toLocaleString('en-US')} levels.`;
      throw new InputError('too-deep', message, document.lines.positionOf(document.start[node]), this.side);
    }
    this.nodes.push(node);
    this.starts.push(this.length);
    this.contents.push(content);
    this.length += content.length + 1;
  }
}

function depthOf(json: string): number {
  let deepest = 0;
  for (let at = 0, depth = 0, isInString = false; at < json.length; at++) {
    const char = json.charCodeAt(at);
    if (char === Char.Backslash) at++;
    else if (char === Char.Quote) isInString = !isInString;
    else if (isInString) continue;
    else if (char === Char.OpenBrace || char === Char.OpenBracket) deepest = Math.max(deepest, ++depth);
    else if (char === Char.CloseBrace || char === Char.CloseBracket) depth--;
  }
  return deepest;
}
