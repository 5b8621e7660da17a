import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { Invalid } from '../errors/invalid.js';
import type { UploadedFile } from '../input/uploads.js';
import type { Duration } from '../types/dates/duration.js';

/** What each built-in type gives. */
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

/** Tells a `Field` at a fraction of the cost of comparing with one. */
export interface Defined {
  readonly '~standard': { readonly types?: { readonly input: unknown; readonly output: unknown } | undefined };
}

export type OutputOf<F extends Defined> = NonNullable<F['~standard']['types']>['output'];

/** A field whose options may stand in more than one place. */
export type Layered = Defined | { type: Defined | { type: unknown } };

/** Shows an intersection or a mapped type as one plain object. */
export type Plain<T> = { [K in keyof T]: T[K] } & {};

export type WrittenOf<F> = F extends { readonly '~written'?: infer Written } ? Written : unknown;

/** The value of an option, looked for through every layer of `type`. */
export type OptionOf<F, Name extends string> = F extends Defined
  ? OptionOf<WrittenOf<F>, Name>
  : F extends { type: infer Type }
    ? Name extends keyof F
      ? F[Name]
      : OptionOf<Type, Name>
    : undefined;

/** The field under all its layers of options. */
export type BaseOf<F> = F extends Defined
  ? unknown extends WrittenOf<F>
    ? F
    : BaseOf<WrittenOf<F>>
  : F extends { type: infer Type }
    ? BaseOf<Type>
    : F;

/** Types that rewrite text can give another spelling than `in` lists. */
type Rewritten = 'decimal' | 'uuid' | 'email' | 'naiveDate' | 'naiveDatetime' | 'time';

type ChoiceOf<In> = In extends readonly (infer Choice)[] ? Choice : In[keyof In];

type Narrowed<Value, Options> = Options extends { in: infer In }
  ? BaseOf<Options> extends Rewritten
    ? Value
    : [ChoiceOf<In>] extends [Value | null]
      ? Exclude<ChoiceOf<In>, null> | Extract<Value, null>
      : Value
  : Value;

type NullIf<Options> = Options extends { nullable: infer Nullable } ? (true extends Nullable ? null : never) : never;

type Stage = 'input' | 'cast' | 'output';

type WithEach<Value, Options, At extends Stage> = Options extends { each: infer Each }
  ? Value extends readonly (infer Item)[]
    ? WithOptions<Item, Each, At>[]
    : Value extends Record<string, infer Item>
      ? { [K in keyof Value]: WithOptions<Item, Each, At> }
      : Value
  : Value;

// The last step drops this alias's name, which a user's declaration file could not import.
export type WithOptions<Value, Options, At extends Stage, HasOwnInto = true> =
  | ([At, HasOwnInto, Options] extends ['output', true, { into: infer Into }]
      ? (Into extends (...args: never[]) => infer Result ? Exclude<Result, Invalid> : unknown) | Extract<Value, null>
      : Narrowed<WithEach<Value, Options, At>, Options>)
  | NullIf<Options> extends infer Result
  ? Result
  : never;

/** The options that change a value's type. */
type Reshaping = 'into' | 'in' | 'each' | 'nullable';

/** A field's value, as rules see it (`cast`) or as it comes out (`output`). */
export type ValueOf<F, At extends 'cast' | 'output' = 'output'> = F extends TypeName
  ? Scalars[F]
  : F extends Defined
    ? [At, WrittenOf<F>] extends ['cast', { type: unknown }]
      ? ValueOf<WrittenOf<F>, At>
      : OutputOf<F>
    : F extends readonly (infer Item)[]
      ? ValueOf<Item, At>[]
      : F extends { type: infer Type }
        ? keyof F & Reshaping extends never
          ? ValueOf<Type, At>
          : WithOptions<ValueOf<Type, F extends { into: unknown } ? 'cast' : At>, F, At>
        : F extends object
          ? ObjectOutput<F>
          : unknown;

export type HasDefault<F> = [OptionOf<F, 'default'>] extends [undefined] ? false : true;

export type MustBeSent<F> = [OptionOf<F, 'required'>] extends [true]
  ? true
  : [OptionOf<F, 'acceptance'>] extends [true | string | number]
    ? true
    : false;

export type IsAlwaysThere<F> = true extends
  | MustBeSent<F>
  | HasDefault<F>
  | (BaseOf<F> extends 'checkbox' ? true : false)
  | (OptionOf<F, 'from'> extends readonly [] ? true : false)
  ? true
  : false;

export type OutputKey<F, Name> = OptionOf<F, 'as'> extends infer As extends string ? As : Name;

type Sure =
  | 'checkbox'
  | { type: 'checkbox' }
  | { type: unknown; required: true }
  | { type: unknown; default: NonNullable<unknown> | null }
  | { type: unknown; acceptance: true | string | number }
  | { type: unknown; from: readonly [] };

/** The fields whose options take more than a glance to see. */
type Involved = Layered | { as: unknown };

/** A field's name, if it is the output key too and whether it is always there is as `Wanted`. */
type NameIf<Shape, K extends keyof Shape, Wanted> = Shape[K] extends Involved
  ? [OutputKey<Shape[K], K>, IsAlwaysThere<Shape[K]>] extends [K, Wanted]
    ? K
    : never
  : Wanted extends (Shape[K] extends Sure ? true : false)
    ? K
    : never;

type OtherKeyIf<F, Name, Wanted> = [F] extends [Involved]
  ? OutputKey<F, Name> extends Name
    ? never
    : IsAlwaysThere<F> extends Wanted
      ? OutputKey<F, Name>
      : never
  : never;

type Unrenamed = string | (object & { type?: string | readonly unknown[]; as?: never; '~standard'?: never });

/** An editor leads from a key to its field only in a mapped type that renames no key, so these stand apart. */
type Renamed<Shape> = [Shape[keyof Shape]] extends [Unrenamed]
  ? unknown
  : { -readonly [K in keyof Shape as OtherKeyIf<Shape[K], K, true>]: ValueOf<Shape[K]> } & {
      -readonly [K in keyof Shape as OtherKeyIf<Shape[K], K, false>]?: ValueOf<Shape[K]>;
    };

export type ObjectOutput<Shape> = Plain<
  { -readonly [K in keyof Shape as NameIf<Shape, K, true>]: ValueOf<Shape[K]> } & {
    -readonly [K in keyof Shape as NameIf<Shape, K, false>]?: ValueOf<Shape[K]>;
  } & Renamed<Shape>
>;

/** The siblings that callbacks are handed: cast, by field name, and each perhaps missing. */
export type DataOf<Shape> = Plain<{ readonly [K in keyof Shape]?: ValueOf<Shape[K], 'cast'> }>;

/** An object's fields once they have all passed, as the schema's own `func` sees them. */
export type CheckedData<Shape> = Plain<
  DataOf<Shape> & {
    readonly [K in keyof Shape as IsAlwaysThere<Shape[K]> extends true ? K : never]: ValueOf<Shape[K], 'cast'>;
  }
>;

/** At the root, a plain object is always a shape. */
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

/** A root that is no object can be absent, and then gives `undefined`. */
export type RootValue<S> = [S] extends [Defined & { fields: unknown }]
  ? OutputOf<S>
  : IsShape<S> extends true
    ? Infer<S>
    : IsAlwaysThere<S> extends true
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
