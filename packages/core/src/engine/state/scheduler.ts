/** Keeps the promises that are under way at once within a limit. The parts of a request share one. */
export class Scheduler {
  isBusy = false;
  private underWay = 0;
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
    this.isBusy = ++this.underWay >= this.concurrency;
    Promise.resolve(promise).then(
      (value) => this.goOn(onValue, value),
      (error) => this.goOn(onError, error),
    );
  }

  stop(): void {
    this.isStopped = true;
  }

  private goOn(hear: (outcome: unknown) => void, outcome: unknown): void {
    this.underWay--;
    this.isBusy = false;
    if (!this.isStopped) hear(outcome);
    const { tasks, newTasks } = this;
    while (!this.isBusy && !this.isStopped && tasks.length + newTasks.length > 0) {
      while (newTasks.length > 0) tasks.push(newTasks.pop()!);
      tasks.pop()!();
    }
  }
}
