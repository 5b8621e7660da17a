import { isThenable } from '../../errors/exceptions.js';
import { LATER, type Visit } from './visit.js';
import { forbidPromiseAt } from './where.js';

/** Ends one of the visit's waits with a step, unless the call is over. A throw ends the call. */
function resume(visit: Visit, step: () => void): void {
  const { call } = visit;
  if (call.abort === undefined) return;
  try {
    step();
    visit.release();
  } catch (error) {
    call.abort?.(error);
  }
}

export const mustQueue = (visit: Visit): boolean => visit.call.scheduler?.isBusy === true;

/** Puts a step off until the scheduler has room for another promise. */
export function queue(visit: Visit, step: () => void): void {
  visit.hold();
  visit.call.scheduler!.enqueue(() => resume(visit, () => visit.takeFirst(step)));
}

/** As `queue`, for a step that gives the visit's value. */
export function queueValue(visit: Visit, step: () => unknown): typeof LATER {
  queue(visit, () => visit.deliver(step()));
  return LATER;
}

/** Hands on what a `func` gave: now or, if that is a promise, once it has ended. */
export function whenKnown(visit: Visit, verdict: unknown, use: (verdict: unknown) => void): void {
  if (!isThenable(verdict)) return use(verdict);
  const { call } = visit;
  if (!call.scheduler) forbidPromiseAt(verdict, visit, 'func', 'so use castAsync');
  visit.hold();
  call.scheduler!.watch(
    verdict,
    (known) => resume(visit, () => use(known)),
    (error) => call.abort?.(error),
  );
}

/** Keeps a visit waiting for one that is no part of it. */
export function waitFor(visit: Visit, other: Visit): void {
  if (other.waits === 0) return;
  visit.hold();
  other.after(() => visit.release());
}
