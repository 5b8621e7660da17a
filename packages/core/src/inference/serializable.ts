// What a handler may give for a typed response. It follows what the serializer in `responses/` accepts.
// Work that few values need stands in a method's return type, which the compiler computes only on demand.

type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** A date and a bigint are sent as text, so a `toJSON` that gives text will do for them, as Day.js's does. */
type JsonForm<Value> = Serializable<Value> | (Value extends Date | bigint ? string : never);

/** A `Map` can stand for an object that needs no key and has one type for all values, as the output of `mapOf` does. */
type MapItem<Value, Item = Required<Value>[keyof Value]> = [Record<never, never> | Record<keyof Value, Item>] extends [
  Value,
]
  ? Serializable<Item>
  : never;

type MapKey = Serializable<string | number | bigint | boolean>;

type ContainerForms<Value> = Value extends Primitive | Date
  ? never
  : Value extends readonly unknown[]
    ? ListForms<Value>
    :
        | { readonly [K in keyof Value]: Serializable<Value[K]> }
        | { entries(): Iterable<[MapKey, MapItem<Value>]>; get(key: never): unknown; readonly size: number };

type ListForms<Value extends readonly unknown[]> = Value[number][] extends Value
  ? readonly Serializable<Value[number]>[] | ReadonlySet<Serializable<Value[number]>>
  : { readonly [Index in keyof Value]: Serializable<Value[Index]> };

/**
 * A value that is sent as a `Value`. At any depth it may have a `toJSON` that gives the declared type, a readonly list
 * or a `Set` for a list, and a `Map` for a map.
 * @example const user: Serializable<{ id: string; tags: string[] }> = { id: new ObjectId(), tags: new Set(['a']) };
 */
export type Serializable<Value> =
  | Value
  | ContainerForms<Value>
  // With `never` for its parameter every `toJSON` fits, whether it takes a key or Mongoose's options.
  | { toJSON(key: never): JsonForm<Value> };
