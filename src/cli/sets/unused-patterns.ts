import type { Notice, Rules } from '../../core';

/** Finds the patterns that select nothing in any of the files that they hold for. */
export class UnusedPatterns {
  private readonly isUsed = new Map<string, boolean>();

  add({ ignore = [], only, overrides = [] }: Rules, notices: Notice[]): void {
    for (const pattern of [...ignore, ...(only ?? []), ...overrides.map(({ path }) => path)]) {
      const isUnused = notices.some(
        (notice) => notice.code === 'unused-pattern' && notice.message.includes(`pattern "${pattern}"`),
      );
      this.isUsed.set(pattern, this.isUsed.get(pattern) || !isUnused);
    }
  }

  messages(): string[] {
    const unused = [...this.isUsed].filter(([, isUsed]) => !isUsed);
    return unused.map(([pattern]) => `The pattern "${pattern}" selects nothing in any file.`);
  }
}
