import { throwSchemaError } from '../../errors/exceptions.js';
import type { Commas, TypeDefinition } from '../../types/scalar.js';
import { type Dictionary, isPlain } from '../../values/records.js';
import { takeLazySerial } from '../nodes/link.js';
import type { FieldNode, Presence } from '../nodes/nodes.js';

// What a user wrote, before it is checked.

export interface ObjectSpec {
  kind: 'object';
  shape: Dictionary;
  options: Dictionary;
  /** The fields that `partial()` has reached. */
  partial: readonly string[];
  /** The keys of fields that `pick` or `omit` took out. */
  removed: readonly string[];
  /** Whether it is a plain object in another schema, as opposed to a definition. */
  isInline?: boolean;
  isStrippedLater?: boolean;
  /** Set by `fromStandard`. The builder calls it with each field of this type and its `BuildEnv`, to finish that field. */
  finishField?(field: FieldNode, env: object, spec: Spec): void;
}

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
      /** Set on a union that reads for another library: how it treats a blank or `null` otherwise than ours do. */
      libraryPresence?: Partial<Presence>;
      takesAnyText?: boolean;
    }
  | { kind: 'variants'; key: string; branches: Dictionary; tag: unknown }
  | { kind: 'lazy'; get: () => unknown; serial: number };

export const lazySpec = (get: () => unknown): TypeSpec => ({ kind: 'lazy', get, serial: takeLazySerial() });

/** What `defineField(field, { id })` has named. */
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

/**
 * The options that belong to one use of a field. They change nothing of what it takes, so it keeps its `id` under them.
 */
const PER_USE_OPTIONS = new Set([
  ...['required', 'default', 'fallback', 'from', 'as', 'aliases', 'repeated', 'confirmation', 'when', 'func'],
  ...['label', 'message', 'description', 'examples', 'deprecated', 'jsonSchema'],
]);

const keepsId = (outer: Dictionary): boolean =>
  Object.entries(outer).every(
    ([name, value]) =>
      value === undefined || name === 'type' || PER_USE_OPTIONS.has(name) || (name === 'nullable' && value),
  );

/** Outer options replace inner ones, but no `func` or `when` is lost that way. */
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

/**
 * Throws for another library's schema that lacks `fromStandard`. It could otherwise pass for a field, having a `type`
 * key.
 */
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

/** At the root, and as a variant, a plain object is a shape even if one of its fields is called `type`. */
export function toShapeSpec(written: unknown, where: string): Spec {
  if (!isDefined(written)) rejectForeignSchema(written, where);
  return isPlain(written) && !isDefined(written) ? inlineSpec(written) : toSpec(written, where);
}
