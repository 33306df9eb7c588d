import {
  absentDocument,
  Comparison,
  CONFLICT_MARKER,
  countsOf,
  decodeText,
  describeHiddenCounts,
  formatCount,
  InputError,
  readDocument,
  SIDES,
  type JsonDocument,
  type Rules,
  type Side,
} from '../core';
import type { ReadFailure } from '../protocol/results';
import type { KeptEnds, Outcome, PairRequests, Params, Result } from '../protocol/worker-messages';
import { briefOf } from './brief';
import { markersOf } from './markers';
import { Places } from './places';
import { ResultService } from './result-service';

/** In both sides. More cannot be compared in the 4 GB that desktop VS Code gives a process. */
const MOST_VALUES = 100_000_000;

/** The two sides of one comparison as last read, and the last good result. */
export class DocumentPair implements PairRequests {
  result: ResultService | undefined;
  private readonly sides: Partial<Record<Side, JsonDocument | Error>> = {};
  /** As last sent, even if it could not be read. Undefined for a side that came as bytes. */
  private readonly texts: Partial<Record<Side, string>> = {};
  /** Pieces that have arrived, by the id of their upload. */
  private readonly uploads = new Map<number, (string | Uint8Array)[]>();
  /** What the result was made from. */
  private compared?: Record<Side, JsonDocument> & { rulesText: string };

  upload({ id, piece }: Params<'upload'>): void {
    (this.uploads.get(id) ?? this.uploads.set(id, []).get(id)!).push(piece);
  }

  read({ side, name, upload, kept, isAbsent }: Params<'read'>): Result<'read'> {
    const { text: sent, bytes } = this.assemble(upload);
    const text = (this.texts[side] = kept ? between(kept, this.texts[side]!, sent) : sent);
    const previous = this.sides[side];
    try {
      if (text !== undefined && bytes) decodeText(bytes);
      const document = isAbsent ? absentDocument() : readDocument(text ?? bytes!, { name });
      // Saving a file changes nothing, and should not invalidate an open menu.
      const isSame =
        previous && !(previous instanceof Error) && previous.text === document.text && previous.root === document.root;
      this.sides[side] = isSame ? previous : document;
      return { values: document.nodeCount };
    } catch (error) {
      this.sides[side] = error as Error;
      return { values: 0 };
    }
  }

  compare({ rules }: Params<'compare'>): Outcome {
    try {
      return this.resultFor(rules).outcome();
    } catch (error) {
      return failureOf(error);
    }
  }

  count({ rules, withMarkers }: Params<'count'>): Result<'count'> {
    try {
      const { left, right } = this.documents();
      const comparison = new Comparison(left, right, rules);
      const tally = {
        ...countsOf(comparison),
        kinds: comparison.counts,
        hiddenText: describeHiddenCounts(comparison.hidden),
        isIdentical: comparison.equal && left.text === right.text,
      };
      return { tally, markers: withMarkers ? markersOf(new Places(comparison), 'right') : undefined };
    } catch (error) {
      return failureOf(error);
    }
  }

  brief({ rules, room }: Params<'brief'>): Result<'brief'> {
    try {
      return { text: briefOf(this.resultFor(rules).comparison, room) };
    } catch (error) {
      return failureOf(error);
    }
  }

  /** An editor gives every line the same ending, whatever the file has. Lines and columns do not depend on that. */
  isCompared({ side, upload }: Params<'isCompared'>): boolean {
    const [text, compared] = [this.assemble(upload).text, this.compared?.[side].text];
    return text === compared || text?.replace(/\r\n?/g, '\n') === compared?.replace(/\r\n?/g, '\n');
  }

  private resultFor(rules: Rules): ResultService {
    const { left, right } = this.documents();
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
    return this.result;
  }

  private documents(): Record<Side, JsonDocument> {
    for (const side of SIDES) {
      const read = this.sides[side];
      if (read instanceof InputError) throw new InputError(read.code, read.message, read.position, side);
      if (read instanceof Error) throw read;
    }
    const { left, right } = this.sides as Record<Side, JsonDocument>;
    if (left.nodeCount + right.nodeCount <= MOST_VALUES) return { left, right };
    const message = `The two files hold more than ${formatCount(MOST_VALUES)} values, the limit in VS Code. The command line can compare them.`;
    throw new InputError('too-large', message, undefined, left.nodeCount > right.nodeCount ? 'left' : 'right');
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

function between({ start, end }: KeptEnds, last: string, middle = ''): string {
  return [last.slice(0, start), middle, last.slice(last.length - end)].join('');
}

function failureOf(error: unknown): { failure: ReadFailure } {
  if (!(error instanceof InputError) || !error.side) throw error;
  const { side, code, message, position } = error;
  return { failure: { side, code, message, position, isConflict: message === CONFLICT_MARKER } };
}
