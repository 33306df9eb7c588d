// Patterns: key names with `*`, and JSONPath (RFC 9535) without slices and negative indexes.

import { Filter } from './filter';
import { RulesError } from './rules';

export type Selector =
  | { type: 'name'; name: string }
  | { type: 'index'; index: number }
  | { type: 'wildcard' }
  | { type: 'union'; names: string[] }
  | { type: 'filter'; filter: Filter }
  /** A key name, split at each `*`. */
  | { type: 'glob'; parts: string[] };

export interface Segment {
  selector: Selector;
  /** `..`: the selector is tried at every depth below. */
  descendant: boolean;
}

/** Names and indexes that lead from an array element to one value in it. */
export type MemberPath = (string | number)[];

// Wider than the RFC, which would need brackets for `$.content-type`, `$.$ref` or `$.200`.
const SHORTHAND = /^[\w$@\-\u0080-\uffff]+/;
const STRICT_SHORTHAND = /^[A-Za-z_\u00a0-\ud7ff][\w\u00a0-\ud7ff]*$/;
const BLANKS = /^[ \t\r\n]*/;
const COMMA = /^[ \t\r\n]*,[ \t\r\n]*/;
const QUOTED = /^(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")/s;

function isJsonPath(text: string): boolean {
  return text === '$' || text.startsWith('$.') || text.startsWith('$[');
}

export function parsePattern(text: string): Segment[] {
  if (isJsonPath(text)) return new PathParser(text).segments();
  const selector: Selector = text.includes('*')
    ? { type: 'glob', parts: text.split('*') }
    : { type: 'name', name: text };
  return [{ selector, descendant: true }];
}

/** For an override. Its rules must be the same on both sides, so it selects by place alone. */
export function parsePlacePattern(text: string): Segment[] {
  const segments = parsePattern(text);
  for (const { type } of segments.map(({ selector }) => selector)) {
    if (type === 'filter' || type === 'union') {
      throw new RulesError(`${type}s work only in "ignore" and "only", not in "overrides".`);
    }
  }
  return segments;
}

export function parseMemberPath(text: string): MemberPath {
  if (!isJsonPath(text)) return [text];
  return parsePattern(text).map(({ selector, descendant }) => {
    if (!descendant && selector.type === 'name') return selector.name;
    if (!descendant && selector.type === 'index') return selector.index;
    throw new RulesError('an identity is one value, so its path cannot hold "*", "..", a filter or a union.');
  });
}

/** With `fold`, names match when it makes them equal. */
export function selectsName(selector: Selector, name: string, fold = (text: string): string => text): boolean {
  if (selector.type === 'name') return fold(selector.name) === fold(name);
  if (selector.type === 'union') return selector.names.map(fold).includes(fold(name));
  if (selector.type === 'glob') return matchesGlob(selector.parts.map(fold), fold(name));
  return selector.type === 'wildcard';
}

function matchesGlob(parts: string[], name: string): boolean {
  const last = parts[parts.length - 1];
  if (!name.startsWith(parts[0]) || !name.endsWith(last)) return false;
  let offset = parts[0].length;
  for (const part of parts.slice(1, -1)) {
    const found = name.indexOf(part, offset);
    if (found < 0) return false;
    offset = found + part.length;
  }
  return offset <= name.length - last.length;
}

/** For a key pattern that looks like a path without its `$`, such as `a.b` or `a[*].b`: that path. */
export function pathMeantBy(text: string): string | undefined {
  if (isJsonPath(text) || !/[.[]/.test(text)) return undefined;
  const path = /^[.[]/.test(text) ? `$${text}` : `$.${text}`;
  try {
    parsePlacePattern(path);
    return path;
  } catch {
    return undefined;
  }
}

/** The JSONPath segment that selects the member `name`. */
export function nameSegment(name: string): string {
  return STRICT_SHORTHAND.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
}

/** The pattern that selects the key `name` at any depth, and nothing else. */
export function keyPattern(name: string): string {
  return name === '' || name.includes('*') || isJsonPath(name) ? `$..[${JSON.stringify(name)}]` : name;
}

/** How `matchBy` names the member `name`. */
export function memberPattern(name: string): string {
  return isJsonPath(name) ? `$${nameSegment(name)}` : name;
}

class PathParser {
  private rest: string;

  constructor(private readonly text: string) {
    this.rest = text.slice(1);
  }

  segments(): Segment[] {
    const segments: Segment[] = [];
    while (this.rest !== '') {
      this.take(BLANKS);
      const dots = this.take(/^\.{0,2}/)!.length;
      const bracketed = dots !== 1 && this.take(/^\[/) !== undefined;
      if (dots === 0 && !bracketed) throw this.expected(`"." or "[" (write an unusual key as ['a key'])`);
      segments.push({ selector: bracketed ? this.bracketed() : this.shorthand(), descendant: dots === 2 });
    }
    return segments;
  }

  private shorthand(): Selector {
    if (this.take(/^\*/)) return { type: 'wildcard' };
    const name = this.take(SHORTHAND);
    if (name === undefined) throw this.expected('a name or "*"');
    return { type: 'name', name };
  }

  private bracketed(): Selector {
    this.take(BLANKS);
    if (this.rest.startsWith('?')) return this.filter();
    if (/^(-?\d+)?\s*:/.test(this.rest)) throw new RulesError('slices are not supported.');
    if (/^-\d/.test(this.rest)) throw new RulesError('negative indexes are not supported.');
    const selectors = [this.selector()];
    while (this.take(COMMA)) selectors.push(this.selector());
    this.take(BLANKS);
    const names = selectors.flatMap((selector) => (selector.type === 'name' ? selector.name : []));
    if (selectors.length > Math.max(1, names.length)) {
      throw new RulesError('a union can hold only names; write one pattern for each of the others.');
    }
    if (!this.take(/^\]/)) throw this.expected('"]"');
    return selectors.length > 1 ? { type: 'union', names } : selectors[0];
  }

  private filter(): Selector {
    const start = this.text.length - this.rest.length;
    for (let depth = 1; depth > 0;) {
      const piece = this.take(QUOTED) ?? this.take(/^./s);
      if (piece === undefined) throw this.expected('"]"');
      depth += piece === '[' ? 1 : piece === ']' ? -1 : 0;
    }
    try {
      return { type: 'filter', filter: new Filter(this.text.slice(start, -this.rest.length - 1)) };
    } catch (error) {
      throw error instanceof RulesError ? new RulesError(error.message, [], start + (error.offset ?? 0)) : error;
    }
  }

  private selector(): Selector {
    if (this.take(/^\*/)) return { type: 'wildcard' };
    const index = this.take(/^(0|[1-9]\d{0,14})(?!\d)/);
    if (index !== undefined) return { type: 'index', index: Number(index) };
    const quoted = this.take(QUOTED);
    if (quoted === undefined) throw this.expected('a quoted name, an index or "*"');
    const asJson = quoted
      .slice(1, -1)
      .replace(/\\.|"/gs, (piece) => (piece === "\\'" ? "'" : piece === '"' ? '\\"' : piece));
    try {
      return { type: 'name', name: JSON.parse(`"${asJson}"`) as string };
    } catch {
      throw new RulesError(`${quoted} has a bad escape or an unescaped control character.`);
    }
  }

  private take(token: RegExp): string | undefined {
    const text = token.exec(this.rest)?.[0];
    this.rest = this.rest.slice(text?.length ?? 0);
    return text;
  }

  private expected(what: string): RulesError {
    return new RulesError(`expected ${what} ${this.rest ? `before ${JSON.stringify(this.rest)}` : 'at the end'}.`);
  }
}
