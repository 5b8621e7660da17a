import { isThenable } from '../errors/exceptions.js';
import { Invalid } from '../errors/invalid.js';
import { CUSTOM } from '../errors/issue-defs.js';
import type { MessageOptions } from '../errors/messages.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { isCollection, objectMessageOptions, resolved } from '../schema/nodes/walk.js';
import type { Dictionary } from '../values/records.js';
import { report } from './state/collector.js';
import { skipIfUnneeded } from './state/early-exit.js';
import { forbidPromiseAt } from './state/field-names.js';
import { FAILED, type Frame, hasValue } from './state/frame.js';
import { Items } from './state/items.js';
import type { Scope } from './state/scope.js';
import { Subject } from './state/subject.js';

// The third step for a field: `into`, first for its items and then for the whole value.

const itemsHaveInto = (items: Items | undefined): items is Items =>
  items?.values.some((item, index) => hasInto(items.fieldAt(index), item, items.frames?.get(index))) === true;

/** Whether transforming this value would call any `into`. */
export function hasInto(declared: FieldNode, value: unknown, frame: Frame | undefined): boolean {
  if (!hasValue(value)) return false;
  const field = resolved(declared);
  return field.into !== undefined || (field.needs.transforms && itemsHaveInto(Items.of(field, value, frame)));
}

export const isInvalidOrPromise = (result: unknown): boolean =>
  (typeof result === 'object' || typeof result === 'function') && (result instanceof Invalid || isThenable(result));

/** Handles the result of an `into`: reports an `invalid()`, throws for a promise, and returns anything else. */
export function afterInto(result: unknown, value: unknown, frame: Frame, messageOptions: MessageOptions): unknown {
  return result instanceof Invalid
    ? report(frame, messageOptions, CUSTOM, value, result)
    : forbidPromiseAt(result, frame, 'into');
}

function transformItems({ field, value, frame, scope }: Subject): unknown {
  const items = Items.of(field, value, frame);
  if (!itemsHaveInto(items)) return value;
  const results = items.values.map((item, index) =>
    transformField(items.fieldAt(index), item, items.frameAt(index, frame), scope),
  );
  return results.includes(FAILED) ? FAILED : items.collect(results);
}

function transform(subject: Subject): unknown {
  const { field, scope } = subject;
  if (!hasValue(subject.value) || !field.needs.transforms) return subject.value;
  const value = isCollection(field.type) ? transformItems(subject) : subject.value;
  if (field.into === undefined || value === FAILED) return value;
  if (subject.nearestFrame.issues.isFullOrBusy && skipIfUnneeded(subject.frame, 'verdict')) return FAILED;
  const { call, takesData, takesContext } = field.into;
  const result = call(
    value,
    takesData ? (scope?.data ?? {}) : undefined,
    takesContext ? subject.frame.context() : undefined,
  );
  return isInvalidOrPromise(result) ? afterInto(result, value, subject.frame, field) : result;
}

/** Transforms a member of an object. The common case, an `into` on a scalar, is done without creating a `Subject`. */
export function transformMember(scope: Scope, index: number): unknown {
  const { field } = scope.node.members[index]!;
  const { into } = field;
  const value = scope.values[index];
  if (!hasValue(value)) return value;
  if (into === undefined || into.takesContext || typeof value === 'object' || scope.frame.issues.isFullOrBusy) {
    return transform(new Subject(resolved(field), value, scope, scope.existingFrameAt(index), index));
  }
  const { call } = into;
  const result = call(value, into.takesData ? scope.data : undefined);
  return isInvalidOrPromise(result) ? afterInto(result, value, scope.frameAt(index), field) : result;
}

export const transformField = (field: FieldNode, value: unknown, frame: Frame, scope: Scope | undefined): unknown =>
  hasValue(value) ? transform(new Subject(resolved(field), value, scope, frame)) : value;

/** Calls the `into` of an object's schema, if it has one. */
export function transformObject({ field, node, frame }: Scope, output: Dictionary): unknown {
  if (node.into === undefined) return output;
  const { call, takesContext } = node.into;
  const result = call(output, takesContext ? frame.context() : undefined);
  return isInvalidOrPromise(result) ? afterInto(result, output, frame, objectMessageOptions(field, node)) : result;
}
