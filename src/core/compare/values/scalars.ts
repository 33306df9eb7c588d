import type { JsonDocument } from '../../parse/document';
import { Kind } from '../../parse/node-table';
import type { Scope } from '../../rules/scope';
import { canonicalNumber, toDouble } from './decimal';
import { instantOf } from './timestamps';
import { QUICK_ERROR, within, withinByDoubles, type Limits } from './tolerance';

export type ScalarExcuse = 'tolerance' | 'timeTolerance' | 'ignoreCase' | 'ignoreValues';

/** Compares two scalars of one type, and names the rule that excuses their difference if one does. */
export function compareScalars(
  left: JsonDocument,
  a: number,
  right: JsonDocument,
  b: number,
  scope: Scope,
): 'same' | 'different' | ScalarExcuse {
  if (left.hash[a] === right.hash[b] && sameValue(left, a, right, b)) return 'same';
  if (scope.ignoreValues) return 'ignoreValues';
  if (left.kind[a] === Kind.Number) {
    return scope.tolerance && numbersWithin(left, a, right, b, scope.tolerance) ? 'tolerance' : 'different';
  }
  if (left.kind[a] !== Kind.String) return 'different';
  if (scope.ignoreCase && foldCase(left.string(a)) === foldCase(right.string(b))) return 'ignoreCase';
  return scope.timeTolerance && instantsWithin(left.string(a), right.string(b), scope.timeTolerance)
    ? 'timeTolerance'
    : 'different';
}

/** Whether two nodes have the same source text, which makes them equal under any rules. */
export function sameText(left: JsonDocument, a: number, right: JsonDocument, b: number): boolean {
  if (left.hash[a] !== right.hash[b]) return false;
  const leftStart = left.start[a];
  const rightStart = right.start[b];
  const length = left.end[a] - leftStart;
  if (length !== right.end[b] - rightStart || left.isRecordList(a) !== right.isRecordList(b)) return false;
  if (length > LONGEST_COMPARED_BY_CHARACTER) return left.source(a) === right.source(b);
  for (let i = 0; i < length; i++) {
    if (left.text.charCodeAt(leftStart + i) !== right.text.charCodeAt(rightStart + i)) return false;
  }
  return true;
}

/** Past this, slicing and comparing natively is quicker than a loop. */
const LONGEST_COMPARED_BY_CHARACTER = 16;

/** Whether two scalars of one type are equal with no rule's help. */
export function sameValue(left: JsonDocument, a: number, right: JsonDocument, b: number): boolean {
  if (sameText(left, a, right, b)) return true;
  if (left.kind[a] === Kind.String) return left.string(a).normalize() === right.string(b).normalize();
  return left.kind[a] === Kind.Number && canonicalNumber(left.source(a)) === canonicalNumber(right.source(b));
}

export function doubleOf(document: JsonDocument, node: number): number {
  return toDouble(document.text, document.start[node], document.end[node]);
}

/** Unicode's full case folding, by way of both mappings. Dotless ı stays apart from i, as it does there. */
export function foldCase(text: string): string {
  const lower = text.normalize().toLowerCase();
  return (
    lower.includes('ı') ? lower.replace(/[^ı]+/g, (part) => part.toUpperCase()) : lower.toUpperCase()
  ).normalize();
}

function numbersWithin(left: JsonDocument, a: number, right: JsonDocument, b: number, limits: Limits): boolean {
  if (!left.isFiniteNumber(a) || !right.isFiniteNumber(b)) return false;
  return (
    withinByDoubles(doubleOf(left, a), doubleOf(right, b), limits, QUICK_ERROR) ??
    within(left.source(a), right.source(b), limits)
  );
}

function instantsWithin(left: string, right: string, limits: Limits): boolean {
  const a = instantOf(left);
  const b = instantOf(right);
  if (a === undefined || b === undefined) return false;
  return a === b || within(a, b, limits);
}
