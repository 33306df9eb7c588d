// The seam where a scalar is read as what it stands for. A value is read on its own, before it meets the other
// side, so that equality, hashes, identities and the indexes all agree, and none of them knows a rule by name.

import type { JsonDocument } from '../../parse/document';
import { hashText, mix } from '../../parse/hash';
import { Kind } from '../../parse/node-table';
import { Tokens } from '../../parse/tokens';
import type { HidingRule } from '../../rules/catalogue';
import type { Scope } from '../../rules/scope';
import { doubleOf, sameValue } from '../values/scalars';
import { QUICK_ERROR, within, withinByDoubles, type Limits } from '../values/tolerance';
import { Form, Meaning } from './meaning';
import { asNumber, STRING_STEPS, type Step } from './string-steps';

/** The hash of every value that has limits, since any of them may equal any other of its form. */
const TOLERATED = 0x7013;

interface Reading {
  steps: { rule: HidingRule; step: Step }[];
  /** The rule, if one is on, that keeps nothing of a scalar but its kind. */
  blindedBy: HidingRule | undefined;
}

/** Reads the scalars of one document. Those that no step can alter are taken straight from its table. */
export class ScalarReader {
  /** By the id of a scope's rules. */
  private readonly readings: Reading[] = [];
  /** By node, for strings. */
  private meanings: (Meaning | undefined)[] | undefined = undefined;

  constructor(
    private readonly document: JsonDocument,
    root: Scope,
  ) {
    // Code that was compiled for one side would otherwise be thrown away when the other starts with no reading.
    this.newReading(root);
  }

  kindOf(node: number, scope: Scope): Kind {
    return this.isReread(node, scope) ? this.meaningOf(node, scope).kind : this.document.kind[node];
  }

  /** The same for any two scalars that are equal. */
  hash(node: number, scope: Scope): number {
    if (this.readingOf(scope).blindedBy) return this.kindOf(node, scope);
    if (this.isReread(node, scope)) return this.meaningOf(node, scope).hash;
    const { document } = this;
    const isTolerated = scope.tolerance && document.kind[node] === Kind.Number && document.isFiniteNumber(node);
    return isTolerated ? TOLERATED + Form.Number : document.hash[node];
  }

  /** Set if the scalar stands for a number or an instant that equals others within these limits. */
  limitsOf(node: number, scope: Scope): Limits | undefined {
    const { document } = this;
    if (this.readingOf(scope).blindedBy) return undefined;
    if (this.isReread(node, scope)) return this.meaningOf(node, scope).limits;
    return document.kind[node] === Kind.Number && document.isFiniteNumber(node) ? scope.tolerance : undefined;
  }

  /** Undefined for a literal, and where nothing but the kind counts. */
  formOf(node: number, scope: Scope): Form | undefined {
    const { document } = this;
    if (this.readingOf(scope).blindedBy) return undefined;
    if (this.isReread(node, scope)) return this.meaningOf(node, scope).form;
    if (document.kind[node] === Kind.String) return Form.Text;
    return document.kind[node] === Kind.Number && document.isFiniteNumber(node) ? Form.Number : undefined;
  }

  /** For a number or an instant. */
  doubleOf(node: number, scope: Scope): number {
    return this.document.kind[node] === Kind.Number
      ? doubleOf(this.document, node)
      : Number(this.meaningOf(node, scope).text);
  }

  /** For a string. */
  textOf(node: number, scope: Scope): string {
    const meaning = this.isReread(node, scope) ? this.meaningOf(node, scope) : undefined;
    return meaning?.isText ? meaning.text : this.document.string(node);
  }

  /** Whether the rules excuse a change to this member, and not to any value in its place beside it. */
  isExcusedAlone(member: number, scope: Scope, objectScope: Scope): boolean {
    const excuses = (each: Scope): boolean =>
      this.readingOf(each).blindedBy !== undefined || this.limitsOf(member, each) !== undefined;
    return this.formOf(member, scope) === Form.Masked || (excuses(scope) && !excuses(objectScope));
  }

  isEmpty(string: number, scope: Scope): boolean {
    const { start, end } = this.document;
    return this.isReread(string, scope) ? this.meaningOf(string, scope).text === '' : end[string] - start[string] === 2;
  }

  /** The same for any two scalars of which `isSame` holds. */
  valueHash(node: number, scope: Scope): number {
    if (!this.isReread(node, scope)) return this.document.hash[node];
    const meaning = this.meaningOf(node, scope);
    return meaning.limits ? hashOf(meaning) : meaning.hash;
  }

  /** Whether two scalars stand for the very same value, as identities must. */
  isSame(a: number, other: ScalarReader, b: number, scope: Scope): boolean {
    if (this.isWrittenAlike(a, other, b)) return true;
    const isReread = this.isReread(a, scope) || other.isReread(b, scope);
    return isReread && this.meaningOf(a, scope).isSameAs(other.meaningOf(b, scope));
  }

