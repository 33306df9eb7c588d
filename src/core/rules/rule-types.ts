// Types only, and no imports: the build publishes this file as part of the library's types.

export type ArrayMode = 'unordered' | 'set' | 'ordered' | 'positional';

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
  mask?: string[];
  ignoreWhitespace?: boolean;
  numericStrings?: boolean;
  embeddedJson?: boolean;
  emptyEqualsMissing?: boolean;
}

export interface Override extends ValueRules {
  path: string;
}

export interface Rules extends ValueRules {
  ignore?: string[];
  only?: string[];
  ignoreKeyCase?: boolean;
  overrides?: Override[];
}

export type RuleName = Exclude<keyof Rules, 'overrides'>;
