import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { Invalid } from '../errors/invalid.js';
import type { UploadedFile } from '../input/uploads.js';
import type { Duration } from '../types/dates/duration.js';

/** The output type of each built-in type. */
export interface Scalars {
  string: string;
  number: number;
  float: number;
  integer: number;
  bigint: bigint;
  decimal: string;
  boolean: boolean;
  checkbox: boolean;
  date: Date;
  naiveDate: string;
  datetime: Date;
  naiveDatetime: string;
  time: string;
  month: string;
  week: string;
  duration: Duration;
  uuid: string;
  email: string;
  url: string;
  file: UploadedFile;
  any: unknown;
}

/** The name of a built-in type. */
export type TypeName = keyof Scalars;

/** A reusable field or schema, as `defineField`, `defineSchema` and the composite types make. */
export interface Field<Output = unknown, Input = unknown, Written = unknown> {
  /** Standard Schema and Standard JSON Schema, for tools that take any validator. */
  readonly '~standard': StandardSchemaV1.Props<Input, Output> & StandardJSONSchemaV1.Props<Input, Output>;
  /** For the compiler only: the field as it was written. */
  readonly '~written'?: Written;
}

/** Matches any `Field`. The compiler tests this much faster than it compares a type with `Field` itself. */
export interface Defined {
  readonly '~standard': { readonly types?: { readonly input: unknown; readonly output: unknown } | undefined };
}

export type OutputOf<F extends Defined> = NonNullable<F['~standard']['types']>['output'];

/**
 * A field that can have options at more than one level, as `{ type: Page, max: 9 }` has its own and those of `Page`.
 */
export type Wrapper = Defined | { type: Defined | { type: unknown } };

/** Makes an editor show an intersection or a mapped type as one plain object. */
export type Simplify<T> = { [K in keyof T]: T[K] } & {};

/** The argument that `defineField` was given for a `Field`. */
export type WrittenOf<F> = F extends { readonly '~written'?: infer Written } ? Written : unknown;

/** The value of an option, from the outermost level of the field that has it. It is `undefined` if no level has it. */
export type OptionOf<F, Name extends string> = F extends Defined
  ? OptionOf<WrittenOf<F>, Name>
  : F extends { type: infer Type }
    ? Name extends keyof F
      ? F[Name]
      : OptionOf<Type, Name>
    : undefined;

/** A field without its options: `{ type: { type: 'integer', min: 1 }, max: 9 }` gives `'integer'`. */
export type BaseOf<F> = F extends Defined
  ? unknown extends WrittenOf<F>
    ? F
    : BaseOf<WrittenOf<F>>
  : F extends { type: infer Type }
    ? BaseOf<Type>
    : F;

/** These types normalize their text, so the output may differ from the literals of `in`: `'+.5'` becomes `'0.5'`. */
type NormalizedTypeName = 'decimal' | 'uuid' | 'email' | 'naiveDate' | 'naiveDatetime' | 'time';

type ChoiceOf<In> = In extends readonly (infer Choice)[] ? Choice : In[keyof In];

/** Narrows a value to the literals of its `in` option: `string` with `in: ['a', 'b']` gives `'a' | 'b'`. */
type Narrowed<Value, Options> = Options extends { in: infer In }
  ? BaseOf<Options> extends NormalizedTypeName
    ? Value
    : [ChoiceOf<In>] extends [Value | null]
      ? Exclude<ChoiceOf<In>, null> | Extract<Value, null>
      : Value
  : Value;

type NullIf<Options> = Options extends { nullable: infer Nullable } ? (true extends Nullable ? null : never) : never;

/** What a client sends (`input`), what rules see (`cast`), or the result after `into` (`output`). */
type StageName = 'input' | 'cast' | 'output';

type WithEach<Value, Options, Stage extends StageName> = Options extends { each: infer Each }
  ? Value extends readonly (infer Item)[]
    ? WithOptions<Item, Each, Stage>[]
    : Value extends Record<string, infer Item>
      ? { [K in keyof Value]: WithOptions<Item, Each, Stage> }
      : Value
  : Value;

/**
 * Applies `into`, `each`, `in` and `nullable` to a value's type. The final `infer` removes this alias's name from the
 * result, because a user's declaration file could not import that name.
 */
export type WithOptions<Value, Options, Stage extends StageName, HasOwnInto = true> =
  | ([Stage, HasOwnInto, Options] extends ['output', true, { into: infer Into }]
      ? (Into extends (...args: never[]) => infer Result ? Exclude<Result, Invalid> : unknown) | Extract<Value, null>
      : Narrowed<WithEach<Value, Options, Stage>, Options>)
  | NullIf<Options> extends infer Result
  ? Result
  : never;

/** The options that change a value's type. */
type TypeChangingOption = 'into' | 'in' | 'each' | 'nullable';

/** A field's value, as rules see it (`cast`) or as it comes out (`output`). */
export type ValueOf<F, Stage extends 'cast' | 'output' = 'output'> = F extends TypeName
  ? Scalars[F]
  : F extends Defined
    ? [Stage, WrittenOf<F>] extends ['cast', { type: unknown }]
      ? ValueOf<WrittenOf<F>, Stage>
      : OutputOf<F>
    : F extends readonly (infer Item)[]
      ? ValueOf<Item, Stage>[]
      : F extends { type: infer Type }
        ? keyof F & TypeChangingOption extends never
          ? ValueOf<Type, Stage>
          : WithOptions<ValueOf<Type, F extends { into: unknown } ? 'cast' : Stage>, F, Stage>
        : F extends object
          ? ObjectOutput<F>
          : unknown;

