import type { Invalid } from '../errors/invalid.js';
import type {
  BaseOf,
  CheckedData,
  Field,
  KeyCase,
  ObjectInput,
  ObjectOutput,
  OptionOf,
  OutputKey,
  Plain,
} from './infer.js';
import type { SchemaOptions } from './options.js';
import type { ShapeArgument } from './written.js';

type Without<T, Keys> = { [K in keyof T as K extends Keys ? never : K]: T[K] };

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

type PartialInput<Input> = Input extends Date | Blob | readonly unknown[]
  ? Input
  : Input extends object
    ? { [K in keyof Input]?: PartialInput<Input[K]> }
    : Input;

/** Stands for the result of an `into` that a schema does not have. */
export interface NoInto {
  readonly '~noInto': true;
}

export type OutputWith<Output, Result> = [Result] extends [NoInto] ? Output : Exclude<Result, Invalid>;

/** An input with the keys of `Gone` taken out. */
type InputWithout<Input, Shape, Gone, Case extends KeyCase> = Without<
  Input,
  Exclude<keyof ObjectInput<Pick<Shape, Gone & keyof Shape>, Case>, keyof ObjectInput<Without<Shape, Gone>, Case>>
>;

// A bare `Schema<Value>` has no shape to work from. Saying so also lets any schema be assigned to one.
type Reduced<Output, Input, Shape, Gone, Case extends KeyCase> = unknown extends Shape
  ? Schema
  : Schema<
      Plain<Without<Output, OutputKeys<Shape, Gone>>>,
      Plain<InputWithout<Input, Shape, Gone, Case>>,
      Plain<Without<Shape, Gone>>,
      Case
    >;

/** An object schema, as `defineSchema` makes it. Its methods make new schemas and leave it as it is. */
export interface Schema<Output = unknown, Input = unknown, Shape = unknown, Case extends KeyCase = KeyCase>
  extends Field<Output, Input> {
  /** The shape as it was written. */
  readonly fields: Shape;
  /** For the compiler only. */
  readonly '~keyCase'?: Case;

  /** Adds fields, or replaces those of the same name. */
  extend<const More, const T>(
    shape: ShapeArgument<More, T, Without<Shape, keyof T> & T>,
  ): unknown extends Shape
    ? Schema
    : Schema<
        keyof Output extends OutputKeys<Shape, keyof Shape>
          ? Plain<Without<Output, OutputKeys<Shape, keyof More>> & ObjectOutput<More>>
          : Output,
        Plain<InputWithout<Input, Shape, keyof More, Case> & ObjectInput<More, Case>>,
        Plain<Without<Shape, keyof More> & More>,
        Case
      >;

  /** Keeps the named fields. */
  pick<Name extends keyof Shape & string>(
    ...names: Name[]
  ): Reduced<Output, Input, Shape, Exclude<keyof Shape, Name>, Case>;

  /** Takes out the named fields. */
  omit<Name extends keyof Shape & string>(...names: Name[]): Reduced<Output, Input, Shape, Name, Case>;

  /** For PATCH: what was not sent is left out, and an attempt to clear a field is never ignored. */
  partial(): Schema<
    unknown extends Shape ? PartialInput<Output> : PartialOutput<Output, Shape>,
    PartialInput<Input>,
    Shape,
    Case
  >;

  /** Lays more schema options over the present ones. */
  with<Result = NoInto, const NewCase extends KeyCase = Case>(
    options: SchemaOptions<DataAfter<Output, Shape>, Output, Result> & { keyCase?: NewCase },
  ): Schema<OutputWith<Output, Result>, NewCase extends Case ? Input : ObjectInput<Shape, NewCase>, Shape, NewCase>;
}

/** After `partial()`, no field is sure to be there. */
type DataAfter<Output, Shape> = Record<never, never> extends Output ? Partial<CheckedData<Shape>> : CheckedData<Shape>;
