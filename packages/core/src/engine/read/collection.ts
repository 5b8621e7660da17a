import { REPEATED } from '../../errors/issue-defs.js';
import { checkDepth } from '../../input/limits.js';
import type { Key } from '../../input/place.js';
import type { CollectionNode, FieldNode } from '../../schema/nodes/nodes.js';
import { resolved } from '../../schema/nodes/walk.js';
import { isBlankText } from '../../types/text.js';
import { isAllBlank } from '../cast/all-blank.js';
import { castField } from '../cast/field.js';
import { presenceActionOf } from '../cast/presence.js';
import { rawItemsOf } from '../cast/raw-items.js';
import type { RawItems } from '../cast/splitting.js';
import { checkWithoutFrame, isSureToPass } from '../cast/static-rules.js';
import { mustQueue, queueValue } from '../state/async.js';
import { mergeIssues, report, withOwnIssues } from '../state/collector.js';
import { canSkip } from '../state/early-exit.js';
import { FAILED, type Frame, hasValue, PENDING } from '../state/frame.js';
import { Items } from '../state/items.js';
import type { Scope } from '../state/scope.js';

/** Casts the items of a list, tuple or map. */
class ItemCaster {
  private readonly items: Items;
  private readonly raws: readonly unknown[];
  private readonly outputKeys: Set<Key> | undefined;
  /** Whether the check or transform step will go through the items again. */
  private readonly isRevisited: boolean;
  private hasPending = false;
  private hasStoppedEarly = false;

  constructor(
    field: FieldNode,
    { raws, keys }: RawItems,
    private readonly frame: Frame,
    private readonly scope: Scope | undefined,
  ) {
    const type = field.type as CollectionNode;
    this.items = new Items(type, new Array(raws.length), keys);
    this.raws = raws;
    this.isRevisited = field.needs.hasCallbacks || frame.trace !== undefined;
    this.outputKeys = type.kind === 'map' && type.key ? new Set() : undefined;
    if (this.outputKeys) this.items.castKeys = new Array(raws.length);
  }

  /** Casts the items from index `from` on, and returns the collection's value, `FAILED` or `PENDING`. */
  castFrom(from: number): unknown {
    const { items, raws, frame } = this;
    for (let index = from; index < raws.length; index++) {
      if (frame.issues.isFullOrBusy) {
        if (canSkip(frame, index, 'value')) return this.stopEarly(index);
        if (items.type.hasCallbacks && mustQueue(frame)) return queueValue(frame, this.castFrom.bind(this, index));
      }
      this.castItem(index);
    }
    return this.finish();
  }

  /** Stores an item's value, and its frame if a later step needs it. A pending item is stored again later. */
  setItem(index: number, cast: unknown, frame: Frame | undefined): void {
    const { items } = this;
    if (frame === undefined || frame.pendingCount === 0) {
      items.values[index] = frame === undefined ? cast : frame.resolve(cast);
      if (this.isRevisited && frame?.isNeededLater) (items.frames ??= new Map()).set(index, frame);
      return;
    }
    items.values[index] = cast;
    this.hasPending ||= cast === PENDING;
    frame.whenIdle(this.setItem.bind(this, index, cast, frame));
  }

  private castItem(index: number): void {
    const { items, frame: parentFrame } = this;
    const field = items.fieldAt(index);
    const key = items.keyAt(index);
    const raw = this.raws[index];
    const fastValue =
      typeof raw === 'object' || this.outputKeys || parentFrame.trace !== undefined
        ? undefined
        : field.casting.fastCast(raw);
    if (fastValue !== undefined)
      return this.setItem(
        index,
        fastValue,
        isSureToPass(field, fastValue) ? undefined : checkWithoutFrame(field, fastValue, parentFrame, key, index),
      );
    const frame = parentFrame.child(key, index);
    const value = castField(field, raw, frame, this.scope);
    this.setItem(index, this.outputKeys === undefined || this.castKey(index, frame) ? value : FAILED, frame);
  }

