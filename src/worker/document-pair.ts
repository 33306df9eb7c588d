import { Comparison, decodeText, InputError, readDocument, SIDES, type JsonDocument, type Side } from '../core';
import type { Content, Outcome, Params } from '../protocol/worker-messages';
import { ResultService } from './result-service';

/** The two sides of one comparison as last read, and the last good result. */
export class DocumentPair {
  result: ResultService | undefined;
  private readonly sides: Partial<Record<Side, JsonDocument | InputError>> = {};
  private readonly names: Partial<Record<Side, string>> = {};
  private rulesText = '';

  compare({ contents, rules }: Params<'compare'>): Outcome {
    for (const side of SIDES) if (contents[side]) this.sides[side] = this.read(side, contents[side]);
    for (const side of SIDES) {
      const read = this.sides[side];
      if (read instanceof InputError)
        return { failure: { side, code: read.code, message: read.message, position: read.position } };
    }
    const { left, right } = this.sides as Record<Side, JsonDocument>;
    const rulesText = JSON.stringify(rules);
    // Saving a file changes nothing, and should not invalidate an open menu.
    if (
      this.result?.comparison.left !== left ||
      this.result.comparison.right !== right ||
      this.rulesText !== rulesText
    ) {
      this.result = new ResultService(new Comparison(left, right, rules));
      this.rulesText = rulesText;
    }
    return this.result.outcome();
  }

  private read(side: Side, { name, text, bytes }: Content): JsonDocument | InputError {
    try {
      if (text !== undefined && bytes) decodeText(bytes);
      const previous = this.names[side] === name ? this.sides[side] : undefined;
      const document = readDocument(text ?? bytes!, { name });
      this.names[side] = name;
      return previous && !(previous instanceof InputError) && previous.text === document.text ? previous : document;
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }
}
