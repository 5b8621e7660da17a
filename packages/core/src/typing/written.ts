import type { UploadedFile } from '../input/uploads.js';
import type { BaseOf, DataOf, Field, TypeName, ValueOf, WithOptions } from './infer.js';
import type {
  BooleanOptions,
  Bounds,
  CollectionRules,
  CommonOptions,
  CommonRules,
  FileRules,
  ItemRules,
  ListOptions,
  NumberOptions,
  NumberRules,
  PatternOptions,
  TextOptions,
  TextRules,
  UrlOptions,
  ZoneOptions,
} from './options.js';

// Checks a schema as it is written, and types its callbacks from what stands beside them.

/**
 * The compiler cannot infer an object that holds unannotated callbacks, but it can infer one
 * through a mapped type, with the callbacks left unknown. That outline then types the callbacks.
 */
export type Outline<T> = T | { [K in keyof T]: Outline<T[K]> };

type ItemOf<Base> = Base extends readonly (infer Item)[] ? Item : Base extends { '~item'?: infer Item } ? Item : never;

/** A field's base as the name of a built-in type, or else by its kind. */
type KindOf<Base> = Base extends TypeName
  ? Base
  : Base extends readonly unknown[]
    ? 'list'
    : '~item' extends keyof Base
      ? 'map'
      : Base extends Field<infer Value>
        ? Value extends readonly unknown[]
          ? 'tuple'
          : 'other'
        : 'other';

type Text = 'string' | 'uuid' | 'email' | 'url';
type Zoned = 'date' | 'naiveDate' | 'datetime';

type If<Kind, Kinds, Then> = Kind extends Kinds ? Then : unknown;

interface Logic<F, Data> extends CommonRules<Exclude<ValueOf<F, 'cast'>, null>, Data, Rules<F, Data>> {}
interface Items<F, Data> extends ItemRules<Rules<F, Data>, Data> {}

type Rules<F, Data, Kind = KindOf<BaseOf<F>>> = Logic<F, Data> &
  If<Kind, 'number' | 'float' | 'integer', NumberRules<number, Data>> &
  If<Kind, 'bigint' | 'decimal', NumberRules<number | bigint | string, Data>> &
  If<Kind, Zoned, Bounds<Date | string, Data>> &
  If<Kind, 'naiveDatetime' | 'time', Bounds<string, Data>> &
  If<Kind, Text, TextRules<Data> & Items<'string', Data>> &
  If<Kind, 'list' | 'map', CollectionRules<Data> & Items<ItemOf<BaseOf<F>>, Data>> &
  If<Kind, 'file', FileRules<Data>>;

type Options<F, Data, Written, Kind = KindOf<BaseOf<F>>> = Omit<
  Rules<F, Data>,
  Kind extends 'list' | 'map' ? 'each' : never
> &
  CommonOptions<
    Exclude<
      WithOptions<ValueOf<F, Kind extends 'list' | 'map' ? 'output' : 'cast'>, Omit<Written, 'into'>, 'output'>,
      null
    >,
    Data
  > &
  If<Kind, Text, TextOptions> &
  If<Kind, 'url', UrlOptions> &
  If<Kind, 'boolean' | 'checkbox', BooleanOptions> &
  If<Kind, 'number' | 'float' | 'integer' | 'bigint' | 'decimal', NumberOptions> &
  If<Kind, Zoned | 'naiveDatetime' | 'time', PatternOptions> &
  If<Kind, Zoned, ZoneOptions> &
  If<Kind, 'list' | 'tuple', ListOptions> &
  If<
    Kind,
    'list' | 'map',
    { each?: Options<ItemOf<BaseOf<F>>, Data, Written extends { each: infer Each } ? Each : unknown> }
  >;

/** What the compiler names when an option is misspelt or does not suit the type. */
export interface NoSuchOption<Name> {
  readonly noSuchOption: Name;
}

