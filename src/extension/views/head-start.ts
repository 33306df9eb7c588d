// A worker answers one question at a time, so whatever needs the summary lets the view get its rows first.

/** A view that has not drawn by then may never do so. */
const LONGEST_WAIT_MS = 5000;

export class HeadStart {
  /** The result that needs no waiting for. */
  private passed: string | undefined;
  private readonly waiting = new Set<() => void>();

  /** Resolves once the view has the rows of this result. */
  after(version: string): Promise<void> {
    if (version === this.passed) return Promise.resolve();
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.end(version), LONGEST_WAIT_MS);
      this.waiting.add(() => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  /** The view has its rows, or is no longer showing. */
  end(version: string | undefined): void {
    this.passed = version;
    for (const resume of this.waiting) resume();
    this.waiting.clear();
  }
}
