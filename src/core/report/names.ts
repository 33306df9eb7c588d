// What a person calls a record: its title or name, where its path holds only an id or an index.

import type { Comparison } from '../compare/comparison';
import type { Place, Side } from '../compare/place';
import type { JsonDocument } from '../parse/document';
import { Kind, NONE } from '../parse/node-table';
import { printable } from '../text/printable';
import { cutToWidth } from '../text/width';
import { identityLabel, keyOf, pathStep } from './paths';

/** Best first, in lower case without `_` and `-`. */
const NAME_KEYS = ['title', 'displayname', 'name', 'fullname', 'label', 'caption', 'subject', 'summary', 'username'];
/** Failing those, `productName` and the like. */
const NAME_ENDING = /[a-z](Name|Title)$|[a-z][ _-](name|title)$/;
/** Where Kubernetes, GeoJSON and JSON:API keep the name. */
const WRAPPERS = new Set(['metadata', 'properties', 'attributes', 'fields']);
/** A number, or hex digits as in a UUID or a hash, perhaps after a short prefix. */
const OPAQUE = /^[a-z]{0,8}[_:-]?\d+$|^(?=.*\d)([a-z]{1,8}[_:-])?[\da-f][\da-f.-]{6,}$|^(?=(.*\d){3})[\w-]{16,}$/i;
const MOST_MEMBERS_SEEN = 200;
const WIDEST_NAME = 40;

/** On one side, whole. Undefined if the place is no record, or its step in a path already says as much. */
export function recordName(comparison: Comparison, place: Place, side: Side): string | undefined {
  const document = comparison[side];
  const node = place[side];
  if (!place.parent || node === NONE || document.kind[node] !== Kind.Object) return undefined;
  const key = keyOf(comparison, place);
  if (key !== undefined && !OPAQUE.test(key)) return undefined;
  const member = nameMember(document, node, true);
  if (member === NONE) return undefined;
  const name = document.string(member).trim();
  const isInPath =
    key === name || identityLabel(comparison, place)?.includes(document.source(member).slice(0, WIDEST_NAME));
  return isInPath ? undefined : name;
}

/** The newer name, ready to show. */
export function nameLabel(comparison: Comparison, place: Place): string | undefined {
  const name = recordName(comparison, place, place.right === NONE ? 'left' : 'right');
  return name && `“${printable(cutToWidth(name, WIDEST_NAME))}”`;
}

/** `panels[id=77 “CPU Usage”].title`. With `below`, only the part beneath that ancestor. */
export function namedPath(comparison: Comparison, place: Place, below?: Place): string {
  let path = '';
  for (let at = place; at.parent && at !== below; at = at.parent) {
    const [step, name] = [pathStep(comparison, at), nameLabel(comparison, at)];
    path = (!name ? step : step.endsWith(']') ? `${step.slice(0, -1)} ${name}]` : `${step} ${name}`) + path;
  }
  return path.startsWith('.') ? path.slice(1) : path || '$';
}

function nameMember(document: JsonDocument, object: number, looksInWrappers: boolean): number {
  let [best, bestRank, wrapper] = [NONE, Infinity, NONE];
  const { next, kind } = document;
  for (let child = object + 1, seen = 0; child < next[object] && seen++ < MOST_MEMBERS_SEEN; child = next[child]) {
    if (kind[child] === Kind.Object && WRAPPERS.has(document.name(child))) wrapper = child;
    const rank = kind[child] === Kind.String ? rankOf(document.name(child)) : Infinity;
    if (rank < bestRank && isReadable(document.string(child))) [best, bestRank] = [child, rank];
  }
  return best === NONE && looksInWrappers && wrapper !== NONE ? nameMember(document, wrapper, false) : best;
}

function rankOf(key: string): number {
  const rank = NAME_KEYS.indexOf(key.toLowerCase().replace(/[_-]/g, ''));
  return rank >= 0 ? rank : NAME_ENDING.test(key) ? NAME_KEYS.length : Infinity;
}

function isReadable(name: string): boolean {
  return name.trim() !== '' && !/^(?=.*\d)[\da-f.-]{12,}$/i.test(name);
}
