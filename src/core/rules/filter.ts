// One filter of RFC 9535, such as `?@.name == 'canary'`. json-p3 parses and evaluates it; the path around it is ours.

import type { FilterFunction, JSONPathEnvironment, JSONValue } from 'json-p3';
import type * as JsonPath from '../on-demand/jsonpath';
import { MAX_DEPTH } from '../parse/limits';
import { compileExpression, type Expression } from './expression';
import { RulesError } from './rules';

type Library = typeof JsonPath;
type Selector = InstanceType<Library['jsonpath']['selectors']['FilterSelector']>;
type RootQuery = InstanceType<Library['jsonpath']['expressions']['RootQuery']>;

const OPENING = '$[';
/** A pattern may also come from the document, and then each element can bring its own. */
const MOST_KEPT_EXPRESSIONS = 100;

export class Filter {
  private readonly environment: JSONPathEnvironment;
  private readonly selector: Selector;
  private readonly rootQueries: RootQuery[] = [];
  private readonly expressions = new Map<string, Expression | undefined>();

  /** `text` starts at the `?`. Throws a RulesError, whose offset is within `text`. */
  constructor(text: string) {
    const library = require('../on-demand/jsonpath') as Library;
    this.environment = new library.JSONPathEnvironment({ maxRecursionDepth: MAX_DEPTH + 2 });
    this.environment.functionRegister.set('match', this.linearFunction(library, 'testExact'));
    this.environment.functionRegister.set('search', this.linearFunction(library, 'test'));
    try {
      const { selectors } = this.environment.compile(`${OPENING}${text}]`).segments[0];
      if (selectors.length > 1) throw new RulesError('a filter cannot be part of a union; join conditions with ||.');
      this.selector = selectors[0] as Selector;
    } catch (error) {
      if (!(error instanceof library.JSONPathError)) throw error;
      const offset = Math.min(text.length, error.token.index - OPENING.length);
      const reason = error.message.replace(/ \('.{0,9}':\d+\)$/s, '');
      const where = offset < text.length ? `before ${JSON.stringify(text.slice(offset))}` : 'at its end';
      throw new RulesError(`in the filter, ${reason} ${where}.`, [], offset);
    }
    this.inspect(library, this.selector.expression);
  }

  /** Makes `$` stand for a document, and returns as text what the filter reads from it. */
  bindRoot(root: () => unknown): string {
    return this.rootQueries
      .map((query) => {
        // Once, not for each element. json-p3 would also take the wrong root inside a nested filter.
        const nodes = query.path.query(root() as JSONValue);
        query.evaluate = () => nodes;
        return JSON.stringify(nodes.values());
      })
      .join();
  }

  accepts(value: unknown): boolean {
    const context = { environment: this.environment, currentValue: value as JSONValue, rootValue: null };
    return Boolean(this.selector.expression.evaluate(context));
  }

  /** Finds the queries from the root, the innermost first, and checks the expressions that are written out. */
  private inspect(library: Library, part: unknown): void {
    if (typeof part !== 'object' || part === null) return;
    const { FunctionExtension, RootQuery, StringLiteral } = library.jsonpath.expressions;
    for (const [name, child] of Object.entries(part)) {
      if (name !== 'environment' && name !== 'token') this.inspect(library, child);
    }
    if (part instanceof RootQuery) this.rootQueries.push(part);
    const pattern = part instanceof FunctionExtension && part.args[1];
    if (!(pattern instanceof StringLiteral)) return;
    try {
      compileExpression(fromIRegexp(pattern.value));
    } catch (error) {
      throw new RulesError(`in the filter, ${(error as Error).message}`, [], pattern.token.index - OPENING.length);
    }
  }

  private linearFunction({ FunctionExpressionType: Type }: Library, method: 'test' | 'testExact'): FilterFunction {
    return {
      argTypes: [Type.ValueType, Type.ValueType],
      returnType: Type.LogicalType,
      call: (text: unknown, pattern: unknown) =>
        typeof text === 'string' &&
        typeof pattern === 'string' &&
        (this.expressionFor(pattern)?.[method](text) ?? false),
    };
  }

  /** A bad pattern from the document matches nothing, as the RFC says. */
  private expressionFor(pattern: string): Expression | undefined {
    if (!this.expressions.has(pattern)) {
      if (this.expressions.size === MOST_KEPT_EXPRESSIONS) this.expressions.clear();
      try {
        this.expressions.set(pattern, compileExpression(fromIRegexp(pattern)));
      } catch {
        this.expressions.set(pattern, undefined);
      }
    }
    return this.expressions.get(pattern);
  }
}

/** In RFC 9485, a dot does not match a carriage return either. */
function fromIRegexp(pattern: string): string {
  return pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]?|\./gs, (piece) => (piece === '.' ? '[^\\n\\r]' : piece));
}
