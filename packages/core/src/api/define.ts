import { planOf } from '../engine/cache.js';
import { throwSchemaError } from '../errors/exceptions.js';
import type { Invalid } from '../errors/invalid.js';
import { validateOption } from '../errors/option-validators.js';
import type { FieldArgument, FieldArguments, ShapeArgument, ShapesArgument } from '../inference/arguments.js';
import type { CheckedData, Field, Infer, ObjectOutput, TypeName, ValueOf } from '../inference/infer.js';
import type { InferInput, InputOf, KeyCase } from '../inference/input.js';
import type { SchemaOptions } from '../inference/options.js';
import type { Schema } from '../inference/schema.js';
import type { Tagged, TaggedInput } from '../inference/variants.js';
import type { InferWire } from '../inference/wire.js';
import { id } from '../schema/definition/settings.js';
import { isDefined, lazySpec, objectSpec, Spec, type TypeSpec, toSpec } from '../schema/definition/spec.js';
import type { TypeDefinition } from '../types/scalar.js';
import type { Dictionary } from '../values/records.js';
import { isPlain } from '../values/records.js';
import { FieldDefinition, SchemaDefinition, toShape } from './schema-classes.js';

/**
 * Defines an object schema. If the schema has a mistake, this throws a `SchemaError` that names the field.
 * @example defineSchema({ page: { type: 'integer', min: 1, default: 1 }, tags: ['string'] })
 */
export function defineSchema<const Shape, const T, Result = Infer<Shape>, const Case extends KeyCase = undefined>(
  shape: ShapeArgument<Shape, T>,
  options?: SchemaOptions<NoInfer<CheckedData<Shape>>, NoInfer<ObjectOutput<Shape>>, Result | Invalid> & {
    keyCase?: Case;
  },
): Schema<Result, InferInput<Shape, NoInfer<Case>>, NoInfer<Shape>, NoInfer<Case>>;
export function defineSchema(shape: unknown, options?: object): unknown {
  return new SchemaDefinition(objectSpec(toShape(shape), { ...options } as Dictionary));
}

/**
 * Defines a reusable field with a name.
 * @example const Status = defineField({ type: 'string', in: ['draft', 'active'] }, { id: 'Status' });
 */
export function defineField<const F, const T>(
  field: FieldArgument<F, T>,
  options: {
    /** The name of the field's shared definition in JSON Schema and OpenAPI. */
    id?: string;
  },
): Field<ValueOf<F>, InputOf<F>, NoInfer<F>>;
/**
 * Defines a reusable field. Use it also to give options to a root that is not an object.
 * @example const Page = defineField({ type: 'integer', min: 1, default: 1 });
 */
export function defineField<const F, const T>(field: FieldArgument<F, T>): Field<ValueOf<F>, InputOf<F>, NoInfer<F>>;
export function defineField(field: unknown, options?: unknown): unknown {
  // `fields.map(defineField)` passes an index.
  const { id: name, ...others } = isPlain(options) ? options : ({} as Dictionary);
  for (const other of Object.keys(others)) throwSchemaError('', `defineField has no option "${other}", only "id"`);
  if (typeof options === 'string')
    throwSchemaError('', `to name a field, write defineField(field, { id: "${options}" })`);
  if (name !== undefined) validateOption('id', name, id, '');
  const spec = toSpec(field, '');
  const named = name === undefined ? spec.named : { id: name as string, spec };
  const defined = new FieldDefinition(new Spec(spec.typeSpec, spec.options, spec.isJson, named));
  planOf(defined);
  return defined;
}

const define = (typeSpec: TypeSpec): unknown => new FieldDefinition(new Spec(typeSpec));

/**
 * Defines a custom type. As with built-in types, absent, null and blank values are handled before `cast` is called.
 * @example defineType({ name: 'hex', cast: (v) => (/^[0-9a-f]+$/.test(`${v}`) ? Number(`0x${v}`) : invalid()) })
 */
export function defineType<Result>(
  definition: Omit<TypeDefinition<NoInfer<Exclude<Result, Invalid | undefined>>>, 'cast'> & {
    /** Casts a value that is present and not blank. To reject it, return `invalid()` or `undefined`, or throw. */
    cast(value: unknown): Result;
  },
): Field<Exclude<Result, Invalid | undefined>>;
export function defineType(definition: TypeDefinition<never>): unknown {
  if (typeof definition?.name !== 'string' || typeof definition.cast !== 'function') {
    throwSchemaError('', 'defineType needs a name and a cast function');
  }
  return define({ kind: 'custom', definition: { ...definition } as TypeDefinition<unknown> });
}

type MapWith<Key, Value, Absent = never> = [Key] extends [string]
  ? string extends Key
    ? Record<string, Value>
    : { [K in Key]?: Value | Absent }
  : Record<string, Value>;

/** The result of `mapOf`. It carries the item's type, so that `each` can be typed. */
export interface MapField<Output, Input, Item> extends Field<Output, Input> {
  /** Exists only at compile time. */
  readonly '~item'?: Item;
}

/**
 * Defines an object with arbitrary keys whose values are all `field`. The `keys` option casts and validates the keys.
 * @example mapOf('integer', { keys: 'uuid' })
 */
