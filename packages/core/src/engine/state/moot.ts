import type { FieldNode, ObjectNode } from '../../schema/nodes/nodes.js';
import { itemFieldsOf } from '../../schema/nodes/walk.js';
import { BEFORE_ITEMS, type Visit } from './visit.js';

// Once a cast has all the errors that it may give, work that cannot change them is moot, and is skipped. What
// comes later in schema order can still change them, through a rule that comes earlier and looks at its value.

/** What a piece of work gives: a cast gives a value, and a rule only a verdict. */
export type Yield = 'value' | 'verdict';

const isObject = (owner: Visit['owner']): owner is ObjectNode => owner !== undefined && 'members' in owner;

/** A `lazy` field that has not been looked up has read no value, and so has no rule to run. */
function looksAt(declared: FieldNode, sibling: string, onlyItems: boolean, seen: FieldNode[] = []): boolean {
  const field = declared.lazy?.target ?? declared;
  if (seen.includes(field)) return false;
  if (!onlyItems && (field.rules.looksAt === 'all' || field.rules.looksAt.includes(sibling))) return true;
  return itemFieldsOf(field.type).some((item) => looksAt(item, sibling, false, [...seen, field]));
}

function isAwaited(holder: Visit, order: number): boolean {
  const { owner, findings } = holder;
  if (!isObject(owner)) return Boolean(owner?.rules.checksBeforeItems) && !findings.isPast(holder, BEFORE_ITEMS);
  const name = owner.members[order]?.name;
  for (let at = 0; name !== undefined && at <= order && !findings.isPast(holder, at); at++) {
    if (looksAt(owner.members[at]!.field, name, at === order)) return true;
  }
  return false;
}

function isMootWithin(start: Visit, startOrder: number, gives: Yield): boolean {
  if (!start.findings.isPast(start, startOrder)) return false;
  let shapesValue = gives === 'value';
  let order = startOrder;
  for (let holder: Visit | undefined = start; holder !== undefined; holder = holder.holder) {
    if (start.findings.isTrial && holder.findings !== start.findings) break;
    if (shapesValue && isAwaited(holder, order)) return false;
    // An object with an `into` has no value unless all in it passes.
    shapesValue ||= isObject(holder.owner) && holder.owner.transforms && !holder.hasError;
    order = holder.order;
  }
  return true;
}

/** Whether the work at this order in the holder can no longer change the answer. */
export function isMoot(holder: Visit, order: number, gives: Yield): boolean {
  const { findings } = holder;
  if (findings.isFull && isMootWithin(holder, order, gives)) return true;
  if (findings === findings.main || !findings.main.isFull) return false;
  // Only the call's own findings count from here on: a trial in between may be full, but the next alternative can reuse
  // this work.
  let outermost = holder;
  while (outermost.holder!.findings !== findings.main) outermost = outermost.holder!;
  return isMootWithin(outermost.holder!, outermost.order, 'value');
}

/** Whether to skip the visit. It then counts as failed, so that nothing builds on it. */
export function skipsIfMoot(visit: Visit, gives: Yield): boolean {
  const { findings, holder } = visit;
  if (!findings.isFullOrBusy || holder === undefined) return false;
  // The verdict on an alternative decides its `oneOf`'s value.
  if (!isMoot(holder, visit.order, findings === holder.findings ? gives : 'value')) return false;
  visit.fail();
  return true;
}
