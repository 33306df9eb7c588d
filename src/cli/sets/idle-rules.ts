import type { Notice, Rules } from '../../core';

/** Finds the patterns and identities that do nothing in any of the files that they hold for. */
export class IdleRules {
  private readonly isUsed = new Map<string, boolean>();
  /** By the `matchBy` rules in force: the notices of the file in which most of them found elements. */
  private readonly idleIdentities = new Map<string, string[]>();

  add({ ignore = [], only, matchBy, overrides = [] }: Rules, notices: Notice[]): void {
    for (const pattern of [...ignore, ...(only ?? []), ...overrides.map(({ path }) => path)]) {
      const isUnused = notices.some(
        (notice) => notice.code === 'unused-pattern' && notice.message.includes(`pattern "${pattern}"`),
      );
      this.isUsed.set(pattern, this.isUsed.get(pattern) || !isUnused);
    }
    const identities = JSON.stringify([matchBy, ...overrides.map((override) => override.matchBy)].filter(Boolean));
    const idle = notices.filter(({ code }) => code === 'unused-identity').map(({ message }) => message);
    if (idle.length < (this.idleIdentities.get(identities)?.length ?? Infinity)) {
      this.idleIdentities.set(identities, idle);
    }
  }

  messages(): string[] {
    const unused = [...this.isUsed].filter(([, isUsed]) => !isUsed);
    return [
      ...unused.map(([pattern]) => `The pattern "${pattern}" selects nothing in any file.`),
      ...new Set([...this.idleIdentities.values()].flat()),
    ];
  }
}