/** What the compiler names when a type is misspelt, or is only a `string` for want of `as const`. */
export interface NoSuchType<Name> {
  readonly noSuchType: Name;
}

/** What the compiler names when an option stands among fields, as in `{ city: 'string', required: true }`. */
export interface OptionNeedsAType {
  readonly write: '{ type: { …fields }, required: true }';
}

/** Options whose values hold more options. */
type Nesting = 'when' | 'each' | 'some' | 'none' | 'not' | 'anyOf' | 'number' | 'length';

type Strays<Written, Allowed> = Written extends readonly unknown[]
  ? { [At in keyof Written]: Allowed & Strays<Written[At], Allowed> }
  : {
      [K in keyof Written]: K extends 'type'
        ? unknown
        : K extends keyof Allowed
          ? K extends Nesting
            ? InnerStrays<Written[K], Allowed[K]>
            : unknown
          : NoSuchOption<K>;
    };

type Single<Allowed> = Allowed extends readonly (infer One)[] ? One : Allowed;
type Opaque = number | undefined | { siblingPath: unknown } | ((...args: never[]) => unknown);

type InnerStrays<Written, Allowed> = unknown extends Written
  ? unknown
  : Written extends Opaque
    ? unknown
    : Strays<Written, Exclude<Single<Allowed>, Opaque>>;

type WithType<F, Type, Data> = { type: FieldFor<Type, Data> } & Options<Type, Data, F> &
  Strays<F, Options<Type, Data, F>>;

/** What a field must look like, given its outline. */
export type FieldFor<F, Data = Record<string, unknown>> = F extends Field
  ? unknown
  : F extends readonly unknown[]
    ? readonly [FieldFor<F[number], Data>]
    : F extends { type: infer Type }
      ? WithType<F, Type, Data>
      : F extends Date | UploadedFile | ((...args: never[]) => unknown)
        ? TypeName
        : F extends object
          ? ShapeFor<F>
          : F extends string
            ? F extends TypeName
              ? TypeName
              : NoSuchType<F>
            : F extends boolean | number
              ? OptionNeedsAType
              : TypeName;

export type ShapeFor<Shape, Siblings = Shape> = { [K in keyof Shape]: FieldFor<Shape[K], DataOf<Siblings>> };

/** TypeScript 5 leaves fresh literals in an outline, and those match no type that lacks one of their keys. */
type Settled<T> = T extends Field | ((...args: never[]) => unknown)
  ? T
  : T extends object
    ? { [K in keyof T]: Settled<T[K]> }
    : T;

/** A field argument: `Written` is inferred from it, and `T` only serves to check it. */
export type FieldArgument<Written, T> = Written & (TypeName | (Outline<T> & NoInfer<FieldFor<Settled<T>>>));

export type ShapeArgument<Written, T, Siblings = T> = Written &
  Outline<T> &
  NoInfer<ShapeFor<Settled<T>, Settled<Siblings>>>;

type ShapeOrSchema<T> = T extends Field ? unknown : ShapeFor<T>;

export type ShapesArgument<Written, T> = Written &
  Outline<T> &
  NoInfer<{ [Tag in keyof T]: ShapeOrSchema<Settled<T[Tag]>> }>;

/** At the root, a plain object is always a shape. */
export type RootArgument<Written, T> = Written &
  (
    | TypeName
    | (Outline<T> & NoInfer<T extends string | readonly unknown[] ? FieldFor<Settled<T>> : ShapeOrSchema<Settled<T>>>)
  );

/** Fields as a function's arguments. The compiler types a callback only for a parameter of its own. */
export type FieldArguments<A, TA, B, TB, C, TC, D, TD, Rest extends readonly unknown[]> = [
  first: FieldArgument<A, TA>,
  second?: FieldArgument<B, TB>,
  third?: FieldArgument<C, TC>,
  fourth?: FieldArgument<D, TD>,
  ...rest: Rest,
];
