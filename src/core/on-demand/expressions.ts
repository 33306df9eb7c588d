// Regular expressions that run in linear time. A rules file in a cloned repository runs with no command.

import { RE2JS } from 're2js';

export function compile(source: string): RE2JS {
  return RE2JS.compile(RE2JS.translateRegExp(source));
}
