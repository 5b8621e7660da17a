import type { Locale } from 'date-fns';
import type { Invalid } from '../errors/invalid.js';
import type { Code, Js } from './inline.js';

/** A JSON Schema document, or a part of one. */
export type JsonSchema = { [keyword: string]: unknown };

/** The options of `toJsonSchema`. */
export interface JsonSchemaOptions {
  /** `'input'` (default) is the clean form to send; `'output'` is the JSON form of a cast value. */
  io?: 'input' | 'output';
  /** The dialect to write. Default `'draft-2020-12'`. */
  target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0';
}

export interface TypeDefinition<Value> {
  /** Stands in `params.type` and in messages. */
  name: string;
  /** Reads a value that is present and not blank. `invalid()`, `undefined` or a throw refuses it. */
  cast(value: unknown): Value | Invalid | undefined;
  /** Writes a value as text that `cast` reads back, for `toQuery`. By default `String`. */
  encode?(value: Value): string;
  /** The input's JSON Schema, or a function that gives the one for input or output. */
  jsonSchema?: JsonSchema | ((options: Required<JsonSchemaOptions>) => JsonSchema);
}

/** Types of one family take the same rules. */
export type Family = 'text' | 'number' | 'bigint' | 'decimal' | 'boolean' | 'time' | 'file' | 'list' | 'map' | 'other';

/**
 * What a comma is in a list of the type: part of the text; between items; between items, unless it could be a decimal
 * sign; or between items if all of those then cast.
 */
export type Commas = 'text' | 'separator' | 'decimalSign' | 'ifPiecesCast';

/** What the engine may know about a built-in type beyond its definition. */
interface Traits {
  family: Family;
  /** Made by `defineType`, so that `cast` must be called only once for a value. */
  isCustom: boolean;
  /**
   * Reads the common spelling, or gives `undefined` to leave the value to `cast`. It must agree
   * with `cast`, and never read a blank.
   */
  fastCast(raw: unknown): unknown;
  /** The same as source, which may leave all but the commonest case to the call of `quick` that it is given. */
  inline: ((js: Js, raw: Code, fastCall: Code) => Code) | undefined;
  /** Whether a value that is not text already has this type, which `oneOf` then tries first. */
  matchesAsIs(raw: unknown): boolean;
  commas: Commas;
  /** Whether its clean-up has a `replace`, which can change anything. */
  replaces: boolean;
  /** Reads several values itself, where other types would call them repeated. */
  readsLists: boolean;
  /** Reads objects, so that `a.b` leads into it. */
  readsObjects: boolean;
  /** Reads a blank itself. */
  readsBlank: boolean;
  /** Whether a value that is not text stands for nothing sent, or for a blank. */
  emptiness(raw: object): 'absent' | 'blank' | undefined;
}

export interface ScalarType<Value = unknown> extends TypeDefinition<Value>, Traits {
  kind: 'scalar';
  encode(value: Value): string;
  /** What a built-in type was made with. */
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

/** The options that change how a type reads, with the schema's already filled in. */
export interface TypeOptions {
  coerce?: boolean;
  trim?: boolean;
  normalize?: boolean;
  lowercase?: boolean;
  uppercase?: boolean;
  replace?: { pattern: RegExp | string; replacement: string };
  /** Declared spellings, given in place of text that differs only in letter case. */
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