  /** Whether the scalar `a` of this document equals the scalar `b` of another. */
  equals(a: number, other: ScalarReader, b: number, scope: Scope): boolean {
    const left = this.document;
    const right = other.document;
    const isOneKind = left.kind[a] === right.kind[b];
    if (this.isWrittenAlike(a, other, b)) return true;
    if (this.readingOf(scope).blindedBy) return this.kindOf(a, scope) === other.kindOf(b, scope);
    if (this.isReread(a, scope) || other.isReread(b, scope)) {
      return this.meaningOf(a, scope).equals(other.meaningOf(b, scope));
    }
    const limits = scope.tolerance;
    if (!limits || !isOneKind || left.kind[a] !== Kind.Number) return false;
    if (!left.isFiniteNumber(a) || !right.isFiniteNumber(b)) return false;
    return (
      withinByDoubles(doubleOf(left, a), doubleOf(right, b), limits, QUICK_ERROR) ??
      within(left.source(a), right.source(b), limits)
    );
  }

  /** The rule that makes two equal scalars so, if they need one. Of several, it is the last one needed. */
  excuse(a: number, other: ScalarReader, b: number, scope: Scope): HidingRule | undefined {
    const left = this.document;
    const right = other.document;
    const isOneKind = left.kind[a] === right.kind[b];
    if (this.isWrittenAlike(a, other, b)) return undefined;
    const { steps, blindedBy } = this.readingOf(scope);
    if (blindedBy) return blindedBy;
    if (isOneKind && left.kind[a] === Kind.Number) return 'tolerance';
    const mine = this.meaningOf(a, scope);
    const theirs = other.meaningOf(b, scope);
    if (mine.limits && !mine.isSameAs(theirs)) return mine.limitedBy;
    const altering = mine.alteredBy | theirs.alteredBy;
    const suffice = (count: number): boolean =>
      altering >> count === 0 || this.read(a, scope, count).isSameAs(other.read(b, scope, count));
    return steps.find((_, at) => altering & (1 << at) && suffice(at + 1))?.rule;
  }

  meaningOf(node: number, scope: Scope): Meaning {
    if (!this.isReread(node, scope)) return this.read(node, scope);
    const known = (this.meanings ??= new Array<Meaning>(this.document.nodeCount))[node];
    return known?.rulesId === scope.rulesId ? known : (this.meanings[node] = this.read(node, scope));
  }

  private isWrittenAlike(a: number, { document: right }: ScalarReader, b: number): boolean {
    const left = this.document;
    return left.hash[a] === right.hash[b] && left.kind[a] === right.kind[b] && sameValue(left, a, right, b);
  }

  private isReread(node: number, scope: Scope): boolean {
    return this.document.kind[node] === Kind.String && this.readingOf(scope).steps.length > 0;
  }

  private read(node: number, scope: Scope, stepCount = Infinity): Meaning {
    const { document } = this;
    const kind: Kind = document.kind[node];
    const text = kind === Kind.String ? document.string(node).normalize() : document.source(node);
    const meaning = new Meaning(scope.rulesId, kind, text);
    if (kind === Kind.Number && document.isFiniteNumber(node)) asNumber(meaning, scope);
    const { steps } = this.readingOf(scope);
    for (let at = 0; kind === Kind.String && at < steps.length && at < stepCount && meaning.isText; at++) {
      if (steps[at].step(meaning)) meaning.alteredBy |= 1 << at;
    }
    if (meaning.limits) meaning.hash = TOLERATED + meaning.form;
    else meaning.hash = meaning.alteredBy ? hashOf(meaning) : document.hash[node];
    return meaning;
  }

  private readingOf(scope: Scope): Reading {
    return this.readings[scope.rulesId] ?? this.newReading(scope);
  }

  private newReading(scope: Scope): Reading {
    return (this.readings[scope.rulesId] = {
      steps: STRING_STEPS.filter(([rule]) => scope.has(rule)).map(([rule, make]) => ({ rule, step: make(scope) })),
      blindedBy: scope.has('ignoreValues') ? 'ignoreValues' : undefined,
    });
  }
}

let digits = new Uint8Array(64);

/** As the reader would hash the value, had it been written so. */
function hashOf({ form, text, tokens }: Meaning): number {
  if (form === Form.Masked) return mix(hashText(tokens), hashText(text));
  if (form === Form.Text) return hashText(text);
  if (text.length >= digits.length) digits = new Uint8Array(text.length + 1);
  for (let at = 0; at < text.length; at++) digits[at] = text.charCodeAt(at);
  digits[text.length] = 0;
  return new Tokens(text, digits).number();
}
