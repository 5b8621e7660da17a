import type { Key } from '../../input/place.js';
import type { CollectionNode, FieldNode } from '../../schema/nodes/nodes.js';
import { isCollection } from '../../schema/nodes/walk.js';
import { isDate } from '../../values/kinds.js';
import { sentIndexes } from '../../values/pairs.js';
import { type Dictionary, setOwn } from '../../values/records.js';
import { type Frame, hasValue } from './frame.js';

/** The items of a list, tuple or map, including absent and failed ones, as the three steps pass them along. */
export class Items {
  /** For a map with a `keys` field: each key after casting. */
  castKeys: unknown[] | undefined = undefined;
  /** The item frames that a later step needs, by index. */
  frames: Map<number, Frame> | undefined = undefined;

  constructor(
    readonly type: CollectionNode,
    readonly values: unknown[],
    /** Each item's key in error paths. `undefined` if the keys are simply 0, 1, 2 and so on. */
    readonly keys: readonly Key[] | undefined,
  ) {}

  /** Returns the frame's items, or else makes them from the value. `undefined` if that is not a collection. */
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

  /** An item's key in the output map, which is its cast key if the map has a `keys` field. */
  outputKeyAt(index: number): Key {
    const key = this.castKeys?.[index];
    if (this.type.kind !== 'map' || !hasValue(key)) return this.keyAt(index);
    const { type } = this.type.key!;
    return isDate(key) && type.kind === 'scalar' ? type.encode(key) : String(key);
  }

  /** Builds the output list or map from one value for each item. Absent values are dropped, except from a tuple. */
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

/** Returns a cast value as it was before any `into` ran on the objects inside it. */
export function untransformed(value: unknown, frame: Frame | undefined): unknown {
  const items = frame?.items;
  if (items?.frames === undefined) return frame?.untransformed ?? value;
  return items.collect(
    items.values.map((item, index) => (item === undefined ? item : untransformed(item, items.frames!.get(index)))),
  );
}
