/** An expression with Unicode properties, made at first use: even parsing one loads tables that would slow every start. */
export function lazyPattern(source: string, flags = 'u'): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}

const NOT_PLAIN = /[^ -~]/;

/** Printable ASCII, where a character is a column. */
export function isPlain(text: string): boolean {
  return !NOT_PLAIN.test(text);
}
