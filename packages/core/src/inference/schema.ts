import type { Invalid } from '../errors/invalid.js';
import type { ShapeArgument } from './arguments.js';
import type { BaseOf, CheckedData, Field, ObjectOutput, OptionOf, OutputKey, Simplify } from './infer.js';
import type { InferInput, KeyCase, ObjectInput } from './input.js';
import type { SchemaOptions } from './options.js';

type Without<T, Keys> = { [K in keyof T as K extends Keys ? never : K]: T[K] };

/** `Value` without the keys in `Removed`, and with the properties of `Added`. */
export type Reshaped<Value, Removed, Added = unknown> = Value extends unknown
  ? Simplify<Without<Value, Removed> & Added>
  : never;

type OutputKeys<Shape, Names> = { [K in Names & keyof Shape]: OutputKey<Shape[K], K> }[Names & keyof Shape];

/** The shape of a field that is a nested object with no `into`. Otherwise `never`. */
type NestedShape<F, Base = BaseOf<F>> = [OptionOf<F, 'into'>] extends [undefined]
  ? Base extends Field
    ? Base extends { fields: infer Shape }
      ? Shape
      : never
    : Base extends string | readonly unknown[]
      ? never
      : Base
  : never;

/** Makes keys optional, in nested objects too but not in list items. */
type PartialOutput<Output, Shape> = Output extends object
  ? Simplify<{
      [K in keyof Output]?: {
        [Name in keyof Shape]: OutputKey<Shape[Name], Name> extends K ? NestedShape<Shape[Name]> : never;
      }[keyof Shape] extends infer Nested
        ? [Nested] extends [never]
          ? Output[K]
          : PartialOutput<Output[K], Nested>
        : never;
    }>
  : Output;

type PartialValue<Input, Absent = never> = Input extends Date | Blob | readonly unknown[]
  ? Input
  : Input extends object
    ? { [K in keyof Input]?: PartialValue<Input[K], Absent> | Absent }
    : Input;

/** The input keys that are read only by the `Removed` fields. */
type InputKeys<Shape, Removed, Case extends KeyCase> = [Removed & keyof Shape] extends [never]
  ? never
  : Exclude<
      keyof ObjectInput<Pick<Shape, Removed & keyof Shape>, Case>,
      keyof ObjectInput<Without<Shape, Removed>, Case>
    >;

/** The result of `omit` and `pick`. A bare `Schema<Value>` has no shape, so the keys of `Value` count as its fields. */
export type SchemaWithout<Output, Input, Shape, Case extends KeyCase, Removed> = unknown extends Shape
  ? Schema<Reshaped<Output, Removed>>
  : Schema<
      Reshaped<Output, OutputKeys<Shape, Removed>>,
      Reshaped<Input, InputKeys<Shape, Removed, Case>>,
      Reshaped<Shape, Removed>,
      Case
    >;

/** What `extend` gives. */
export type SchemaWith<Output, Input, Shape, Case extends KeyCase, Added> = Added extends unknown
  ? unknown extends Shape
    ? Schema<Reshaped<Output, keyof ObjectOutput<Added>, ObjectOutput<Added>>>
    : Schema<
        keyof Output extends OutputKeys<Shape, keyof Shape>
          ? Reshaped<Output, OutputKeys<Shape, keyof Added>, ObjectOutput<Added>>
          : Output,
        Reshaped<Input, InputKeys<Shape, keyof Added, Case>, ObjectInput<Added, Case>>,
        Reshaped<Shape, keyof Added, Added>,
        Case
      >
  : never;

/** What `partial` gives. */
export type PartialSchema<Output, Input, Shape, Case extends KeyCase> = [Output, Shape] extends [unknown, unknown]
  ? Schema<
      unknown extends Shape ? PartialValue<Output> : PartialOutput<Output, Shape>,
      PartialValue<Input, undefined>,
      Shape,
      Case
    >
  : never;

type FieldName<Output, Shape> = (keyof Shape | (unknown extends Shape ? keyof Output : never)) & string;

/**
 * The siblings of the fields that `extend` adds. The fields of a bare `Schema<Value>` are unknown, so any name is
 * allowed.
 */
type SiblingsOf<Shape, Added> = (unknown extends Shape ? Record<string, unknown> : Without<Shape, keyof Added>) & Added;

/** An object schema, as `defineSchema` makes it. Its methods make new schemas and leave it as it is. */
export interface Schema<Output = unknown, Input = unknown, Shape = unknown, Case extends KeyCase = KeyCase>
  extends Field<Output, Input> {
  /** The shape as it was written. */
  readonly fields: Shape;
  /** For the compiler only. */
  readonly '~keyCase'?: Case;

  // The methods take their types from `this`. Using the interface's own type parameters would make those invariant, and a
  // schema could then not be assigned to a wider `Schema<Value>`.

  /** Adds fields, or replaces those of the same name. */
  extend<const Added, const T, O = Output, I = Input, S = Shape, C extends KeyCase = Case>(
    this: Schema<O, I, S, C>,
    shape: ShapeArgument<Added, T, SiblingsOf<S, T>>,
  ): SchemaWith<O, I, S, C, Added>;

  /** Keeps the named fields. */
  pick<Name extends FieldName<O, S>, O = Output, I = Input, S = Shape, C extends KeyCase = Case>(
    this: Schema<O, I, S, C>,
    ...names: Name[]
  ): SchemaWithout<O, I, S, C, Exclude<unknown extends S ? keyof O : keyof S, Name>>;

  /** Removes the named fields. */
  omit<Name extends FieldName<O, S>, O = Output, I = Input, S = Shape, C extends KeyCase = Case>(
    this: Schema<O, I, S, C>,
    ...names: Name[]
  ): SchemaWithout<O, I, S, C, Name>;

  /** For PATCH: fields that were not sent are left out. `null` or `''` either clears a field or is an error. */
  partial<O = Output, I = Input, S = Shape, C extends KeyCase = Case>(
    this: Schema<O, I, S, C>,
  ): PartialSchema<O, I, S, C>;

  /** Adds schema options, or replaces those of the same name. */
  with<
    Result = never,
    const NewCase extends KeyCase = Case,
    O = Output,
    I = Input,
    S = Shape,
    C extends KeyCase = Case,
  >(
    this: Schema<O, I, S, C>,
    options: SchemaOptions<FuncData<O, S>, O, Result | Invalid> & { keyCase?: NewCase },
  ): Schema<[Result] extends [never] ? O : Result, NewCase extends C ? I : InferInput<S, NewCase>, S, NewCase>;
}

/** The `data` argument of a `func` given to `with`. After `partial()`, every field in it is optional. */
type FuncData<Output, Shape> = Record<never, never> extends Output ? Partial<CheckedData<Shape>> : CheckedData<Shape>;
