export const ARRAY_MODES = ['unordered', 'set', 'ordered', 'positional'] as const;
export type ArrayMode = (typeof ARRAY_MODES)[number];

export interface Tolerance {
  absolute?: number;
  relative?: number;
}

/** The rules that can be set for a path. `null` switches off an inherited tolerance. */
export interface ValueRules {
  arrays?: ArrayMode;
  tolerance?: Tolerance | null;
  matchBy?: string[];
  subset?: boolean;
  nullEqualsMissing?: boolean;
  ignoreCase?: boolean;
  ignoreValues?: boolean;
  timeTolerance?: number | null;
}

export interface Override extends ValueRules {
  path: string;
}

export interface Rules extends ValueRules {
  ignore?: string[];
  overrides?: Override[];
}

/** A rule, pattern or rules file that cannot be used. */
export class RulesError extends Error {
  constructor(
    message: string,
    /** The keys and indexes that lead to the fault within the rules. */
    readonly path: (string | number)[] = [],
  ) {
    super(message);
  }
}

/** Later layers win, except that `ignore` and `overrides` add up. */
export function mergeRules(layers: Rules[]): Rules {
  return Object.assign({}, ...layers, {
    ignore: [...new Set(layers.flatMap((layer) => layer.ignore ?? []))],
    overrides: layers.flatMap((layer) => layer.overrides ?? []),
  }) as Rules;
}
