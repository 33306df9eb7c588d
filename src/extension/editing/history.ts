export interface Step {
  /** What it changed. */
  of: 'text' | 'rules';
  undo(): void | Promise<void>;
  redo(): void | Promise<void>;
}

const MOST_STEPS = 100;

/** What was done from one comparison, to undo and redo it from there. */
export class History {
  private done: Step[] = [];
  private undone: Step[] = [];
  private queue: Promise<unknown> = Promise.resolve();

  get last(): Step | undefined {
    return this.done.at(-1);
  }

  record(step: Step): void {
    this.done = [...this.done, step].slice(-MOST_STEPS);
    this.undone = [];
  }

  forget(...kinds: Step['of'][]): void {
    this.done = this.done.filter((step) => !kinds.includes(step.of));
    this.undone = this.undone.filter((step) => !kinds.includes(step.of));
  }

  /** False if there is no step that way. A step that fails is dropped, so that those before it can be reached. */
  go(way: 'undo' | 'redo'): Promise<boolean> {
    const going = this.queue.then(async () => {
      const step = (way === 'undo' ? this.done : this.undone).pop();
      if (!step) return false;
      await step[way]();
      (way === 'undo' ? this.undone : this.done).push(step);
      return true;
    });
    this.queue = going.catch(() => undefined);
    return going;
  }
}
