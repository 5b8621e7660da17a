import { REPEATED } from '../../errors/faults.js';
import { checkDepth } from '../../input/limits.js';
import type { Key } from '../../input/place.js';
import type { CollectionNode, FieldNode } from '../../schema/nodes/nodes.js';
import { resolved } from '../../schema/nodes/walk.js';
import { isBlankText } from '../../types/text.js';
import { isAllBlank } from '../cast/all-blank.js';
import { castField } from '../cast/field.js';
import { checkUnvisited, isSureToPass } from '../cast/fixed-rules.js';
import { rawItemsOf } from '../cast/item-spellings.js';
import { outcomeOf } from '../cast/presence.js';
import type { RawItems } from '../cast/splitting.js';
import { adopt, apartFrom, report } from '../state/findings.js';
import { Items } from '../state/items.js';
import { isMoot } from '../state/moot.js';
import type { Scope } from '../state/scope.js';
import { FAILED, hasValue, LATER, type Visit } from '../state/visit.js';
import { mustQueue, queueValue } from '../state/waiting.js';

/** Casts the items of a list, tuple or map. */
class ItemCaster {
  private readonly items: Items;
  private readonly raws: readonly unknown[];
  private readonly outputKeys: Set<Key> | undefined;
  /** Whether a later step goes through the items again. */
  private readonly isRevisited: boolean;
  private isLate = false;
  private isCutShort = false;

  constructor(
    field: FieldNode,
    { raws, keys }: RawItems,
    private readonly visit: Visit,
    private readonly scope: Scope | undefined,
  ) {
    const type = field.type as CollectionNode;
    this.items = new Items(type, new Array(raws.length), keys);
    this.raws = raws;
    this.isRevisited = field.needs.hasCallbacks || visit.notes !== undefined;
    this.outputKeys = type.kind === 'map' && type.key ? new Set() : undefined;
    if (this.outputKeys) this.items.castKeys = new Array(raws.length);
  }

  castFrom(from: number): unknown {
    const { items, raws, visit } = this;
    for (let at = from; at < raws.length; at++) {
      if (visit.findings.isFullOrBusy) {
        if (isMoot(visit, at, 'value')) return this.cutShort(at);
        if (items.type.hasCallbacks && mustQueue(visit)) return queueValue(visit, this.castFrom.bind(this, at));
      }
      this.castItem(at);
    }
    return this.finish();
  }

  /** Takes note of an item that has been cast. */
  keep(at: number, cast: unknown, visit: Visit | undefined): void {
    const { items } = this;
    if (visit === undefined || visit.waits === 0) {
      items.values[at] = visit === undefined ? cast : visit.resolve(cast);
      if (this.isRevisited && visit?.isNeededLater) (items.visits ??= new Map()).set(at, visit);
      return;
    }
    items.values[at] = cast;
    this.isLate ||= cast === LATER;
    visit.after(this.keep.bind(this, at, cast, visit));
  }

  private castItem(at: number): void {
    const { items, visit: holder } = this;
    const field = items.fieldAt(at);
    const key = items.keyAt(at);
    const raw = this.raws[at];
    const quick =
      typeof raw === 'object' || this.outputKeys || holder.notes !== undefined ? undefined : field.reading.quick(raw);
    if (quick !== undefined)
      return this.keep(
        at,
        quick,
        isSureToPass(field, quick) ? undefined : checkUnvisited(field, quick, holder, key, at),
      );
    const visit = holder.child(key, at);
    const value = castField(field, raw, visit, this.scope);
    this.keep(at, this.outputKeys === undefined || this.castsKey(at, visit) ? value : FAILED, visit);
  }

  /** Whether the item's key passes, where a map declares its keys. */
  private castsKey(at: number, visit: Visit): boolean {
    const { items, outputKeys } = this;
    if (items.type.kind !== 'map' || outputKeys === undefined) return true;
    // The key's errors are held apart until the item has been checked, or they would stop the item's own rules.
    const keyVisit = apartFrom(visit);
    const key = castField(items.type.key!, visit.key, keyVisit, undefined);
    items.castKeys![at] = key;
    const isTaken = outputKeys.has(items.outputKeyAt(at));
    outputKeys.add(items.outputKeyAt(at));
    if (hasValue(key) && isTaken) report(keyVisit, resolved(items.type.item), REPEATED, visit.key);
    if (keyVisit.hasError) visit.after(() => adopt(keyVisit.findings, visit));
    if (hasValue(key) && !isTaken) return true;
    // With a wrong key the item counts as failed, so later steps must not go into it.
    visit.after(() => (visit.items = undefined));
    return false;
  }

  private cutShort(length: number): unknown {
    this.items.values.length = length;
    this.isCutShort = true;
    this.visit.fail();
    return this.finish();
  }

  private finish(): unknown {
    return this.isLate ? this.visit.later(this.collect.bind(this)) : this.collect();
  }

  private collect(): unknown {
    const { items, visit } = this;
    const { values } = items;
    const value = this.isCutShort || values.includes(FAILED) ? FAILED : items.collect(values);
    const tellsItems = value === values && items.keys === undefined && items.visits === undefined && visit.waits === 0;
    if (this.isRevisited && !tellsItems) visit.items = items;
    return value;
  }
}

/** Whether the collection is so far past its `maxItems` that no item need be read. If so, that is reported. */
function refusesAsOversize(field: FieldNode, { raws, keys }: RawItems, visit: Visit): boolean {
  const { type } = field;
  const { ceiling } = field.rules;
  if (ceiling === undefined || raws.length <= ceiling.most || !('item' in type)) return false;
  const item = resolved(type.item);
  const counts = (raw: unknown): boolean =>
    !isBlankText(raw) && outcomeOf(item, raw) !== 'omit' && !(item.presence.dropsBlank && isAllBlank(item, raw, visit));
  const counted = raws.map((raw) => (counts(raw) ? raw : undefined));
  if (counted.filter((raw) => raw !== undefined).length <= ceiling.most) return false;
  report(visit, field, ceiling.fault, new Items(type, counted, keys).collect(counted));
  return true;
}

export function readCollection(
  field: FieldNode,
  type: CollectionNode,
  raw: unknown,
  visit: Visit,
  scope: Scope | undefined,
): unknown {
  checkDepth(field.limits, visit);
  visit.owner = field;
  const sent = rawItemsOf(field, type, raw, visit);
  if (sent === FAILED || refusesAsOversize(field, sent, visit)) return FAILED;
  return new ItemCaster(field, sent, visit, scope).castFrom(0);
}

/**
 * An item that generated code has cast but could not finish: it is absent, has failed, or has a visit that a later step
 * needs.
 */
export type OddItem = [at: number, visit: Visit | undefined];

/** Goes on where generated code stopped: after the first `count` items, whose values are in `output`. */
export function resumeCollection(
  field: FieldNode,
  raw: unknown,
  visit: Visit,
  scope: Scope | undefined,
  output: object,
  count: number,
  odd: OddItem[] = [],
): unknown {
  const values = Array.isArray(output) ? output : Object.values(output);
  const isOver = Array.isArray(raw) && count === raw.length && !field.needs.checksItemsLater;
  if (isOver && odd.some(([at]) => values[at] === FAILED)) return FAILED;
  const sent = rawItemsOf(field, field.type as CollectionNode, raw, visit) as RawItems;
  const caster = new ItemCaster(field, sent, visit, scope);
  for (let at = 0; at < count; at++) caster.keep(at, values[at], undefined);
  for (const [at, itemVisit] of odd) caster.keep(at, values[at], itemVisit);
  return caster.castFrom(count);
}
