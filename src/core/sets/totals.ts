// What a set comes to. It keeps only counts, however many files there are.

import type { Comparison } from '../compare/comparison';
import { formatCount, plural } from '../text/counts';

const STATUSES = ['different', 'added', 'removed', 'equal', 'error'] as const;
export type FileStatus = (typeof STATUSES)[number];

export interface FileCounts {
  status: FileStatus;
  differences: number;
  /** All that the rules hid. */
  hidden: number;
}

export const FAILED_FILE: FileCounts = { status: 'error', differences: 0, hidden: 0 };

export function statusOf({ left, right, equal }: Comparison): FileStatus {
  return equal ? 'equal' : left.isAbsent ? 'added' : right.isAbsent ? 'removed' : 'different';
}

export function countsOf(comparison: Comparison): FileCounts {
  const hidden = Object.values(comparison.hidden).reduce((sum, count) => sum + count);
  return { status: statusOf(comparison), differences: comparison.differences.length, hidden };
}

export class Totals {
  readonly files: Record<FileStatus, number> = { different: 0, added: 0, removed: 0, equal: 0, error: 0 };
  fileCount = 0;
  /** Within the files that are on both sides. */
  differences = 0;
  hidden = 0;

  constructor(files: Iterable<FileCounts> = []) {
    for (const file of files) this.add(file);
  }

  get equal(): boolean {
    return this.files.equal === this.fileCount;
  }

  add({ status, differences, hidden }: FileCounts): void {
    this.files[status]++;
    this.fileCount++;
    if (status === 'different') this.differences += differences;
    this.hidden += hidden;
  }

  /** `10 files: 3 different (17 differences), 1 added, 5 equal, 1 not compared` */
  describe(): string {
    const words: Partial<Record<FileStatus, string>> = {
      different: `different (${plural(this.differences, 'difference')})`,
      error: 'not compared',
    };
    const present = STATUSES.filter((status) => this.files[status] > 0);
    const parts = present.map((status) => `${formatCount(this.files[status])} ${words[status] ?? status}`);
    return this.fileCount === 0 ? 'No JSON files to compare' : `${plural(this.fileCount, 'file')}: ${parts.join(', ')}`;
  }
}
