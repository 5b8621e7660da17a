import type { UploadedFile } from '../input/uploads.js';
import type { Ref } from '../schema/definition/ref.js';
import type {
  Callback,
  NoSuchType,
  OptionErrors,
  OptionNeedsAType,
  SiblingErrors,
  UnknownSiblings,
} from './compile-errors.js';
import type {
  CommonField,
  FieldOptions,
  ListField,
  NestingOption,
  ScalarFields,
  ValueDependentOption,
} from './field-options.js';
import type { DataOf, Defined, TypeName } from './infer.js';

// The argument types of `defineSchema` and its kin. They check a schema, and type each callback from its field.
// Every argument is inferred twice: `Written` is its exact type, for the result, and `T` is used only to check it.

/**
 * The compiler cannot infer an object that holds callbacks without annotations, such as `func: (n) => n > 0`. It can
 * infer one backwards through a mapped type, and leaves the callbacks `unknown`. That result then types the callbacks.
 */
export type ReverseMapped<T> = T | { [K in keyof T]: ReverseMapped<T[K]> };

/**
 * Copies an inferred object type. TypeScript 5 leaves object literals "fresh" in a `ReverseMapped` type, and a fresh
 * type fails every `extends` test against a type that lacks one of its keys.
 */
type NonFresh<T> = T extends Defined | Callback | Ref ? T : T extends object ? { [K in keyof T]: NonFresh<T[K]> } : T;

/** The expected type of a field, computed from its own type and its siblings. It is exact, but slow. */
type FullCheck<F, Type, Siblings, Allowed = FieldOptions<Type, DataOf<NonFresh<Siblings>>, F>> = {
  type: FieldFor<Type, Siblings>;
} & ([UnknownSiblings<F, keyof Siblings>] extends [never]
  ? Allowed & OptionErrors<F, Allowed>
  : SiblingErrors<F, Allowed, keyof Siblings>);

/**
 * Compares a field with options that are computed once for all schemas, and falls back to `FullCheck` if they do not
 * match or the field has a callback or a `ref`. The tests are in brackets because a half-typed option has the
 * compiler's error type, which would spread through a bare test and stop an editor's completion.
 */
type FastCheck<F, Type, Siblings> = [Ref] extends [F[keyof F]]
  ? FullCheck<NonFresh<F>, NonFresh<Type>, Siblings>
  : [Type] extends [TypeName]
    ? [keyof F, F] extends [Exclude<keyof ScalarFields[Type], NestingOption>, ScalarFields[Type]]
      ? ScalarFields[Type]
      : FullCheck<NonFresh<F>, Type, Siblings>
    : FastCheckAgainst<F, Type, Siblings, Type extends readonly unknown[] ? ListField : CommonField>;

type FastCheckAgainst<F, Type, Siblings, Options> = [keyof F, F] extends [
  Exclude<keyof Options, NestingOption | ValueDependentOption>,
  Options,
]
  ? Options & { type: FieldFor<Type, Siblings> }
  : FullCheck<NonFresh<F>, NonFresh<Type>, Siblings>;

/** The type that a field must have, given the type `F` that was inferred for it through `ReverseMapped`. */
export type FieldFor<F, Siblings = Record<string, unknown>> = F extends string
  ? F extends TypeName
    ? TypeName
    : TypeName | NoSuchType<F>
  : '~standard' extends keyof F
    ? unknown
    : F extends Date | UploadedFile | Callback
      ? TypeName
      : 'type' extends keyof F
        ? string extends keyof F
          ? unknown
          : FastCheck<F, F['type'], Siblings>
        : F extends readonly unknown[]
          ? readonly [FieldFor<F[number], Siblings>]
          : F extends object
            ? ShapeFor<F>
            : F extends boolean | number
              ? OptionNeedsAType
              : TypeName;

export type ShapeFor<Shape, Siblings = Shape> = {
  [K in keyof Shape]: string extends K ? unknown : Shape[K] extends TypeName ? TypeName : FieldFor<Shape[K], Siblings>;
};

/** It has no effect on an intersection while `T` is being inferred, and makes it `never` afterwards. */
export type NeverOnceInferred<T> = T extends unknown ? never : unknown;

/**
 * The member of an argument's union from which the compiler infers `Written` and `T`. It also keeps the literal types
 * in `cond ? a : b`. After inference it is `never`, so the argument is compared with the check alone. An intersection
 * with the check would cost several times as much.
 */
type InferenceSite<Written, T> = Written & ReverseMapped<T> & NeverOnceInferred<T>;

// In the argument types below, `infer` keeps the compiler from looking at the check before `T` is known.

export type FieldArgument<Written, T> =
  (FieldFor<T> extends infer Check ? Check : never) | InferenceSite<Written, T> | Defined | TypeName;

export type ShapeArgument<Written, T, Siblings = T> =
  (ShapeFor<T, Siblings> extends infer Check extends object ? Check : never) | InferenceSite<Written, T>;

type ShapeOrSchema<T, More = unknown> = '~standard' extends keyof T ? unknown : ShapeFor<T, T & More>;

type ShapesFor<T, Key extends string, Tag> = { [Name in keyof T]: ShapeOrSchema<T[Name], { [K in Key]: Tag }> };

export type ShapesArgument<Written, T, Key extends string, Tag> =
  (ShapesFor<T, Key, Tag> extends infer Check extends object ? Check : never) | InferenceSite<Written, T>;

/** The schema argument of `cast`. At the root, a plain object is a shape even if it has a key called `type`. */
export type RootArgument<Written, T> =
  | ((T extends string | readonly unknown[] ? FieldFor<T> : ShapeOrSchema<T>) extends infer Check ? Check : never)
  | InferenceSite<Written, T>
  | Defined
  | TypeName;

/**
 * The arguments of `oneOf` and `tupleOf`. The compiler types no callbacks in a rest parameter, so four are spelled out.
 */
export type FieldArguments<A, TA, B, TB, C, TC, D, TD, Rest extends readonly unknown[]> = [
  first: FieldArgument<A, TA>,
  second?: FieldArgument<B, TB>,
  third?: FieldArgument<C, TC>,
  fourth?: FieldArgument<D, TD>,
  ...rest: Rest,
];
