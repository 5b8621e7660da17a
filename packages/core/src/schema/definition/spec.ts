import { throwSchemaError } from '../../errors/exceptions.js';
import type { Commas, TypeDefinition } from '../../types/scalar.js';
import { type Dictionary, isPlain } from '../../values/records.js';
import { takeLazySerial } from '../nodes/link.js';
import type { FieldNode, Presence } from '../nodes/nodes.js';

// A schema as the user wrote it, with its shorthands normalized but its options not yet validated.

export interface ObjectSpec {
  kind: 'object';
  shape: Dictionary;
  options: Dictionary;
  /** The names of the fields that `partial()` has made optional. */
  partial: readonly string[];
  /** The keys of fields that `pick` or `omit` took out. */
  removed: readonly string[];
  /** Whether it is a plain object written inside another schema, as opposed to the result of `defineSchema`. */
  isInline?: boolean;
  /** Whether the object keeps unknown keys only to pass them to another library, which strips them. */
  isStrippedLater?: boolean;
  /** Set by `fromStandard`. The builder calls it to complete each field of this type. `env` is a `BuildEnv`. */
  finishField?(field: FieldNode, env: object, spec: Spec): void;
}

/** A field's type, without the field's options. Nested fields are still as the user wrote them. */
export type TypeSpec =
  | ObjectSpec
  | { kind: 'builtIn'; name: string; commas?: Commas }
  | { kind: 'custom'; definition: TypeDefinition<unknown> }
  | { kind: 'list'; item: unknown }
  | { kind: 'map'; item: unknown; key: unknown }
  | { kind: 'tuple'; items: readonly unknown[] }
  | {
      kind: 'oneOf';
      alternatives: readonly unknown[];
      /** Set on a union made for `fromStandard`: overrides for how it treats a blank or `null`. */
      libraryPresence?: Partial<Presence>;
      takesAnyText?: boolean;
    }
  | { kind: 'variants'; key: string; branches: Dictionary; tag: unknown }
  | { kind: 'lazy'; get: () => unknown; serial: number };

export const lazySpec = (get: () => unknown): TypeSpec => ({ kind: 'lazy', get, serial: takeLazySerial() });

/** A field that was given an `id` with `defineField(field, { id })`. */
export interface NamedSpec {
  id: string;
  spec: Spec;
}

/** A field with its layers of `{ type, ...options }` merged into one. */
export class Spec {
  constructor(
    readonly typeSpec: TypeSpec,
    readonly options: Dictionary = {},
    readonly isJson = false,
    readonly named?: NamedSpec,
  ) {}
}

export const SPEC = Symbol('spec');

/** What `defineSchema`, `defineField` and the composite types make. */
export interface Defined {
  readonly [SPEC]: Spec;
}

export const isDefined = (value: unknown): value is Defined =>
  typeof value === 'object' && value !== null && SPEC in value;

export const objectSpec = (shape: Dictionary, options: Dictionary = {}): ObjectSpec => ({
  kind: 'object',
  shape,
  options,
  partial: [],
  removed: [],
});

const inlineSpec = (shape: Dictionary): Spec => new Spec(Object.assign(objectSpec(shape), { isInline: true }));

/** The options that belong to one use of a field. They do not change its type, so a field keeps its `id` under them. */
const PER_USE_OPTIONS = new Set([
  ...['required', 'default', 'fallback', 'from', 'as', 'aliases', 'repeated', 'confirmation', 'when', 'func'],
  ...['label', 'message', 'description', 'examples', 'deprecated', 'jsonSchema'],
]);

const keepsId = (outer: Dictionary): boolean =>
  Object.entries(outer).every(
    ([name, value]) =>
      value === undefined || name === 'type' || PER_USE_OPTIONS.has(name) || (name === 'nullable' && value),
  );

/** Returns a spec with more options. Outer options replace inner ones, except that `func` and `when` accumulate. */
export function withOptions(inner: Spec, outer: Dictionary): Spec {
  const options: Dictionary = Object.assign({}, inner.options);
  for (const name of Object.keys(outer)) {
    const earlier = options[name];
    const value = outer[name];
    if (value === undefined || name === 'type') continue;
    options[name] = (name === 'func' || name === 'when') && earlier ? [earlier, value].flat() : value;
  }
  return new Spec(inner.typeSpec, options, inner.isJson, inner.named && keepsId(outer) ? inner.named : undefined);
}

/** Throws for another library's schema without `fromStandard`. Its `type` key would make it look like a field. */
export function rejectForeignSchema(written: unknown, where: string): void {
  const standard = (written as { '~standard'?: { vendor?: string; validate?: unknown } } | null | undefined)?.[
    '~standard'
  ];
  if (typeof standard?.validate !== 'function') return;
  if (standard.vendor === 'paramcast') throwSchemaError(where, 'this schema is from another copy of paramcast');
  throwSchemaError(where, `this is a ${standard.vendor} schema; write fromStandard(schema), from paramcast/standard`);
}

/** Mongoose and Vue name a type by its constructor, as in `{ type: Number }`. */
const CONSTRUCTOR_TYPES = new Map<unknown, string>([
  [String, "'string'"],
  [Number, "'number' or 'integer'"],
  [BigInt, "'bigint'"],
  [Boolean, "'boolean'"],
  [Date, "'date' or 'datetime'"],
]);

/** Normalizes any way to write a field: `'integer'`, `['integer']`, `{ type, ...options }`, a shape or a definition. */
export function toSpec(written: unknown, where: string): Spec {
  if (typeof written === 'string') return new Spec({ kind: 'builtIn', name: written });
  if (written instanceof Spec) return written;
  if (isDefined(written)) return written[SPEC];
  rejectForeignSchema(written, where);
  if (Array.isArray(written)) {
    if (written.length !== 1)
      throwSchemaError(where, 'a list takes one field, as in ["integer"]; see also tupleOf and oneOf');
    return new Spec({ kind: 'list', item: written[0] });
  }
  const typeName = CONSTRUCTOR_TYPES.get(written);
  if (typeName) throwSchemaError(where, `a type is a name in quotes, not a constructor; write ${typeName}`);
  if (!isPlain(written)) {
    const hint =
      written === undefined
        ? ' (use lazy for a schema that is defined later)'
        : '; options need a type beside them, as in { type: { city: "string" }, required: true }';
    return throwSchemaError(
      where,
      `expected a type name, a list, an object or a schema, but got ${typeof written}${hint}`,
    );
  }
  if (!Object.hasOwn(written, 'type')) return inlineSpec(written);
  return withOptions(toSpec(written.type, where), written);
}

/** Like `toSpec`, for the root and for variants, where a plain object is a shape even if it has a key called `type`. */
export function toShapeSpec(written: unknown, where: string): Spec {
  if (!isDefined(written)) rejectForeignSchema(written, where);
  return isPlain(written) && !isDefined(written) ? inlineSpec(written) : toSpec(written, where);
}
