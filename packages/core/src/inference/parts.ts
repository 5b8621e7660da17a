import type { PartName } from '../input/parts.js';
import type { FieldFor, NeverOnceInferred, ReverseMapped } from './arguments.js';
import type { Infer } from './infer.js';

// Checks the shapes that are written inside a call that names the parts of a request.

type IsEqual<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/**
 * Whether a field has lost its literal types, as `const page = { type: 'integer' }` has. Such a field cannot be
 * checked.
 */
type IsWidened<F> = F extends string
  ? string extends F
    ? true
    : false
  : F extends readonly unknown[]
    ? number extends F['length']
      ? true
      : IsWidened<F[number]>
    : '~standard' extends keyof F
      ? false
      : [keyof F] extends [never]
        ? true
        : F extends object
          ? IsEqual<F, Readonly<F>> extends false
            ? true
            : IsWidened<F['type' extends keyof F ? 'type' : keyof F]>
          : false;

type FieldOfPart<F, Siblings> = true extends IsWidened<F> ? unknown : FieldFor<F, Siblings>;

/** Another library's schema must be wrapped: write `fromStandard(schema)`, from `paramcast/standard`. */
interface NeedsFromStandard {
  readonly needsFromStandard: never;
}

type PartFor<T> = '~standard' extends keyof T
  ? '~written' extends keyof T
    ? unknown
    : NeedsFromStandard
  : T extends readonly unknown[]
    ? FieldOfPart<T, Record<string, unknown>>
    : { [K in keyof T]: string extends K ? unknown : FieldOfPart<T[K], T> };

/** Each part is mapped key by key, so that a part whose type is a type parameter is checked by its constraint. */
type ReverseMappedParts<T> = { [Part in keyof T]: { [K in keyof T[Part]]: ReverseMapped<T[Part][K]> } };

type PartsFor<T> = { [Part in keyof T]: Part extends PartName ? PartFor<T[Part]> : never };

/** The parts as an argument: `Written` is inferred from it, and `T` only serves to check it. */
export type PartsArgument<Written, T> =
  | (PartsFor<T> extends infer Check extends object ? Check : never)
  | (Written & (object | ReverseMappedParts<T>) & NeverOnceInferred<T>);

/** The cast values of the parts that have schemas. */
export type CastValues<P> = { -readonly [Part in keyof P]: Infer<P[Part]> };
