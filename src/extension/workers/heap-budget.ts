// Desktop VS Code gives the extension host and all its threads one heap of 4 GB, and ends them all when it is full.
// So a thread may take on work only if the worst that all threads could need still fits.

import { getHeapStatistics } from 'node:v8';

const MEGABYTE = 1024 * 1024;

/** The rest is left for what other extensions will need. */
export const SHARED_HEAP_MEGABYTES = 3072;

export const MOST_RESERVED_BLINDLY = (SHARED_HEAP_MEGABYTES / 2) * MEGABYTE;

const BYTES_A_THREAD = 64 * MEGABYTE;
/** With a key that is new at every member, and the last result held while the next is read. */
const BYTES_A_CHARACTER = 16;
/** With every value a difference that has its row, and the last result held while the next is made. */
const BYTES_A_VALUE = 700;

export interface DocumentSize {
  characters: number;
  values: number;
}

/** With as many values as its text could hold. Each takes two characters at least. */
export function densest({ characters, values }: DocumentSize): DocumentSize {
  return { characters, values: Math.max(values, characters / 2) };
}

/** The most heap that a worker with these documents needs. */
export function worstCaseBytes(documents: DocumentSize[]): number {
  return documents.reduce(
    (bytes, { characters, values }) => bytes + characters * BYTES_A_CHARACTER + values * BYTES_A_VALUE,
    BYTES_A_THREAD,
  );
}

export class HeapBudget {
  private readonly reserved = new Map<object, number>();

  /** Replaces what a thread had reserved, if there is room. */
  reserve(thread: object, bytes: number, usedByHost = getHeapStatistics().used_heap_size): boolean {
    let total = usedByHost + bytes;
    for (const [other, its] of this.reserved) if (other !== thread) total += its;
    const fits = bytes <= (this.reserved.get(thread) ?? 0) || total <= SHARED_HEAP_MEGABYTES * MEGABYTE;
    if (fits) this.reserved.set(thread, bytes);
    return fits;
  }

  release(thread: object): void {
    this.reserved.delete(thread);
  }
}
