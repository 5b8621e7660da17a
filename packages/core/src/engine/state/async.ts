import { isThenable } from '../../errors/exceptions.js';
import { forbidPromiseAt } from './field-names.js';
import { type Frame, PENDING } from './frame.js';

/** Ends one of the visit's waits with a step, unless the call is over. A throw ends the call. */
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

/** Puts a step off until the scheduler has room for another promise. */
export function queue(frame: Frame, step: () => void): void {
  frame.hold();
  frame.call.scheduler!.enqueue(() => resume(frame, () => frame.runFirst(step)));
}

/** As `queue`, for a step that gives the visit's value. */
export function queueValue(frame: Frame, step: () => unknown): typeof PENDING {
  queue(frame, () => frame.setValue(step()));
  return PENDING;
}

/** Hands on what a `func` gave: now or, if that is a promise, once it has ended. */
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

/** Keeps a visit waiting for one that is no part of it. */
export function waitFor(frame: Frame, other: Frame): void {
  if (other.pendingCount === 0) return;
  frame.hold();
  other.whenIdle(() => frame.release());
}
