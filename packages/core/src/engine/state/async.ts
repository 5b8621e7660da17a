import { isThenable } from '../../errors/exceptions.js';
import { forbidPromiseAt } from './field-names.js';
import { type Frame, PENDING } from './frame.js';

// Suspends and resumes frames around the promises that `func`s return.

/** Runs a step and ends one of the frame's waits, unless the call was aborted. A throw aborts the call. */
function resume(frame: Frame, step: () => void): void {
  const { call } = frame;
  if (call.abort === undefined) return;
  try {
    step();
    frame.release();
  } catch (error) {
    call.abort?.(error);
  }
}

export const mustQueue = (frame: Frame): boolean => frame.call.scheduler?.isBusy === true;

/** Queues a step until the scheduler has room for another promise. The frame waits until then. */
export function queue(frame: Frame, step: () => void): void {
  frame.hold();
  frame.call.scheduler!.enqueue(() => resume(frame, () => frame.runFirst(step)));
}

/** Like `queue`, for a step that returns the frame's value. */
export function queueValue(frame: Frame, step: () => unknown): typeof PENDING {
  queue(frame, () => frame.setValue(step()));
  return PENDING;
}

/** Passes a `func`'s result to `use`: at once or, if it is a promise, when it resolves. */
export function whenSettled(frame: Frame, verdict: unknown, use: (verdict: unknown) => void): void {
  if (!isThenable(verdict)) return use(verdict);
  const { call } = frame;
  if (!call.scheduler) forbidPromiseAt(verdict, frame, 'func', 'so use castAsync');
  frame.hold();
  call.scheduler!.watch(
    verdict,
    (settled) => resume(frame, () => use(settled)),
    (error) => call.abort?.(error),
  );
}

/** Makes `frame` wait for a frame that is not inside it. */
export function waitFor(frame: Frame, other: Frame): void {
  if (other.pendingCount === 0) return;
  frame.hold();
  other.whenIdle(() => frame.release());
}
