/** Runs one piece of work when it is due. The runs never overlap, so a late result cannot replace a newer one. */
export class Runs {
  private timer: NodeJS.Timeout | undefined;
  private running: Promise<void> | undefined;
  private isDue = false;
  /** Rises when the run in flight, if any, no longer counts. */
  private generation = 0;

  constructor(
    /** It must not reject. */
    private readonly work: (stillCounts: () => boolean) => Promise<void>,
    /** A run has begun or ended. */
    private readonly onChange: () => void,
  ) {}

  get isBusy(): boolean {
    return this.running !== undefined;
  }

  schedule(delay = 0): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.start(), delay);
  }

  /** Starts what is scheduled at once, and resolves when nothing is left to do. */
  async settled(): Promise<void> {
    while (this.timer || this.running) {
      if (this.timer) this.start();
      await this.running;
    }
  }

  /** Drops the run in flight and any that is scheduled. */
  abandon(): void {
    this.generation++;
    this.isDue = false;
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private start(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.isDue = true;
    this.running ??= this.runWhileDue();
    this.onChange();
  }

  private async runWhileDue(): Promise<void> {
    for (let goesOn = true; goesOn;) {
      const { generation } = this;
      this.isDue = false;
      await this.work(() => generation === this.generation);
      goesOn = this.isDue;
      if (!goesOn) this.running = undefined;
      this.onChange();
    }
  }
}
