type JsonType = 'string' | 'number' | 'boolean' | 'array' | 'object' | 'null';

/** The part of JSON Schema that the rules need, with VS Code's keywords for descriptions. */
export interface Schema {
  type: JsonType | JsonType[];
  markdownDescription?: string;
  default?: unknown;
  enum?: readonly string[];
  markdownEnumDescriptions?: string[];
  minimum?: number;
  minLength?: number;
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: false;
  /** A text whose syntax only our own parser can check. */
  syntax?: 'selection' | 'pattern' | 'member' | 'mask';
}

export const flag = (markdownDescription: string): Schema => ({ type: 'boolean', default: false, markdownDescription });
export const amount = (markdownDescription: string): Schema => ({ type: 'number', minimum: 0, markdownDescription });
export const record = (properties: Record<string, Schema>, required?: string[]): Schema => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});

export const list = (syntax: Schema['syntax'], markdownDescription: string): Schema => ({
  type: 'array',
  items: { type: 'string', syntax },
  default: [],
  markdownDescription,
});
