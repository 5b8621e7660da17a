import type { UploadedFile } from '../input/uploads.js';
import type {
  Defined,
  HasDefault,
  HasRequiredRule,
  IsShape,
  OptionOf,
  Scalars,
  Simplify,
  TypeName,
  WithOptions,
  Wrapper,
} from './infer.js';

// The type of what a schema reads.

/** How a schema spells its input keys. */
export type KeyCase = 'snake' | 'kebab' | 'any' | undefined;

type IsUpper<Letter extends string> = Letter extends Lowercase<Letter> ? false : true;
type IsLower<Letter extends string> = Letter extends Uppercase<Letter> ? false : true;

/**
 * Converts a camel-case name: `'perPage'` with `'_'` gives `'per_page'`, and `'rawHTMLText'` gives `'raw_html_text'`.
 */
type Delimited<
  Name,
  Separator extends string,
  Previous extends string = '',
> = Name extends `${infer Letter}${infer Rest}`
  ? `${IsUpper<Letter> extends true ? SeparatorBefore<Previous, Rest, Separator> : ''}${Lowercase<Letter>}${Delimited<Rest, Separator, Letter>}`
  : Name;

/** The separator if the capital letter between `Previous` and `Rest` starts a new word, and otherwise empty text. */
type SeparatorBefore<Previous extends string, Rest, Separator extends string> = Previous extends '' | '_' | '-'
  ? ''
  : IsUpper<Previous> extends false
    ? Separator
    : Rest extends `${infer Next}${string}`
      ? IsLower<Next> extends true
        ? Separator
        : ''
      : '';

type CasedKey<Name, Case extends KeyCase> = Case extends undefined | 'any'
  ? Name
  : Delimited<Name, Case extends 'snake' ? '_' : '-'>;

/** The input type of a field: its values before `into`, under the keys that clients send. */
export type InputOf<F, Case extends KeyCase = undefined> = F extends TypeName
  ? F extends 'file'
    ? Blob | UploadedFile
    : F extends 'duration'
      ? string
      : Scalars[F]
  : F extends Defined
    ? [Case, F] extends [string, { fields: infer Shape; '~keyCase'?: undefined }]
      ? ObjectInput<Shape, Case>
      : NonNullable<F['~standard']['types']>['input']
    : F extends readonly (infer Item)[]
      ? InputOf<Item, Case>[]
      : F extends { type: infer Type }
        ? F extends { castFunc: unknown }
          ? unknown
          : WithOptions<InputOf<Type, Case>, F, 'input'>
        : F extends object
          ? ObjectInput<F, Case>
          : unknown;

type WithKey<Key, Value, IsRequired> = Key extends number
  ? unknown[]
  : IsRequired extends true
    ? { [K in Key & string]: Value }
    : { [K in Key & string]?: Value | undefined };

/** Nests a value under a path: `['user', 'name']` gives `{ user: { name: Value } }`. */
type AtPath<Path, Value, IsRequired> = Path extends readonly [infer Key, ...infer Rest]
  ? WithKey<Key, AtPath<Rest, Value, IsRequired>, IsRequired>
  : Value;

/** The path of input keys that a field reads: its `from`, or else its name in the key case of the schema. */
type PathOf<F, Name, Case extends KeyCase> =
  OptionOf<F, 'from'> extends infer From
    ? From extends undefined
      ? [CasedKey<`${Name & (string | number)}`, Case>]
      : From extends string
        ? [From]
        : From
    : never;

/** Adds the key that `confirmation` reads: `['password']` gives `['password'] | ['password_confirmation']`. */
type WithConfirmationPath<F, Path> =
  OptionOf<F, 'confirmation'> extends infer Key
    ? Key extends string
      ? Path | [Key]
      : [Key, Path] extends [true, readonly [...unknown[], infer Last extends string]]
        ? Path | [`${Last}_confirmation`]
        : Path
    : never;

type IsRequiredInput<F> = F extends string ? false : HasDefault<F> extends true ? false : HasRequiredRule<F>;

type PathsAsParameters<Path, Value, IsRequired> = Path extends unknown
  ? (input: AtPath<Path, Value, IsRequired>) => void
  : never;

/**
 * The input of a shape in which some field reads a nested path or a second key. Each field's input is made a function's
 * parameter, because inferring one parameter from a union of functions gives the intersection.
 */
type InputAtPaths<Shape, Case extends KeyCase> = {
  [K in keyof Shape]: PathsAsParameters<
    WithConfirmationPath<Shape[K], PathOf<Shape[K], K, Case>>,
    InputOf<Shape[K], Case>,
    IsRequiredInput<Shape[K]>
  >;
}[keyof Shape] extends (input: infer All) => void
  ? Simplify<All>
  : never;

/** A field whose input key and presence must be looked up with `OptionOf`, which is slow. */
type ComplexInputField = Wrapper | { from: unknown } | { acceptance: unknown } | { required: true; default: unknown };

/** A field's input key, if `IsRequiredInput` gives `Expected` for it. Otherwise `never`. */
type InputKeyIf<F, Name, Case extends KeyCase, Expected> = [F] extends [ComplexInputField]
  ? IsRequiredInput<F> extends Expected
    ? PathOf<F, Name, Case>[0 & keyof PathOf<F, Name, Case>] & string
    : never
  : (F extends { type: unknown; required: true } ? true : false) extends Expected
    ? CasedKey<Name extends number ? `${Name}` : Name, Case>
    : never;

type HasPath<F> = F extends unknown
  ? [OptionOf<F, 'from'>, OptionOf<F, 'confirmation'>] extends [string | undefined, undefined]
    ? never
    : true
  : never;

/** The input of a shape. If each field reads one top-level key, mapped types do it much faster than `InputAtPaths`. */
export type ObjectInput<Shape, Case extends KeyCase = undefined> = [
  HasPath<Extract<Shape[keyof Shape], Wrapper | { from: unknown } | { confirmation: unknown }>>,
] extends [never]
  ? Simplify<
      { -readonly [K in keyof Shape as InputKeyIf<Shape[K], K, Case, true>]: InputOf<Shape[K], Case> } & {
        -readonly [K in keyof Shape as InputKeyIf<Shape[K], K, Case, false>]?: InputOf<Shape[K], Case> | undefined;
      }
    >
  : InputAtPaths<Shape, Case>;

/** The type that a client should send to a schema or field. It has the input keys, and defaults are optional. */
export type InferInput<S, Case extends KeyCase = undefined> =
  IsShape<S> extends true ? ObjectInput<S, Case> : InputOf<S, Case>;
