import type { Key } from '../../input/place.js';
import { mayBeOversize } from '../../schema/nodes/check-summary.js';
import type { FieldNode } from '../../schema/nodes/nodes.js';
import { report } from '../state/findings.js';
import { asCast } from '../state/items.js';
import { BEFORE_ITEMS, hasValue, type Visit } from '../state/visit.js';

// Rules that look at nothing but the value. Unless others come between them, they run as soon as it is cast.

/** The visit at which a check reports: one that was written before `each` comes before the items do. */
export const visitForCheck = (field: FieldNode, at: number, visit: Visit): Visit =>
  at < field.rules.checksBeforeItems ? visit.here(BEFORE_ITEMS) : visit;

/** Whether text is so far past its length that no other rule need look at it. If so, that is reported. */
export function refusesAsOversize(field: FieldNode, value: unknown, visit: Visit): boolean {
  if (!mayBeOversize(field.rules, value)) return false;
  const { fault, most } = field.rules.ceiling!;
  if (fault.measure!(value as never) <= most) return false;
  report(visit, field, fault, value);
  return true;
}

function checkFrom(from: number, field: FieldNode, value: unknown, visit: Visit): void {
  const checks = field.rules.fixed;
  for (let at = from; at < checks.length; at++) {
    const { test, arg, fault, comparesItems } = checks[at]!;
    const passes = test(comparesItems ? asCast(value, visit) : value, arg) === true;
    if (!passes) report(visitForCheck(field, at, visit), field, fault, value);
  }
}

export function checkFixedRules(field: FieldNode, cast: unknown, visit: Visit): void {
  if (visit.waits > 0) return visit.after(checkFixedRules.bind(null, field, cast, visit));
  const value = visit.resolve(cast);
  if (hasValue(value) && !refusesAsOversize(field, value, visit)) checkFrom(0, field, value, visit);
}

export function isSureToPass({ rules }: FieldNode, value: unknown): boolean {
  if (rules.fixed.length === 0) return true;
  const size = typeof value === 'string' ? value.length : value;
  return typeof size === 'number' && size >= rules.safeRange.low && size <= rules.safeRange.high;
}

/** As `checkFixedRules`, for a single value that has no visit yet. It gives the one that it had to make, if any. */
export function checkUnvisited(
  field: FieldNode,
  value: unknown,
  holder: Visit,
  key: Key,
  order: number,
): Visit | undefined {
  const checks = field.rules.fixed;
  if (mayBeOversize(field.rules, value)) {
    const visit = holder.child(key, order);
    checkFixedRules(field, value, visit);
    return visit;
  }
  for (let at = 0; at < checks.length; at++) {
    const { test, arg, fault } = checks[at]!;
    if (test(value, arg) === true) continue;
    const visit = holder.child(key, order);
    report(visit, field, fault, value);
    checkFrom(at + 1, field, value, visit);
    return visit;
  }
  return undefined;
}