export type HasDefault<F> = [OptionOf<F, 'default'>] extends [undefined] ? false : true;

export type HasRequiredRule<F> = [OptionOf<F, 'required'>] extends [true]
  ? true
  : [OptionOf<F, 'acceptance'>] extends [true | string | number]
    ? true
    : false;

export type IsAlwaysPresent<F> = true extends
  | HasRequiredRule<F>
  | HasDefault<F>
  | (BaseOf<F> extends 'checkbox' ? true : false)
  | (OptionOf<F, 'from'> extends readonly [] ? true : false)
  ? true
  : false;

export type OutputKey<F, Name> = OptionOf<F, 'as'> extends infer As extends string ? As : Name;

/** A cheaper test than `IsAlwaysPresent`, for a field that is not a `ComplexOutputField`. */
type AlwaysPresentField =
  | 'checkbox'
  | { type: 'checkbox' }
  | { type: unknown; required: true }
  | { type: unknown; default: NonNullable<unknown> | null }
  | { type: unknown; acceptance: true | string | number }
  | { type: unknown; from: readonly [] };

/** A field whose output key and presence must be looked up with `OptionOf`, which is slow. */
type ComplexOutputField = Wrapper | { as: unknown };

/**
 * The name `K`, if its field is not renamed by `as` and `IsAlwaysPresent` gives `Expected` for it. Otherwise `never`.
 */
type OwnKeyIf<Shape, K extends keyof Shape, Expected> = Shape[K] extends ComplexOutputField
  ? [OutputKey<Shape[K], K>, IsAlwaysPresent<Shape[K]>] extends [K, Expected]
    ? K
    : never
  : Expected extends (Shape[K] extends AlwaysPresentField ? true : false)
    ? K
    : never;

/** The key that `as` gives a field, if `IsAlwaysPresent` gives `Expected` for it. Otherwise `never`. */
type RenamedKeyIf<F, Name, Expected> = [F] extends [ComplexOutputField]
  ? OutputKey<F, Name> extends Name
    ? never
    : IsAlwaysPresent<F> extends Expected
      ? OutputKey<F, Name>
      : never
  : never;

type NeverRenamedField = string | (object & { type?: string | readonly unknown[]; as?: never; '~standard'?: never });

/**
 * The fields that `as` renames. They have mapped types of their own, because "go to definition" stops working for every
 * key of a mapped type that renames one.
 */
type RenamedOutput<Shape> = [Shape[keyof Shape]] extends [NeverRenamedField]
  ? unknown
  : { -readonly [K in keyof Shape as RenamedKeyIf<Shape[K], K, true>]: ValueOf<Shape[K]> } & {
      -readonly [K in keyof Shape as RenamedKeyIf<Shape[K], K, false>]?: ValueOf<Shape[K]>;
    };

export type ObjectOutput<Shape> = Simplify<
  { -readonly [K in keyof Shape as OwnKeyIf<Shape, K, true>]: ValueOf<Shape[K]> } & {
    -readonly [K in keyof Shape as OwnKeyIf<Shape, K, false>]?: ValueOf<Shape[K]>;
  } & RenamedOutput<Shape>
>;

/** The `data` argument of a field's callbacks: the cast values of its siblings by field name, all optional. */
export type DataOf<Shape> = Simplify<{ readonly [K in keyof Shape]?: ValueOf<Shape[K], 'cast'> }>;

/** The `data` argument of a schema's own `func`, which runs only once every field has passed. */
export type CheckedData<Shape> = Simplify<
  DataOf<Shape> & {
    readonly [K in keyof Shape as IsAlwaysPresent<Shape[K]> extends true ? K : never]: ValueOf<Shape[K], 'cast'>;
  }
>;

/** Whether a root schema is a shape. At the root, a plain object is one even if it has a key called `type`. */
export type IsShape<S> = S extends Defined | string | readonly unknown[] ? false : true;

/**
 * The type of what a schema or field gives.
 * @example type Query = Infer<typeof ListProducts>;
 */
export type Infer<S> = S extends Defined
  ? OutputOf<S>
  : S extends string | readonly unknown[]
    ? ValueOf<S>
    : ObjectOutput<S>;

/** The value that `cast` gives. It includes `undefined` if the root is optional and not an object, such as a list. */
export type RootValue<S> = [S] extends [Defined & { fields: unknown }]
  ? OutputOf<S>
  : IsShape<S> extends true
    ? Infer<S>
    : IsAlwaysPresent<S> extends true
      ? Infer<S>
      : BaseOf<S> extends string | readonly unknown[]
        ? Infer<S> | undefined
        : BaseOf<S> extends { fields: unknown }
          ? Infer<S>
          : [Exclude<Infer<S>, null>] extends [Record<string, unknown>]
            ? Infer<S>
            : Infer<S> | undefined;

type ValidFields<S> =
  IsShape<S> extends true
    ? DataOf<S>
    : S extends { fields: infer Shape extends object }
      ? DataOf<Shape>
      : Record<string, unknown>;

/** What `keepValid` adds to a result. */
export type WithValid<S, Keeps extends boolean = true> = Keeps extends true
  ? { ok: true; valid?: undefined } | { ok: false; valid: ValidFields<S> }
  : unknown;
