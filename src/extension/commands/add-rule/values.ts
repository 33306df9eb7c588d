// Asks for the value of a rule, going by its schema alone.

import * as vscode from 'vscode';
import { MASK_FORMS, RULES, RulesError, validateRules, type RuleName, type Schema } from '../../../core';
import { plain } from '../../messages';
import { choose, type Choice } from '../pickers';

/** By the syntax of a text. */
const EXAMPLES = {
  selection: "A key such as updatedAt, or a path such as $.meta.id or $.routes[?@.name=='canary']",
  pattern: 'A key such as price, or a path such as $.items[*].price',
  member: 'A member such as id, or a path from the element such as $.profile.login',
  mask: 'A regular expression between slashes, such as /build-\\d+/',
};

/** A description for settings, as plain text. */
export function helpOf({ markdownDescription = '' }: Schema): string {
  return markdownDescription.replaceAll('`', '');
}

/**
 * `current` is what holds there now, and `selected` the path of the selected row.
 * Resolves to undefined if the person gives up.
 */
export async function askValue(name: RuleName, current: unknown, selected?: string): Promise<unknown> {
  const { schema, title, addsUp } = RULES[name];
  const type = [schema.type].flat()[0];
  const check = (value: unknown): unknown => validateRules({ [name]: value });
  if (type === 'boolean') return !current;
  if (schema.enum) {
    const choices = schema.enum.map((value, at) => ({
      label: value,
      description: value === current ? 'in force' : undefined,
      detail: schema.markdownEnumDescriptions?.[at],
      value: () => value,
    }));
    return choose(choices, title, helpOf(schema));
  }
  const off: Choice<unknown>[] = isSet(current) ? [{ label: 'Switch Off', value: () => schema.default }] : [];
  if (schema.properties) {
    const members = Object.entries(schema.properties).map(([member, its]) => {
      const make = (text: string): object => ({ ...(current as object), [member]: numberFrom(text) });
      const now = (current as Record<string, number> | null)?.[member];
      return {
        label: `${member}…`,
        detail: helpOf(its),
        value: () => ask(title, helpOf(its), make, check, now?.toString()),
      };
    });
    return choose([...members, ...off], title, 'Choose how it is measured');
  }
  const choices: Choice<unknown>[] = schema.items
    ? listChoices(name, addsUp ? [] : ((current ?? []) as string[]), check, selected)
    : [{ label: 'Change…', value: () => ask(title, helpOf(schema), numberFrom, check, current?.toString()) }];
  if (!addsUp) choices.push(...off);
  return choices.length === 1 ? choices[0].value!() : choose(choices, title, helpOf(schema));
}

export function isSet(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : (value ?? false) !== false;
}

export function askPath(title: string): Promise<string | undefined> {
  return ask(title, EXAMPLES.pattern, String, (path) => validateRules({ overrides: [{ path }] }));
}

function listChoices(
  name: RuleName,
  current: string[],
  check: (value: unknown) => unknown,
  selected: string | undefined,
): Choice<unknown>[] {
  const { schema, title } = RULES[name];
  const syntax = schema.items!.syntax!;
  const typing = (label: string, kept: string[]): Choice<unknown> => ({
    label,
    description: kept.length > 0 ? plain(`beside ${kept.join(', ')}`) : undefined,
    value: () =>
      ask(
        title,
        EXAMPLES[syntax],
        (text) => [...new Set([...kept, text])],
        check,
        syntax === 'selection' ? selected : undefined,
      ),
  });
  const named = syntax === 'mask' ? Object.keys(MASK_FORMS).filter((form) => !current.includes(form)) : [];
  return [
    ...named.map((form) => ({ label: form, value: () => [...current, form] })),
    typing(syntax === 'mask' ? 'Regular Expression…' : 'Add…', current),
    ...(current.length > 0 ? [typing('Replace…', [])] : []),
  ];
}

/** A text that is no number stays text, so that the validator can quote it. */
function numberFrom(text: string): unknown {
  return Number.isNaN(Number(text)) ? text : Number(text);
}

/** `check` throws a RulesError, which is shown beneath the box while the person types. */
async function ask<T>(
  title: string,
  prompt: string,
  make: (text: string) => T,
  check: (value: T) => unknown,
  value?: string,
): Promise<T | undefined> {
  const validateInput = (text: string): string | undefined => {
    try {
      return void (text.trim() && check(make(text.trim())));
    } catch (error) {
      if (error instanceof RulesError) return plain(error.message);
      throw error;
    }
  };
  const typed = (
    await vscode.window.showInputBox({ title, prompt, value, validateInput, ignoreFocusOut: true })
  )?.trim();
  return typed ? make(typed) : undefined;
}
