import type { UploadedFile } from '../input/uploads.js';
import type { Ref } from '../schema/written/ref.js';
import type { CommonField, FieldOptions, ListField, Nesting, ScalarFields, ValueDependent } from './allowed.js';
import type { DataOf, Defined, TypeName } from './infer.js';
import type { AtFault, Callback, Misnamed, NoSuchType, OptionNeedsAType, Strays } from './mistakes.js';

// Checks a schema as it is written, and types its callbacks from what stands beside them.

/**
 * The compiler cannot infer an object that holds unannotated callbacks, but it can infer one
 * through a mapped type, with the callbacks left unknown. That outline then types the callbacks.
 */
export type Outline<T> = T | { [K in keyof T]: Outline<T[K]> };

/** TypeScript 5 leaves fresh literals in an outline, and those match no type that lacks one of their keys. */
type Widened<T> = T extends Defined | Callback | Ref ? T : T extends object ? { [K in keyof T]: Widened<T[K]> } : T;

type CheckedInFull<F, Type, Siblings, Allowed = FieldOptions<Type, DataOf<Widened<Siblings>>, F>> = {
  type: FieldFor<Type, Siblings>;
} & ([Misnamed<F, keyof Siblings>] extends [never]
  ? Allowed & Strays<F, Allowed>
  : AtFault<F, Allowed, keyof Siblings>);

/**
 * Most fields fit options that are worked out once for all schemas. A callback or a `ref` needs its siblings. A half-typed
 * option has an error for its type, which would spread through a test that is not in brackets, and end all completion.
 */
type CheckedQuickly<F, Type, Siblings> = [Ref] extends [F[keyof F]]
  ? CheckedInFull<Widened<F>, Widened<Type>, Siblings>
  : [Type] extends [TypeName]
    ? [keyof F, F] extends [Exclude<keyof ScalarFields[Type], Nesting>, ScalarFields[Type]]
      ? ScalarFields[Type]
      : CheckedInFull<Widened<F>, Type, Siblings>
    : Fitting<F, Type, Siblings, Type extends readonly unknown[] ? ListField : CommonField>;

type Fitting<F, Type, Siblings, Fixed> = [keyof F, F] extends [Exclude<keyof Fixed, Nesting | ValueDependent>, Fixed]
  ? Fixed & { type: FieldFor<Type, Siblings> }
  : CheckedInFull<Widened<F>, Widened<Type>, Siblings>;

/** What a field must look like, given its outline. */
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
          : CheckedQuickly<F, F['type'], Siblings>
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

/** It has no effect while `T` is being inferred, and is `never` from then on. */
export type UntilKnown<T> = T extends unknown ? never : unknown;

/**
 * The side of an argument's union from which the compiler infers: `Written` for the result, and `T` for the check. It also
 * keeps the literals in `cond ? a : b`. Then it vanishes, and the argument is held to the check alone. An intersection
 * would cost several times as much.
 */
type Inferring<Written, T> = Written & Outline<T> & UntilKnown<T>;

// In each of these, `infer` keeps the compiler from looking at the check before `T` is known.

export type FieldArgument<Written, T> =
  (FieldFor<T> extends infer Check ? Check : never) | Inferring<Written, T> | Defined | TypeName;

export type ShapeArgument<Written, T, Siblings = T> =
  (ShapeFor<T, Siblings> extends infer Check extends object ? Check : never) | Inferring<Written, T>;

type ShapeOrSchema<T, More = unknown> = '~standard' extends keyof T ? unknown : ShapeFor<T, T & More>;

type ShapesFor<T, Key extends string, Tag> = { [Name in keyof T]: ShapeOrSchema<T[Name], { [K in Key]: Tag }> };

export type ShapesArgument<Written, T, Key extends string, Tag> =
  (ShapesFor<T, Key, Tag> extends infer Check extends object ? Check : never) | Inferring<Written, T>;

/** At the root, a plain object is always a shape. */
export type RootArgument<Written, T> =
  | ((T extends string | readonly unknown[] ? FieldFor<T> : ShapeOrSchema<T>) extends infer Check ? Check : never)
  | Inferring<Written, T>
  | Defined
  | TypeName;

/** Fields as a function's arguments. The compiler types a callback only for a parameter of its own. */
export type FieldArguments<A, TA, B, TB, C, TC, D, TD, Rest extends readonly unknown[]> = [
  first: FieldArgument<A, TA>,
  second?: FieldArgument<B, TB>,
  third?: FieldArgument<C, TC>,
  fourth?: FieldArgument<D, TD>,
  ...rest: Rest,
];
