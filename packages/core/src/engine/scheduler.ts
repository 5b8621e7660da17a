import { isThenable } from '../errors/exceptions.js';

/** What a task gives when it was never run, because the answer no longer depends on it. */
export const DROPPED = Symbol('dropped');

/** Keeps the promises that are under way at once within a limit. */
export class Scheduler {
  private underWay = 0;
  private readonly queue: (() => void)[] = [];
  private next = 0;
  private isStopped = false;

  constructor(private readonly concurrency: number) {}

  /** Gives the task's own result if there is room to run it now, and else a promise of it. */
  run(task: () => unknown): unknown {
    if (this.isStopped) return DROPPED;
    if (this.underWay >= this.concurrency) {
      const turn = new Promise<void>((begin) => this.queue.push(begin));
      return this.release(turn.then(() => (this.isStopped ? DROPPED : task())));
    }
    const result = task();
    if (!isThenable(result)) return result;
    this.underWay++;
    return this.release(Promise.resolve(result));
  }

  stop(): void {
    this.isStopped = true;
  }

  private release(promise: Promise<unknown>): Promise<unknown> {
    return promise
      .catch((error: unknown) => {
        this.stop();
        throw error;
      })
      .finally(() => {
        // The place goes straight to the next in line, so that no newcomer takes it in between.
        if (this.next < this.queue.length) this.queue[this.next++]!();
        else this.underWay--;
      });
  }
}
