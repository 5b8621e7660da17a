import type { Invalid } from '../errors/invalid.js';
import type { BaseOf, CheckedData, Field, ObjectOutput, OptionOf, OutputKey, Plain } from './infer.js';
import type { InferInput, KeyCase, ObjectInput } from './input.js';
import type { SchemaOptions } from './options.js';
import type { ShapeArgument } from './written.js';

type Without<T, Keys> = { [K in keyof T as K extends Keys ? never : K]: T[K] };

/** A value without the keys of `Gone`, and with those of `More`. */
export type Reshaped<Value, Gone, More = unknown> = Value extends unknown ? Plain<Without<Value, Gone> & More> : never;

type OutputKeys<Shape, Names> = { [K in Names & keyof Shape]: OutputKey<Shape[K], K> }[Names & keyof Shape];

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
  ? Plain<{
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

/** The input keys that only the fields of `Gone` read. */
type InputKeys<Shape, Gone, Case extends KeyCase> = [Gone & keyof Shape] extends [never]
  ? never
  : Exclude<keyof ObjectInput<Pick<Shape, Gone & keyof Shape>, Case>, keyof ObjectInput<Without<Shape, Gone>, Case>>;

/** What `omit` and `pick` give. A bare `Schema<Value>` has no shape, so the keys of its value stand for its fields. */
export type SchemaWithout<Output, Input, Shape, Case extends KeyCase, Gone> = unknown extends Shape
  ? Schema<Reshaped<Output, Gone>>
  : Schema<
      Reshaped<Output, OutputKeys<Shape, Gone>>,
      Reshaped<Input, InputKeys<Shape, Gone, Case>>,
      Reshaped<Shape, Gone>,
      Case
    >;

/** What `extend` gives. */
export type SchemaWith<Output, Input, Shape, Case extends KeyCase, More> = More extends unknown
  ? unknown extends Shape
    ? Schema<Reshaped<Output, keyof ObjectOutput<More>, ObjectOutput<More>>>
    : Schema<
        keyof Output extends OutputKeys<Shape, keyof Shape>
          ? Reshaped<Output, OutputKeys<Shape, keyof More>, ObjectOutput<More>>
          : Output,
        Reshaped<Input, InputKeys<Shape, keyof More, Case>, ObjectInput<More, Case>>,
        Reshaped<Shape, keyof More, More>,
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

type NameIn<Output, Shape> = (keyof Shape | (unknown extends Shape ? keyof Output : never)) & string;

/** Nothing is known of the fields of a bare `Schema<Value>`, so any name may be a sibling. */
type SiblingsOf<Shape, More> = (unknown extends Shape ? Record<string, unknown> : Without<Shape, keyof More>) & More;

/** An object schema, as `defineSchema` makes it. Its methods make new schemas and leave it as it is. */
export interface Schema<Output = unknown, Input = unknown, Shape = unknown, Case extends KeyCase = KeyCase>
  extends Field<Output, Input> {
  /** The shape as it was written. */
  readonly fields: Shape;
  /** For the compiler only. */
  readonly '~keyCase'?: Case;

  // These take their schema's types from `this`, so that they do not bear on what a schema can be assigned to.

  /** Adds fields, or replaces those of the same name. */
  extend<const More, const T, O = Output, I = Input, S = Shape, C extends KeyCase = Case>(
    this: Schema<O, I, S, C>,
    shape: ShapeArgument<More, T, SiblingsOf<S, T>>,
  ): SchemaWith<O, I, S, C, More>;

  /** Keeps the named fields. */
  pick<Name extends NameIn<O, S>, O = Output, I = Input, S = Shape, C extends KeyCase = Case>(
    this: Schema<O, I, S, C>,
    ...names: Name[]
  ): SchemaWithout<O, I, S, C, Exclude<unknown extends S ? keyof O : keyof S, Name>>;

  /** Takes out the named fields. */
  omit<Name extends NameIn<O, S>, O = Output, I = Input, S = Shape, C extends KeyCase = Case>(
    this: Schema<O, I, S, C>,
    ...names: Name[]
  ): SchemaWithout<O, I, S, C, Name>;

  /** For PATCH: what was not sent is left out, and an attempt to clear a field is never ignored. */
  partial<O = Output, I = Input, S = Shape, C extends KeyCase = Case>(
    this: Schema<O, I, S, C>,
  ): PartialSchema<O, I, S, C>;

  /** Lays more schema options over the present ones. */
  with<
    Result = never,
    const NewCase extends KeyCase = Case,
    O = Output,
    I = Input,
    S = Shape,
    C extends KeyCase = Case,
  >(
    this: Schema<O, I, S, C>,
    options: SchemaOptions<DataAfter<O, S>, O, Result | Invalid> & { keyCase?: NewCase },
  ): Schema<[Result] extends [never] ? O : Result, NewCase extends C ? I : InferInput<S, NewCase>, S, NewCase>;
}

/** After `partial()`, no field is sure to be there. */
type DataAfter<Output, Shape> = Record<never, never> extends Output ? Partial<CheckedData<Shape>> : CheckedData<Shape>;
