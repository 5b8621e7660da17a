/** Limits how many promises from `func`s are pending at once. The parts of a request share one scheduler. */
export class Scheduler {
  /** Whether the limit is reached, so that new work must be queued. */
  isBusy = false;
  private running = 0;
  /** A stack. Tasks added by a running task go before older ones, so that few objects are half read at once. */
  private readonly tasks: (() => void)[] = [];
  private readonly newTasks: (() => void)[] = [];
  private isStopped = false;

  constructor(private readonly concurrency: number) {}

  /** Queues a task until a promise has settled. The task must not throw. */
  enqueue(task: () => void): void {
    this.newTasks.push(task);
  }

  /** Counts a promise against the limit until it settles. The handlers must not throw. */
  watch(promise: PromiseLike<unknown>, onValue: (value: unknown) => void, onError: (error: unknown) => void): void {
    this.isBusy = ++this.running >= this.concurrency;
    Promise.resolve(promise).then(
      (value) => this.onSettled(onValue, value),
      (error) => this.onSettled(onError, error),
    );
  }

  /** Drops all queued tasks and future results, after a callback has thrown. */
  stop(): void {
    this.isStopped = true;
  }

  private onSettled(handler: (outcome: unknown) => void, outcome: unknown): void {
    this.running--;
    this.isBusy = false;
    if (!this.isStopped) handler(outcome);
    const { tasks, newTasks } = this;
    while (!this.isBusy && !this.isStopped && tasks.length + newTasks.length > 0) {
      while (newTasks.length > 0) tasks.push(newTasks.pop()!);
      tasks.pop()!();
    }
  }
}
