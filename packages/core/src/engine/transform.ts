import { isThenable } from '../errors/exceptions.js';
import { CUSTOM } from '../errors/faults.js';
import { Invalid } from '../errors/invalid.js';
import type { Voice } from '../errors/wording.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { isCollection, ownVoice, resolved } from '../schema/nodes/walk.js';
import type { Dictionary } from '../values/records.js';
import { report } from './state/findings.js';
import { Items } from './state/items.js';
import { skipsIfMoot } from './state/moot.js';
import type { Scope } from './state/scope.js';
import { Subject } from './state/subject.js';
import { FAILED, hasValue, type Visit } from './state/visit.js';
import { forbidPromiseAt } from './state/where.js';

// The last of a field's three steps: `into`, for the items and then for the whole.

const itemsHaveInto = (items: Items | undefined): items is Items =>
  items?.values.some((item, at) => hasInto(items.fieldAt(at), item, items.visits?.get(at))) === true;

export function hasInto(declared: FieldNode, value: unknown, visit: Visit | undefined): boolean {
  if (!hasValue(value)) return false;
  const field = resolved(declared);
  return field.into !== undefined || (field.needs.transforms && itemsHaveInto(Items.of(field, value, visit)));
}

export const isRefusalOrPromise = (result: unknown): boolean =>
  (typeof result === 'object' || typeof result === 'function') && (result instanceof Invalid || isThenable(result));

/** Takes what an `into` gave for a value. */
export function afterInto(result: unknown, value: unknown, visit: Visit, voice: Voice): unknown {
  return result instanceof Invalid
    ? report(visit, voice, CUSTOM, value, result)
    : forbidPromiseAt(result, visit, 'into');
}

function transformItems({ field, value, visit, scope }: Subject): unknown {
  const items = Items.of(field, value, visit);
  if (!itemsHaveInto(items)) return value;
  const results = items.values.map((item, at) =>
    transformField(items.fieldAt(at), item, items.visitAt(at, visit), scope),
  );
  return results.includes(FAILED) ? FAILED : items.collect(results);
}

function transform(subject: Subject): unknown {
  const { field, scope } = subject;
  if (!hasValue(subject.value) || !field.needs.transforms) return subject.value;
  const value = isCollection(field.type) ? transformItems(subject) : subject.value;
  if (field.into === undefined || value === FAILED) return value;
  if (subject.near.findings.isFullOrBusy && skipsIfMoot(subject.visit, 'verdict')) return FAILED;
  const { call, takesData, takesContext } = field.into;
  const result = call(
    value,
    takesData ? (scope?.data ?? {}) : undefined,
    takesContext ? subject.visit.context() : undefined,
  );
  return isRefusalOrPromise(result) ? afterInto(result, value, subject.visit, field) : result;
}

/** The same for a member. The commonest, an `into` on a single value, needs no subject. */
export function transformMember(scope: Scope, at: number): unknown {
  const { field } = scope.node.members[at]!;
  const { into } = field;
  const value = scope.values[at];
  if (!hasValue(value)) return value;
  if (into === undefined || into.takesContext || typeof value === 'object' || scope.visit.findings.isFullOrBusy) {
    return transform(new Subject(resolved(field), value, scope, scope.knownAt(at), at));
  }
  const { call } = into;
  const result = call(value, into.takesData ? scope.data : undefined);
  return isRefusalOrPromise(result) ? afterInto(result, value, scope.visitAt(at), field) : result;
}

export const transformField = (field: FieldNode, value: unknown, visit: Visit, scope: Scope | undefined): unknown =>
  hasValue(value) ? transform(new Subject(resolved(field), value, scope, visit)) : value;

export function transformObject({ field, node, visit }: Scope, output: Dictionary): unknown {
  if (node.into === undefined) return output;
  const { call, takesContext } = node.into;
  const result = call(output, takesContext ? visit.context() : undefined);
  return isRefusalOrPromise(result) ? afterInto(result, output, visit, ownVoice(field, node)) : result;
}