export function mapOf<const F, const T, const Keys = 'string', const K = 'string'>(
  field: FieldArgument<F, T>,
  options?: { keys?: FieldArgument<Keys, K> },
): MapField<MapWith<ValueOf<Keys>, ValueOf<F>>, MapWith<ValueOf<Keys>, InputOf<F>, undefined>, NoInfer<F>>;
export function mapOf(item: unknown, { keys, ...others }: { keys?: unknown } = {}): unknown {
  for (const name of Object.keys(others)) throwSchemaError('', `mapOf has no option "${name}", only "keys"`);
  return define({ kind: 'map', item, key: keys });
}

/** Drops the unused type parameters, which are `unknown`, from the end of a list of fields. */
type GivenFields<Fields> = Fields extends readonly [infer First, ...infer Rest]
  ? unknown extends First
    ? []
    : [First, ...GivenFields<Rest>]
  : Fields;

type TupleField<Fields> = Field<
  { [Index in keyof Fields]: ValueOf<Fields[Index]> },
  { [Index in keyof Fields]: InputOf<Fields[Index]> }
>;

type UnionField<Fields> = Fields extends readonly (infer F)[] ? Field<ValueOf<F>, InputOf<F>> : never;

/**
 * Defines a list of fixed length, with one field for each position.
 * @example tupleOf('number', 'number')
 */
export function tupleOf<
  const A,
  const TA,
  const TB,
  const TC,
  const TD,
  const B,
  const C,
  const D,
  const Rest extends readonly (TypeName | object)[] = [],
>(...fields: FieldArguments<A, TA, B, TB, C, TC, D, TD, Rest>): TupleField<GivenFields<[A, B, C, D, ...Rest]>>;
export function tupleOf(...items: unknown[]): unknown {
  return define({ kind: 'tuple', items });
}

/**
 * Defines a union. The first field that passes is used, unless another one keeps more of the sent keys or the value
 * already has its type.
 * @example oneOf('integer', { type: 'string', in: ['all'] })
 */
export function oneOf<
  const A,
  const TA,
  const TB,
  const TC,
  const TD,
  const B,
  const C,
  const D,
  const Rest extends readonly (TypeName | object)[] = [],
>(...fields: FieldArguments<A, TA, B, TB, C, TC, D, TD, Rest>): UnionField<GivenFields<[A, B, C, D, ...Rest]>>;
export function oneOf(...alternatives: unknown[]): unknown {
  return define({ kind: 'oneOf', alternatives });
}

/**
 * Defines a discriminated union, in which the value at `key` (the tag) selects a branch. The output includes the tag,
 * which narrows its type.
 * @param options `tag` is the field that casts the tag and the branch names. By default it is a required string.
 * @example variants('kind', { card: { last4: 'string' }, bank: { iban: 'string' } })
 */
export function variants<
  const Key extends string,
  const Branches,
  const T,
  const Tag = 'string',
  const TagT = 'string',
>(
  key: Key,
  branches: ShapesArgument<Branches, T, NoInfer<Key>, NoInfer<Tag>>,
  options?: { tag?: FieldArgument<Tag, TagT> },
): Field<
  { [Name in keyof Branches]: Tagged<Key, Name, Tag, Infer<Branches[Name]>> }[keyof Branches],
  { [Name in keyof Branches]: TaggedInput<Key, Name, Tag, InferInput<Branches[Name]>> }[keyof Branches]
>;
export function variants(key: string, branches: unknown, { tag, ...others }: { tag?: unknown } = {}): unknown {
  for (const name of Object.keys(others)) throwSchemaError('', `variants has no option "${name}", only "tag"`);
  return define({ kind: 'variants', key, branches: branches as Dictionary, tag });
}

/**
 * Defines a field that is resolved on first use, for recursive schemas. TypeScript cannot infer a recursive type, so
 * annotate the function's return type.
 * @example const Tree = defineSchema({ kids: [lazy((): Field<Tree> => Tree)] });
 */
export function lazy<const F>(
  get: () => F,
): Field<ValueOf<F>, InputOf<F>, NoInfer<F> extends { type: unknown } ? F : unknown>;
export function lazy(get: () => unknown): unknown {
  return define(lazySpec(get));
}

/**
 * Returns the same schema, with its Standard Schema input type changed to what a form or a query string sends.
 * @example useForm({ resolver: standardSchemaResolver(wire(SignUp)), defaultValues: { age: '' } })
 */
export function wire<S extends Field>(
  schema: S,
): S extends Schema<infer Output, unknown, infer Shape, infer Case>
  ? Schema<Output, InferWire<S>, Shape, Case>
  : Field<Infer<S>, InferWire<S>>;
export function wire(schema: unknown): unknown {
  return isDefined(schema) ? schema : throwSchemaError('', 'wire takes a schema or a field, as defineSchema makes one');
}

/**
 * Defines a field that is sent as JSON text inside a parameter. An already parsed value is accepted too.
 * @example json({ min: 'integer' }) // reads filter={"min":3}
 */
export function json<const F, const T>(field: FieldArgument<F, T>): Field<ValueOf<F>, InputOf<F> | string, NoInfer<F>>;
export function json(field: unknown): unknown {
  const { typeSpec, options, named } = toSpec(field, '');
  return new FieldDefinition(new Spec(typeSpec, options, true, named));
}