  /** For a map with a `keys` field: casts an item's key, and returns whether it is valid and not a duplicate. */
  private castKey(index: number, frame: Frame): boolean {
    const { items, outputKeys } = this;
    if (items.type.kind !== 'map' || outputKeys === undefined) return true;
    // Hold the key's errors back until the item has been checked, or they would stop the item's own rules.
    const keyFrame = withOwnIssues(frame);
    const key = castField(items.type.key!, frame.key, keyFrame, undefined);
    items.castKeys![index] = key;
    const isTaken = outputKeys.has(items.outputKeyAt(index));
    outputKeys.add(items.outputKeyAt(index));
    if (hasValue(key) && isTaken) report(keyFrame, resolved(items.type.item), REPEATED, frame.key);
    if (keyFrame.hasError) frame.whenIdle(() => mergeIssues(keyFrame.issues, frame));
    if (hasValue(key) && !isTaken) return true;
    // With a wrong key the item counts as failed, so later steps must not go into it.
    frame.whenIdle(() => (frame.items = undefined));
    return false;
  }

  /** Drops the remaining items, once the error limit is reached. */
  private stopEarly(length: number): unknown {
    this.items.values.length = length;
    this.hasStoppedEarly = true;
    this.frame.fail();
    return this.finish();
  }

  private finish(): unknown {
    return this.hasPending ? this.frame.valueWhenIdle(this.collect.bind(this)) : this.collect();
  }

  private collect(): unknown {
    const { items, frame } = this;
    const { values } = items;
    const value = this.hasStoppedEarly || values.includes(FAILED) ? FAILED : items.collect(values);
    const isValueEnough =
      value === values && items.keys === undefined && items.frames === undefined && frame.pendingCount === 0;
    if (this.isRevisited && !isValueEnough) frame.items = items;
    return value;
  }
}

/** Reports a collection that is far past its `maxItems`, and returns `true` if so. Its items are then not read. */
function rejectIfOversize(field: FieldNode, { raws, keys }: RawItems, frame: Frame): boolean {
  const { type } = field;
  const { cutoff } = field.rules;
  if (cutoff === undefined || raws.length <= cutoff.max || !('item' in type)) return false;
  const item = resolved(type.item);
  const counts = (raw: unknown): boolean =>
    !isBlankText(raw) &&
    presenceActionOf(item, raw) !== 'omit' &&
    !(item.presence.absentIfAllBlank && isAllBlank(item, raw, frame));
  const counted = raws.map((raw) => (counts(raw) ? raw : undefined));
  if (counted.filter((raw) => raw !== undefined).length <= cutoff.max) return false;
  report(frame, field, cutoff.issueDef, new Items(type, counted, keys).collect(counted));
  return true;
}

export function readCollection(
  field: FieldNode,
  type: CollectionNode,
  raw: unknown,
  frame: Frame,
  scope: Scope | undefined,
): unknown {
  checkDepth(field.limits, frame);
  frame.owner = field;
  const sent = rawItemsOf(field, type, raw, frame);
  if (sent === FAILED || rejectIfOversize(field, sent, frame)) return FAILED;
  return new ItemCaster(field, sent, frame, scope).castFrom(0);
}

/** An item that generated code has cast but left to the interpreter: it is absent, failed, or needs its frame later. */
export type UnfinishedItem = [index: number, frame: Frame | undefined];

/** Continues where generated code stopped: after the first `count` items, whose values are in `output`. */
export function resumeCollection(
  field: FieldNode,
  raw: unknown,
  frame: Frame,
  scope: Scope | undefined,
  output: object,
  count: number,
  unfinished: UnfinishedItem[] = [],
): unknown {
  const values = Array.isArray(output) ? output : Object.values(output);
  const isComplete = Array.isArray(raw) && count === raw.length && !field.needs.checksItemsLater;
  if (isComplete && unfinished.some(([index]) => values[index] === FAILED)) return FAILED;
  const sent = rawItemsOf(field, field.type as CollectionNode, raw, frame) as RawItems;
  const caster = new ItemCaster(field, sent, frame, scope);
  for (let index = 0; index < count; index++) caster.setItem(index, values[index], undefined);
  for (const [index, itemFrame] of unfinished) caster.setItem(index, values[index], itemFrame);
  return caster.castFrom(count);
}
