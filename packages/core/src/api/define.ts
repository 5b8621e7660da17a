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
 * Makes an object schema. A mistake in it throws a `SchemaError` here, naming the field.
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
 * Makes a reusable field with a name.
 * @example const Status = defineField({ type: 'string', in: ['draft', 'active'] }, { id: 'Status' });
 */
export function defineField<const F, const T>(
  field: FieldArgument<F, T>,
  options: {
    /** The name under which JSON Schema and OpenAPI describe it, once. */
    id?: string;
  },
): Field<ValueOf<F>, InputOf<F>, NoInfer<F>>;
/**
 * Makes a reusable field. It is also how a root that is no object gets options.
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
 * Makes a type of your own. It is cast after absent, null and blank are settled, as built-in types are.
 * @example defineType({ name: 'hex', cast: (v) => (/^[0-9a-f]+$/.test(`${v}`) ? Number(`0x${v}`) : invalid()) })
 */
export function defineType<Result>(
  definition: Omit<TypeDefinition<NoInfer<Exclude<Result, Invalid | undefined>>>, 'cast'> & {
    /** Reads a value that is present and not blank. `invalid()`, `undefined` or a throw refuses it. */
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

/** A map, which also remembers its item for the types of `each`. */
export interface MapField<Output, Input, Item> extends Field<Output, Input> {
  /** For the compiler only. */
  readonly '~item'?: Item;
}

/**
 * An object with any keys. `keys` casts and checks them.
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

/** The fields that were given, of the first four and the rest. */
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
 * A list with fixed positions.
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
 * The first field that passes, unless another keeps more of the sent keys, or has the value's type already.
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
 * The object that the value at `key` selects. The tag stands in the output, and narrows its type.
 * @param options `tag` is the field that reads the tag, and the branches' names. By default it is required text.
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
 * A field that is looked up on first use, for recursion. Name the type once, as the compiler cannot infer it.
 * @example const Tree = defineSchema({ kids: [lazy((): Field<Tree> => Tree)] });
 */
export function lazy<const F>(
  get: () => F,
): Field<ValueOf<F>, InputOf<F>, NoInfer<F> extends { type: unknown } ? F : unknown>;
export function lazy(get: () => unknown): unknown {
  return define(lazySpec(get));
}

/**
 * The same schema, with what a form or query sends as its Standard Schema input type.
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
 * JSON text inside a parameter, or the value already parsed.
 * @example json({ min: 'integer' }) // reads filter={"min":3}
 */
export function json<const F, const T>(field: FieldArgument<F, T>): Field<ValueOf<F>, InputOf<F> | string, NoInfer<F>>;
export function json(field: unknown): unknown {
  const { typeSpec, options, named } = toSpec(field, '');
  return new FieldDefinition(new Spec(typeSpec, options, true, named));
}
