import type { Key } from '../../input/place.js';
import type { CollectionNode, FieldNode } from '../../schema/nodes/nodes.js';
import { isCollection } from '../../schema/nodes/walk.js';
import { isDate } from '../../values/kinds.js';
import { sentIndexes } from '../../values/pairs.js';
import { type Dictionary, setOwn } from '../../values/records.js';
import { type Frame, hasValue } from './frame.js';

/** The items of a list, tuple or map, dropped and failed ones too. Each goes through every step with its holder. */
export class Items {
  /** In a map that declares its keys: each key as it was cast. */
  castKeys: unknown[] | undefined = undefined;
  /** The visits that a later step needs, by position. */
  frames: Map<number, Frame> | undefined = undefined;

  constructor(
    readonly type: CollectionNode,
    readonly values: unknown[],
    /** The keys that errors carry, unless they are the positions. */
    readonly keys: readonly Key[] | undefined,
  ) {}

  /** The items of a field's value, if it has any. Most often the value alone tells them. */
  static of({ type }: FieldNode, value: unknown, frame: Frame | undefined): Items | undefined {
    if (frame?.items !== undefined || !isCollection(type) || !hasValue(value)) return frame?.items;
    if (type.kind !== 'map') return new Items(type, value as unknown[], undefined);
    return new Items(type, Object.values(value as Dictionary), Object.keys(value as Dictionary));
  }

  fieldAt(index: number): FieldNode {
    return this.type.kind === 'tuple' ? this.type.items[index]! : this.type.item;
  }

  keyAt(index: number): Key {
    return this.keys === undefined ? index : this.keys[index]!;
  }

  frameAt(index: number, parentFrame: Frame): Frame {
    return this.frames?.get(index) ?? parentFrame.child(this.keyAt(index), index);
  }

  /** The key under which a map gives an item. */
  outputKeyAt(index: number): Key {
    const key = this.castKeys?.[index];
    if (this.type.kind !== 'map' || !hasValue(key)) return this.keyAt(index);
    const { type } = this.type.key!;
    return isDate(key) && type.kind === 'scalar' ? type.encode(key) : String(key);
  }

  /** The list or map that holds these values in the items' stead. Absent ones are dropped, but not from a tuple. */
  collect(values: unknown[]): unknown {
    if (this.type.kind === 'tuple') return values;
    if (this.type.kind !== 'map') {
      const list = values.includes(undefined) ? values.filter((value) => value !== undefined) : values;
      if (this.keys || list !== values)
        sentIndexes.set(
          list,
          values.flatMap((value, index) => (value === undefined ? [] : this.keyAt(index))),
        );
      return list;
    }
    const map: Dictionary = {};
    for (let index = 0; index < values.length; index++) {
      if (values[index] !== undefined) setOwn(map, this.outputKeyAt(index) as string, values[index]);
    }
    return map;
  }
}

/** A cast value as it was before any `into` in the objects inside it. */
export function untransformed(value: unknown, frame: Frame | undefined): unknown {
  const items = frame?.items;
  if (items?.frames === undefined) return frame?.untransformed ?? value;
  return items.collect(
    items.values.map((item, index) => (item === undefined ? item : untransformed(item, items.frames!.get(index)))),
  );
}
