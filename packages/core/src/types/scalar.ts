import type { Locale } from 'date-fns';
import type { Invalid } from '../errors/invalid.js';
import type { Code, Js } from './inline.js';

/** A JSON Schema document, or a part of one. */
export type JsonSchema = { [keyword: string]: unknown };

/** The options of `toJsonSchema`. */
export interface JsonSchemaOptions {
  /** `'input'` (default) describes what a client should send; `'output'` describes a cast value as JSON. */
  io?: 'input' | 'output';
  /** The dialect to write. Default `'draft-2020-12'`. */
  target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0';
}

export interface TypeDefinition<Value> {
  /** The type's name in an error's `params.type` and in messages. */
  name: string;
  /** Casts a value that is present and not blank. To reject it, return `invalid()` or `undefined`, or throw. */
  cast(value: unknown): Value | Invalid | undefined;
  /** Writes a value as text that `cast` reads back, for `toQuery`. By default `String`. */
  encode?(value: Value): string;
  /** The JSON Schema of the input, or a function that returns the schema for input or output. */
  jsonSchema?: JsonSchema | ((options: Required<JsonSchemaOptions>) => JsonSchema);
}

/** Types of the same family support the same rules. */
export type Family = 'text' | 'number' | 'bigint' | 'decimal' | 'boolean' | 'time' | 'file' | 'list' | 'map' | 'other';

/**
 * What a comma means in a list of this type. `text`: it is part of the item. `separator`: it separates items.
 * `decimalSign`: it separates, unless it could be a decimal sign. `ifPiecesCast`: it separates if every piece casts.
 */
export type Commas = 'text' | 'separator' | 'decimalSign' | 'ifPiecesCast';

/** What the engine knows about a type beyond its public definition. */
interface Traits {
  family: Family;
  /** Whether `defineType` made the type. Its `cast` is user code, and must be called only once for a value. */
  isCustom: boolean;
  /**
   * Casts a value in the type's most common format, or returns `undefined` to leave it to `cast`. It must agree
   * with `cast`, and never accept a blank.
   */
  fastCast(raw: unknown): unknown;
  /** Writes `fastCast` as source code. The code can handle one case and leave the rest to `fastCall`. */
  inline: ((js: Js, raw: Code, fastCall: Code) => Code) | undefined;
  /** Whether a non-string value already has this type. `oneOf` tries such an alternative first. */
  matchesAsIs(raw: unknown): boolean;
  commas: Commas;
  /** Whether the field has `replace`, after which rules say nothing about the text that was sent. */
  replaces: boolean;
  /** Whether `cast` accepts an array, which for other types is a `repeated` error. */
  readsLists: boolean;
  /** Whether `cast` accepts an object, so that a flat key such as `born.year` belongs to the field. */
  readsObjects: boolean;
  /** Whether `cast` accepts a blank string. */
  readsBlank: boolean;
  /** Says whether an object counts as absent (an empty upload) or as blank (a date whose inputs are all empty). */
  emptiness(raw: object): 'absent' | 'blank' | undefined;
}

export interface ScalarType<Value = unknown> extends TypeDefinition<Value>, Traits {
  kind: 'scalar';
  encode(value: Value): string;
  /** The options that a built-in type was created with. */
  options: TypeOptions | undefined;
}

export const returnUndefined = (): undefined => undefined;
const returnFalse = (): boolean => false;

export function scalarType<Value>(type: TypeDefinition<Value> & Partial<Traits>): ScalarType<Value> {
  return {
    kind: 'scalar',
    name: type.name,
    options: undefined,
    cast: type.cast,
    encode: type.encode ?? String,
    jsonSchema: type.jsonSchema,
    family: type.family ?? 'other',
    isCustom: type.isCustom ?? false,
    fastCast: type.fastCast ?? returnUndefined,
    inline: type.inline,
    matchesAsIs: type.matchesAsIs ?? returnFalse,
    commas: type.commas ?? 'text',
    replaces: type.replaces ?? false,
    readsLists: type.readsLists ?? false,
    readsObjects: type.readsObjects ?? false,
    readsBlank: type.readsBlank ?? false,
    emptiness: type.emptiness ?? returnUndefined,
  };
}

/** The field options that affect casting, including those inherited from the schema. */
export interface TypeOptions {
  coerce?: boolean;
  trim?: boolean;
  normalize?: boolean;
  lowercase?: boolean;
  uppercase?: boolean;
  replace?: { pattern: RegExp | string; replacement: string };
  /** The declared values. Text that differs from one of them only in letter case is replaced by it. */
  canonicalValues?: readonly string[];
  protocols?: readonly string[];
  truthy?: readonly (string | number)[];
  falsy?: readonly (string | number)[];
  numberLocale?: string;
  timeZone?: string;
  dateFormat?: string | readonly string[];
  dateLocale?: Locale;
  offset?: 'required' | 'optional';
  endOfDay?: boolean;
}
