/** Repeats some work as often as it can be afforded. */
export class Pace {
  private due = 0;

  /** It waits at least `interval` milliseconds, and takes at most this share of the time. */
  constructor(
    private readonly interval: number,
    private readonly share: number,
  ) {}

  whenDue(work: () => void): void {
    const started = performance.now();
    if (started < this.due) return;
    work();
    const ended = performance.now();
    this.due = ended + Math.max(this.interval, (ended - started) * (1 / this.share - 1));
  }
}
