import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { Invalid } from '../errors/invalid.js';
import type { UploadedFile } from '../input/uploads.js';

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

/** Shows an intersection or a mapped type as one plain object. */
export type Plain<T> = { [K in keyof T]: T[K] } & {};

export type WrittenOf<F> = F extends { readonly '~written'?: infer Written } ? Written : unknown;

/** The value of an option, looked for through every layer of `type`. */
export type OptionOf<F, Name extends string> = F extends Field
  ? OptionOf<WrittenOf<F>, Name>
  : F extends { type: infer Type }
    ? Name extends keyof F
      ? F[Name]
      : OptionOf<Type, Name>
    : undefined;

/** The field under all its layers of options. */
export type BaseOf<F> = F extends Field
  ? unknown extends WrittenOf<F>
    ? F
    : BaseOf<WrittenOf<F>>
  : F extends { type: infer Type }
    ? BaseOf<Type>
    : F;

/** Types that rewrite text can give another spelling than `in` lists. */
type Rewritten = 'decimal' | 'uuid' | 'email' | 'naiveDate' | 'naiveDatetime' | 'time';

type Narrowed<Value, Options> = Options extends { in: readonly (infer Choice)[] }
  ? BaseOf<Options> extends Rewritten
    ? Value
    : [Choice] extends [Value | null]
      ? Exclude<Choice, null> | Extract<Value, null>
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
export type WithOptions<Value, Options, At extends Stage> =
  | ([At, Options] extends ['output', { into: infer Into }]
      ? (Into extends (...args: never[]) => infer Result ? Exclude<Result, Invalid> : unknown) | Extract<Value, null>
      : Narrowed<WithEach<Value, Options, At>, Options>)
  | NullIf<Options> extends infer Result
  ? Result
  : never;

/** A field's value, as rules see it (`cast`) or as it comes out (`output`). */
export type ValueOf<F, At extends 'cast' | 'output' = 'output'> = F extends TypeName
  ? Scalars[F]
  : F extends Field<infer Output>
    ? [At, WrittenOf<F>] extends ['cast', { type: unknown }]
      ? ValueOf<WrittenOf<F>, At>
      : Output
    : F extends readonly (infer Item)[]
      ? ValueOf<Item, At>[]
      : F extends { type: infer Type }
        ? WithOptions<ValueOf<Type, F extends { into: unknown } ? 'cast' : At>, F, At>
        : F extends object
          ? ObjectOutput<F>
          : unknown;

type HasDefault<F> = [OptionOf<F, 'default'>] extends [undefined] ? false : true;

type MustBeSent<F> = [OptionOf<F, 'required'>] extends [true]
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

export type ObjectOutput<Shape> = Plain<
  {
    -readonly [K in keyof Shape as IsAlwaysThere<Shape[K]> extends true ? OutputKey<Shape[K], K> : never]: ValueOf<
      Shape[K]
    >;
  } & {
    -readonly [K in keyof Shape as IsAlwaysThere<Shape[K]> extends true ? never : OutputKey<Shape[K], K>]?: ValueOf<
      Shape[K]
    >;
  }
>;

/** The siblings that callbacks are handed: cast, by field name, and each perhaps missing. */
export type DataOf<Shape> = Plain<{ readonly [K in keyof Shape]?: ValueOf<Shape[K], 'cast'> }>;

/** An object's fields once they have all passed, as the schema's own `func` sees them. */
export type CheckedData<Shape> = Plain<
  DataOf<Shape> & {
    readonly [K in keyof Shape as IsAlwaysThere<Shape[K]> extends true ? K : never]: ValueOf<Shape[K], 'cast'>;
  }
>;

export type KeyCase = 'snake' | 'kebab' | undefined;

type IsUpper<Letter extends string> = Letter extends Lowercase<Letter> ? false : true;
type IsLower<Letter extends string> = Letter extends Uppercase<Letter> ? false : true;

type Delimited<Name, Mark extends string, Previous extends string = ''> = Name extends `${infer Letter}${infer Rest}`
  ? `${IsUpper<Letter> extends true ? Boundary<Previous, Rest, Mark> : ''}${Lowercase<Letter>}${Delimited<Rest, Mark, Letter>}`
  : Name;

type Boundary<Previous extends string, Rest, Mark extends string> = Previous extends '' | '_' | '-'
  ? ''
  : IsUpper<Previous> extends false
    ? Mark
    : Rest extends `${infer Next}${string}`
      ? IsLower<Next> extends true
        ? Mark
        : ''
      : '';

type CasedKey<Name, Case extends KeyCase> = Case extends undefined
  ? Name
  : Delimited<Name, Case extends 'snake' ? '_' : '-'>;

/** The clean form of a field's input: its values before `into`, under the keys that clients send. */
export type InputOf<F, Case extends KeyCase = undefined> = F extends TypeName
  ? F extends 'file'
    ? Blob | UploadedFile
    : Scalars[F]
  : F extends Field<unknown, infer Input>
    ? [Case, F] extends [string, { fields: infer Shape; '~keyCase'?: undefined }]
      ? ObjectInput<Shape, Case>
      : Input
    : F extends readonly (infer Item)[]
      ? InputOf<Item, Case>[]
      : F extends { type: infer Type }
        ? F extends { castFunc: unknown }
          ? unknown
          : WithOptions<InputOf<Type, Case>, F, 'input'>
        : F extends object
          ? ObjectInput<F, Case>
          : unknown;

type Keyed<Key, Value, IsRequired> = Key extends number
  ? unknown[]
  : IsRequired extends true
    ? { [K in Key & string]: Value }
    : { [K in Key & string]?: Value };

type AtPath<Path, Value, IsRequired> = Path extends readonly [infer Key, ...infer Rest]
  ? Keyed<Key, AtPath<Rest, Value, IsRequired>, IsRequired>
  : Value;

type PathOf<F, Name, Case extends KeyCase> =
  OptionOf<F, 'from'> extends infer From
    ? From extends undefined
      ? [CasedKey<`${Name & (string | number)}`, Case>]
      : From extends string
        ? [From]
        : From
    : never;

type Confirmed<F, Path> =
  OptionOf<F, 'confirmation'> extends infer Key
    ? Key extends string
      ? Path | [Key]
      : [Key, Path] extends [true, readonly [...unknown[], infer Last extends string]]
        ? Path | [`${Last}_confirmation`]
        : Path
    : never;

type AllAt<Path, Value, IsRequired> = Path extends unknown ? (input: AtPath<Path, Value, IsRequired>) => void : never;

// Each field says what it needs as a function's parameter, so that inference intersects them all.
export type ObjectInput<Shape, Case extends KeyCase = undefined> = {
  [K in keyof Shape]: AllAt<
    Confirmed<Shape[K], PathOf<Shape[K], K, Case>>,
    InputOf<Shape[K], Case>,
    HasDefault<Shape[K]> extends true ? false : MustBeSent<Shape[K]>
  >;
}[keyof Shape] extends (input: infer All) => void
  ? Plain<All>
  : never;

/** At the root, a plain object is always a shape. */
type IsShape<S> = S extends Field | string | readonly unknown[] ? false : true;

/**
 * The type of what a schema or field gives.
 * @example type Query = Infer<typeof ListProducts>;
 */
export type Infer<S> = IsShape<S> extends true ? ObjectOutput<S> : ValueOf<S>;

/** The clean form of what a schema or field reads: input keys, with defaults optional. */
export type InferInput<S> = IsShape<S> extends true ? ObjectInput<S> : InputOf<S>;

/** A root that is no object can be absent, and then gives `undefined`. */
export type RootValue<S> =
  IsShape<S> extends true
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
