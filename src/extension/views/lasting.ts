/** Tells when a condition has held for some time. */
export class Lasting {
  hasLasted = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly milliseconds: number,
    private readonly onLasted: () => void,
  ) {}

  set(holds: boolean): void {
    if (!holds) return this.dispose();
    this.timer ??= setTimeout(() => {
      this.hasLasted = true;
      this.onLasted();
    }, this.milliseconds);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.hasLasted = false;
  }
}
