import type { Schema } from './json-schema';
import { compileMask } from './masks';
import { nearest } from './nearest';
import { parseMemberPath, parsePattern } from './pattern';
import { RulesError, type Rules } from './rules';
import { RULES_SCHEMA } from './schema';

type Path = (string | number)[];

const TYPE_PHRASES = {
  string: 'a string',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

/** Returns `value` as rules, or throws the first fault in it. */
export function validateRules(value: unknown): Rules {
  const [fault] = findFaults(value, RULES_SCHEMA);
  if (fault) throw fault;
  return value as Rules;
}

export function findFaults(value: unknown, schema: Schema, path: Path = []): RulesError[] {
  const problem = problemWith(value, schema);
  if (problem) return [new RulesError(`${nameOf(path)} ${problem}`, path)];
  if (Array.isArray(value)) return value.flatMap((item, index) => findFaults(item, schema.items!, [...path, index]));
  return typeOf(value) === 'object' ? faultsInMembers(value as Record<string, unknown>, schema, path) : [];
}

function faultsInMembers(
  members: Record<string, unknown>,
  { properties = {}, required = [] }: Schema,
  path: Path,
): RulesError[] {
  const faults = Object.entries(members).flatMap(([name, member]) => {
    if (Object.hasOwn(properties, name)) {
      return member === undefined ? [] : findFaults(member, properties[name], [...path, name]);
    }
    const where = path.length > 0 ? ` in ${nameOf(path)}` : '';
    const advice =
      name === 'ignore' && 'path' in properties
        ? 'An override cannot ignore; put a path in the top-level "ignore" list.'
        : suggestion(name, Object.keys(properties));
    return [new RulesError(`Unknown rule ${JSON.stringify(name)}${where}. ${advice}`, [...path, name])];
  });
  const missing = required.filter((name) => members[name] === undefined);
  return [...faults, ...missing.map((name) => new RulesError(`${nameOf(path)} needs a "${name}".`, path))];
}

function problemWith(value: unknown, schema: Schema): string | undefined {
  const types = [schema.type].flat();
  if (!types.some((type) => type === typeOf(value))) {
    const members =
      schema.properties && types.includes('null') ? ` with ${quoted(Object.keys(schema.properties)).join(' or ')}` : '';
    const wanted = schema.enum
      ? `one of ${quoted(schema.enum).join(', ')}`
      : TYPE_PHRASES[types[0] as keyof typeof TYPE_PHRASES];
    return `must be ${wanted}${members}, not ${JSON.stringify(value)?.slice(0, 60)}.`;
  }
  if (typeof value === 'number' && !(Number.isFinite(value) && value >= (schema.minimum ?? -Infinity))) {
    return `must be a finite number of ${schema.minimum} or more, not ${value}.`;
  }
  return typeof value === 'string' ? problemWithText(value, schema) : undefined;
}

function problemWithText(text: string, schema: Schema): string | undefined {
  if (schema.enum && !schema.enum.includes(text)) {
    return `cannot be ${JSON.stringify(text)}. ${suggestion(text, schema.enum)}`;
  }
  if (text.length < (schema.minLength ?? 0)) return 'cannot be empty.';
  try {
    if (schema.syntax === 'pattern') parsePattern(text);
    if (schema.syntax === 'member') parseMemberPath(text);
    if (schema.syntax === 'mask') compileMask(text);
  } catch (error) {
    if (!(error instanceof RulesError)) throw error;
    return `has a bad ${schema.syntax === 'mask' ? 'mask' : 'pattern'}, ${JSON.stringify(text)}: ${error.message}`;
  }
  return undefined;
}

function suggestion(typed: string, valid: readonly string[]): string {
  const meant = nearest(typed, valid);
  return meant ? `Did you mean "${meant}"?` : `Valid here: ${quoted(valid).join(', ')}.`;
}

function quoted(names: readonly string[]): string[] {
  return names.map((name) => `"${name}"`);
}

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

function nameOf(path: Path): string {
  if (path.length === 0) return 'The rules';
  return `"${path.map((step, i) => (typeof step === 'number' ? `[${step}]` : i > 0 ? `.${step}` : step)).join('')}"`;
}
