import type { UploadedFile } from '../input/uploads.js';
import type {
  Defined,
  HasDefault,
  IsShape,
  Layered,
  MustBeSent,
  OptionOf,
  Plain,
  Scalars,
  TypeName,
  WithOptions,
} from './infer.js';

// The type of what a schema reads.

/** How a schema spells its input keys. */
export type KeyCase = 'snake' | 'kebab' | 'any' | undefined;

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

type CasedKey<Name, Case extends KeyCase> = Case extends undefined | 'any'
  ? Name
  : Delimited<Name, Case extends 'snake' ? '_' : '-'>;

/** The clean form of a field's input: its values before `into`, under the keys that clients send. */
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

type Keyed<Key, Value, IsRequired> = Key extends number
  ? unknown[]
  : IsRequired extends true
    ? { [K in Key & string]: Value }
    : { [K in Key & string]?: Value | undefined };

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

type IsNeeded<F> = F extends string ? false : HasDefault<F> extends true ? false : MustBeSent<F>;

type AllAt<Path, Value, IsRequired> = Path extends unknown ? (input: AtPath<Path, Value, IsRequired>) => void : never;

// Each field says what it needs as a function's parameter, so that inference intersects them all.
type InputAtPaths<Shape, Case extends KeyCase> = {
  [K in keyof Shape]: AllAt<
    Confirmed<Shape[K], PathOf<Shape[K], K, Case>>,
    InputOf<Shape[K], Case>,
    IsNeeded<Shape[K]>
  >;
}[keyof Shape] extends (input: infer All) => void
  ? Plain<All>
  : never;

/** The fields whose input key, or whether they must be sent, takes more than a glance to see. */
type Involved = Layered | { from: unknown } | { acceptance: unknown } | { required: true; default: unknown };

type KeyIf<F, Name, Case extends KeyCase, Wanted> = [F] extends [Involved]
  ? IsNeeded<F> extends Wanted
    ? PathOf<F, Name, Case>[0 & keyof PathOf<F, Name, Case>] & string
    : never
  : (F extends { type: unknown; required: true } ? true : false) extends Wanted
    ? CasedKey<Name extends number ? `${Name}` : Name, Case>
    : never;

type HasPath<F> = F extends unknown
  ? [OptionOf<F, 'from'>, OptionOf<F, 'confirmation'>] extends [string | undefined, undefined]
    ? never
    : true
  : never;

/** Where each field has one key, mapped types will do, at a fraction of the cost. */
export type ObjectInput<Shape, Case extends KeyCase = undefined> = [
  HasPath<Extract<Shape[keyof Shape], Layered | { from: unknown } | { confirmation: unknown }>>,
] extends [never]
  ? Plain<
      { -readonly [K in keyof Shape as KeyIf<Shape[K], K, Case, true>]: InputOf<Shape[K], Case> } & {
        -readonly [K in keyof Shape as KeyIf<Shape[K], K, Case, false>]?: InputOf<Shape[K], Case> | undefined;
      }
    >
  : InputAtPaths<Shape, Case>;

/** The clean form of what a schema or field reads: input keys, with defaults optional. */
export type InferInput<S, Case extends KeyCase = undefined> =
  IsShape<S> extends true ? ObjectInput<S, Case> : InputOf<S, Case>;
