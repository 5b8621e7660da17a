import type { Key } from '../../input/place.js';
import type { CollectionNode, FieldNode } from '../../schema/nodes/nodes.js';
import { isCollection } from '../../schema/nodes/walk.js';
import { isDate } from '../../values/kinds.js';
import { type Dictionary, sentIndexes, setOwn } from '../../values/records.js';
import { hasValue, type Visit } from './visit.js';

/** The items of a list, tuple or map, dropped and failed ones too. Each goes through every step with its holder. */
export class Items {
  /** In a map that declares its keys: each key as it was cast. */
  castKeys: unknown[] | undefined = undefined;
  /** The visits that a later step needs, by position. */
  visits: Map<number, Visit> | undefined = undefined;

  constructor(
    readonly type: CollectionNode,
    readonly values: unknown[],
    /** The keys that errors carry, unless they are the positions. */
    readonly keys: readonly Key[] | undefined,
  ) {}

  /** The items of a field's value, if it has any. Most often the value alone tells them. */
  static of({ type }: FieldNode, value: unknown, visit: Visit | undefined): Items | undefined {
    if (visit?.items !== undefined || !isCollection(type) || !hasValue(value)) return visit?.items;
    if (type.kind !== 'map') return new Items(type, value as unknown[], undefined);
    return new Items(type, Object.values(value as Dictionary), Object.keys(value as Dictionary));
  }

  fieldAt(at: number): FieldNode {
    return this.type.kind === 'tuple' ? this.type.items[at]! : this.type.item;
  }

  keyAt(at: number): Key {
    return this.keys === undefined ? at : this.keys[at]!;
  }

  visitAt(at: number, holder: Visit): Visit {
    return this.visits?.get(at) ?? holder.child(this.keyAt(at), at);
  }

  /** The key under which a map gives an item. */
  outputKeyAt(at: number): Key {
    const key = this.castKeys?.[at];
    if (this.type.kind !== 'map' || !hasValue(key)) return this.keyAt(at);
    const { type } = this.type.key!;
    return isDate(key) && type.kind === 'scalar' ? type.encode(key) : String(key);
  }

  /** The list or map that holds these values in the items' stead. Absent ones are dropped, but not from a tuple. */
  collect(values: unknown[]): unknown {
    if (this.type.kind === 'tuple') return values;
    if (this.type.kind !== 'map') {
      const list = values.includes(undefined) ? values.filter((one) => one !== undefined) : values;
      if (this.keys || list !== values)
        sentIndexes.set(
          list,
          values.flatMap((one, at) => (one === undefined ? [] : this.keyAt(at))),
        );
      return list;
    }
    const map: Dictionary = {};
    for (let at = 0; at < values.length; at++) {
      if (values[at] !== undefined) setOwn(map, this.outputKeyAt(at) as string, values[at]);
    }
    return map;
  }
}

/** A cast value as it was before any `into` in the objects inside it. */
export function asCast(value: unknown, visit: Visit | undefined): unknown {
  const items = visit?.items;
  if (items?.visits === undefined) return visit?.asCast ?? value;
  return items.collect(
    items.values.map((item, at) => (item === undefined ? item : asCast(item, items.visits!.get(at)))),
  );
}
