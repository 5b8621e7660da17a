/** Keeps the promises that are under way at once within a limit. The parts of a request share one. */
export class Scheduler {
  isBusy = false;
  private running = 0;
  /** A stack. Tasks that a running task adds go before older ones, so that few objects are half read at once. */
  private readonly tasks: (() => void)[] = [];
  private readonly newTasks: (() => void)[] = [];
  private isStopped = false;

  constructor(private readonly concurrency: number) {}

  /** Puts a task off until a promise has ended. Neither it nor what `watch` is given may throw. */
  enqueue(task: () => void): void {
    this.newTasks.push(task);
  }

  watch(promise: PromiseLike<unknown>, onValue: (value: unknown) => void, onError: (error: unknown) => void): void {
    this.isBusy = ++this.running >= this.concurrency;
    Promise.resolve(promise).then(
      (value) => this.onSettled(onValue, value),
      (error) => this.onSettled(onError, error),
    );
  }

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
