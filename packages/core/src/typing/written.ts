import type { UploadedFile } from '../input/uploads.js';
import type { Ref } from '../schema/references.js';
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

type CheckedInFull<F, Type, Siblings, Allowed = FieldOptions<Type, DataOf<Siblings>, F>> = {
  type: FieldFor<Type, Siblings>;
} & ([Misnamed<F, keyof Siblings>] extends [never]
  ? Allowed & Strays<F, Allowed>
  : AtFault<F, Allowed, keyof Siblings>);

/** Most fields fit options that are worked out once for all schemas. A callback or a `ref` needs its siblings. */
type CheckedQuickly<F, Type, Siblings> = Ref extends F[keyof F]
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
    : NoSuchType<F>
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

/** A field argument: `Written` is inferred from it, and `T` only serves to check it. */
export type FieldArgument<Written, T> = Written & (TypeName | (Outline<T> & NoInfer<FieldFor<T>>));

/**
 * The compiler infers from both branches of a conditional type, but holds the argument to only one. An intersection
 * would do the same at several times the cost. `infer` keeps it from looking at the check before `T` is known.
 */
export type ShapeArgument<Written, T, Siblings = T> =
  ShapeFor<T, Siblings> extends infer Check extends object ? Check : Written & Outline<T>;

type ShapeOrSchema<T, More = unknown> = '~standard' extends keyof T ? unknown : ShapeFor<T, T & More>;

export type ShapesArgument<Written, T, Key extends string> = Written &
  Outline<T> &
  NoInfer<{ [Tag in keyof T]: ShapeOrSchema<T[Tag], { [K in Key]: 'string' }> }>;

/** At the root, a plain object is always a shape. */
export type RootArgument<Written, T> = Written &
  (TypeName | (Outline<T> & NoInfer<T extends string | readonly unknown[] ? FieldFor<T> : ShapeOrSchema<T>>));

/** Fields as a function's arguments. The compiler types a callback only for a parameter of its own. */
export type FieldArguments<A, TA, B, TB, C, TC, D, TD, Rest extends readonly unknown[]> = [
  first: FieldArgument<A, TA>,
  second?: FieldArgument<B, TB>,
  third?: FieldArgument<C, TC>,
  fourth?: FieldArgument<D, TD>,
  ...rest: Rest,
];
