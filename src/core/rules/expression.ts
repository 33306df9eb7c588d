import type * as Expressions from '../on-demand/expressions';
import { RulesError } from './rules';

export type Expression = ReturnType<typeof Expressions.compile>;

/** Throws a RulesError for a bad one. */
export function compileExpression(source: string): Expression {
  const { compile } = require('../on-demand/expressions') as typeof Expressions;
  try {
    return compile(source);
  } catch (error) {
    const reason = (error as Error).message.replace(/^error parsing regexp: /, '');
    const needsBacktracking = /\(\?<?[=!]|\\[1-9k]/.test(source);
    throw new RulesError(
      `${reason}.${needsBacktracking ? ' Expressions run in linear time, so they have no look-around or back-references.' : ''}`,
    );
  }
}
