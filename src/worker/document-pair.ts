import {
  Comparison,
  decodeText,
  formatCount,
  InputError,
  readDocument,
  SIDES,
  type JsonDocument,
  type Side,
} from '../core';
import type { Outcome, PairRequests, Params } from '../protocol/worker-messages';
import { ResultService } from './result-service';

/** In both sides. A worker that runs out of heap in one large step takes the whole extension host with it. */
const MOST_VALUES = 100_000_000;

/** The two sides of one comparison as last read, and the last good result. */
export class DocumentPair implements PairRequests {
  result: ResultService | undefined;
  private readonly sides: Partial<Record<Side, JsonDocument | Error>> = {};
  /** Pieces that have arrived, by the id of their upload. */
  private readonly uploads = new Map<number, (string | Uint8Array)[]>();
  /** What the result was made from. */
  private compared?: Record<Side, JsonDocument> & { rulesText: string };

  upload({ id, piece }: Params<'upload'>): void {
    (this.uploads.get(id) ?? this.uploads.set(id, []).get(id)!).push(piece);
  }

  read({ side, name, upload }: Params<'read'>): void {
    const { text, bytes } = this.assemble(upload);
    const previous = this.sides[side];
    try {
      if (text !== undefined && bytes) decodeText(bytes);
      const document = readDocument(text ?? bytes!, { name });
      // Saving a file changes nothing, and should not invalidate an open menu.
      const isSame =
        previous &&
        !(previous instanceof Error) &&
        previous.text === document.text &&
        previous.isJsonLines === document.isJsonLines;
      this.sides[side] = isSame ? previous : document;
    } catch (error) {
      this.sides[side] = error as Error;
    }
  }

  compare({ rules }: Params<'compare'>): Outcome {
    for (const side of SIDES) {
      const read = this.sides[side];
      if (read instanceof InputError) {
        return { failure: { side, code: read.code, message: read.message, position: read.position } };
      }
      if (read instanceof Error) throw read;
    }
    const { left, right } = this.sides as Record<Side, JsonDocument>;
    if (left.nodeCount + right.nodeCount > MOST_VALUES) {
      const message = `The two files hold more than ${formatCount(MOST_VALUES)} values, the limit in VS Code. The command line can compare them.`;
      return { failure: { side: left.nodeCount > right.nodeCount ? 'left' : 'right', code: 'too-large', message } };
    }
    const rulesText = JSON.stringify(rules);
    if (
      !this.result ||
      this.compared?.left !== left ||
      this.compared.right !== right ||
      this.compared.rulesText !== rulesText
    ) {
      this.result = new ResultService(new Comparison(left, right, rules));
      this.compared = { left, right, rulesText };
    }
    return this.result.outcome();
  }

  /** An editor gives every line the same ending, whatever the file has. Lines and columns do not depend on that. */
  isCompared({ side, upload }: Params<'isCompared'>): boolean {
    const [text, compared] = [this.assemble(upload).text, this.result?.comparison[side].text];
    return text === compared || text?.replace(/\r\n?/g, '\n') === compared?.replace(/\r\n?/g, '\n');
  }

  private assemble(id: number): { text?: string; bytes?: Uint8Array } {
    const pieces = this.uploads.get(id) ?? [];
    this.uploads.delete(id);
    const texts = pieces.filter((piece) => typeof piece === 'string');
    const chunks = pieces.filter((piece) => typeof piece !== 'string');
    return {
      text: texts.length > 0 ? texts.join('') : undefined,
      bytes: chunks.length > 1 ? Buffer.concat(chunks) : chunks[0],
    };
  }
}
