import { SIDES, type Side } from '../../core';
import { sizeOf } from '../sources/pieces';
import type { Reading } from '../sources/source';

/** VS Code gives extensions no document for a larger file. */
const LARGEST_DOCUMENT = 50 * 1024 * 1024;

type SideState = Omit<Reading, 'content'> & { isHuge: boolean; isAbsent: boolean };

const UNREAD: SideState = { editable: false, isHuge: false, isAbsent: false };

/** What the last reading of each side showed, besides its content. */
export class SideStates {
  readonly of: Record<Side, SideState> = { left: UNREAD, right: UNREAD };

  constructor(private readonly labels: () => Record<Side, string>) {}

  /** Why diagnostics and edits are off, if they are. */
  get limitation(): string | undefined {
    const side = SIDES.find((candidate) => this.of[candidate].isHuge);
    return (
      side &&
      `Diagnostics and edits are off: ${this.labels()[side]} is larger than 50 MB, and VS Code does not share such files with extensions.`
    );
  }

  get absence(): string | undefined {
    const [side, other] = SIDES.filter((candidate) => this.of[candidate].isAbsent);
    if (!side || other) return undefined;
    return `${side === 'left' ? 'A new file' : 'A deleted file'}: ${this.labels()[side]} does not exist.`;
  }

  /** Why a side, or either, takes no edits though it looks as if it would. */
  whyNoEdits(side?: Side): string | undefined {
    const locks = new Set((side ? [side] : SIDES).flatMap((each) => this.of[each].lock ?? []));
    return this.limitation ?? (locks.size > 0 ? `No edits are offered: ${[...locks].join(' ')}` : undefined);
  }

  note(side: Side, { content, ...state }: Reading): void {
    this.of[side] = { ...state, isHuge: sizeOf(content) > LARGEST_DOCUMENT, isAbsent: content.isAbsent ?? false };
  }

  clear(): void {
    this.of.left = this.of.right = UNREAD;
  }
}
