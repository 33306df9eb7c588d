import { RULES } from './catalogue';
import type { Schema } from './json-schema';
import { compileMask } from './masks';
import { nearest } from './nearest';
import { parseMemberPath, parsePattern, parsePlacePattern } from './pattern';
import { RulesError, type RuleName, type Rules } from './rules';
import { RULES_SCHEMA } from './schema';

type Path = (string | number)[];

const PARSERS = { selection: parsePattern, pattern: parsePlacePattern, member: parseMemberPath, mask: compileMask };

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
  if (typeof value === 'string' && schema.syntax) return syntaxFaults(value, schema.syntax, path);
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
      'path' in properties && Object.hasOwn(RULES, name)
        ? adviceOnGlobal(name as RuleName)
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
    return `must be ${wanted}${members}, not ${spelled(value).slice(0, 60)}.`;
  }
  if (typeof value === 'number' && !(Number.isFinite(value) && value >= (schema.minimum ?? -Infinity))) {
    return `must be a finite number of ${schema.minimum} or more, not ${value}.`;
  }
  return typeof value === 'string' ? problemWithText(value, schema) : undefined;
}

/** The library's callers can pass what JSON cannot write. */
function spelled(value: unknown): string {
  try {
    return value instanceof RegExp ? String(value) : (JSON.stringify(value) ?? typeOf(value));
  } catch {
    return `this ${typeOf(value)}`;
  }
}

function problemWithText(text: string, schema: Schema): string | undefined {
  if (schema.enum && !schema.enum.includes(text)) {
    return `cannot be ${JSON.stringify(text)}. ${suggestion(text, schema.enum)}`;
  }
  return text.length < (schema.minLength ?? 0) ? 'cannot be empty.' : undefined;
}

function syntaxFaults(text: string, syntax: keyof typeof PARSERS, path: Path): RulesError[] {
  try {
    PARSERS[syntax](text);
    return [];
  } catch (error) {
    if (!(error instanceof RulesError)) throw error;
    const message = `${nameOf(path)} has a bad ${syntax === 'mask' ? 'mask' : 'pattern'}, ${JSON.stringify(text)}: ${error.message}`;
    return [new RulesError(message, path, error.offset)];
  }
}

function adviceOnGlobal(name: RuleName): string {
  return name === 'ignore'
    ? 'An override cannot ignore; put a path in the top-level "ignore" list.'
    : `An override cannot set "${name}", which holds for the whole comparison; put it at the top level.`;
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
