import type { Locale } from 'date-fns';
import type { Catalog, Message } from '../errors/issue.js';
import type { Limits } from '../input/limits.js';
import type { FormatName } from '../rules/formats.js';
import type { Context, LengthIn, Rule, Verdict } from '../rules/rule.js';
import type { Ref } from '../schema/definition/ref.js';
import type { Duration } from '../types/dates/duration.js';
import type { TypeDefinition } from '../types/scalar.js';

/** A rule's argument: a constant, a `ref` to a sibling, or a function of the siblings. */
type RuleArgument<Arg, Data> = Arg | Ref | ((data: Data, ctx: Context) => Arg);

/** How a value can be written in a schema: a date as ISO text too, an exact number in any form. */
type Literal<Value> = Value extends Date
  ? Date | string
  : keyof Duration extends keyof Value
    ? Value | string
    : Value extends bigint
      ? bigint | number | string
      : Value;

/** An enum or constant object. A numeric enum also has string values, since it maps each number back to its name. */
type Enum<Value> = { readonly [name: string]: Literal<Value> | null | (Value extends number ? string : never) };

type Func<Value, Data> = ((value: Value, data: Data, ctx: Context) => Verdict | PromiseLike<Verdict>) | Rule<Value>;

type OneCondition<Data> =
  | (keyof Data & string)
  | `../${string}`
  | ({ readonly [K in keyof Data]?: Literal<Data[K]> } & { readonly [outer: `../${string}`]: unknown } & object)
  | ((data: Data, ctx: Context) => unknown);

type Condition<Data> = OneCondition<Data> | readonly OneCondition<Data>[];

export interface Conditions<Data> {
  /** Apply the rules if all of these hold: field names, `{ name: value }` pairs, or a function. */
  if?: Condition<Data>;
  /** Apply the rules if one of these holds. */
  ifAny?: Condition<Data>;
  /** Skip the rules if all of these hold. */
  unless?: Condition<Data>;
  /** Skip the rules if one of these holds. */
  unlessAny?: Condition<Data>;
  /** Apply the rules only in these scenarios, or in a call that names none. */
  only?: string | readonly string[];
  /** Skip the rules in these scenarios. */
  except?: string | readonly string[];
  /** Reject `null`, and a blank that would become it. */
  nullable?: false;
  /** The message for these rules, in place of the field's. */
  message?: Message | Catalog;
}

export interface CommonRules<Value, Data, Rules> {
  /**
   * Reject a value that is absent, `null` or blank. A function decides from the siblings.
   * Strict JSON (`strictJson` or `coerce: false`) has no blanks, so it accepts `''`. Add `minLength: 1` to reject that.
   */
  required?: boolean | ((value: undefined, data: Data, ctx: Context) => unknown);
  /** The only values allowed: a list, an enum or a constant object. Literals narrow the output type. */
  in?: readonly (Literal<Value> | null)[] | Enum<Value>;
  /** Values to reject. */
  notIn?: readonly Literal<Value>[] | Enum<Value>;
  /** The one value allowed. On a nullable field it may be `null`. */
  equals?: RuleArgument<Literal<Value>, Data> | null;
  /** Reject any value. */
  absent?: boolean;
  /** Must be sent, and be `true` or the value given here. */
  acceptance?: boolean | Literal<Value>;
  /** Must equal the input key `<key>_confirmation`, or the key named here. */
  confirmation?: boolean | string;
  /** At least one of these sets of rules must pass. */
  anyOf?: readonly Rules[];
  /** These rules must not all pass. */
  not?: Rules;
  /** Rules, `required` among them, that apply under a condition or in a scenario. */
  when?: (Conditions<Data> & Rules) | readonly (Conditions<Data> & Rules)[];
  /** Your own rules. They run last, if the field has no other error. Only `true` passes. */
  func?: Func<Value, Data> | readonly Func<Value, Data>[];
}

export interface Bounds<Bound, Data> {
  /** The smallest or earliest value allowed. */
  min?: RuleArgument<Bound, Data>;
  /** The largest or latest value allowed. */
  max?: RuleArgument<Bound, Data>;
  /** The value must be above, or after, this. */
  greaterThan?: RuleArgument<Bound, Data>;
  /** The value must be below, or before, this. */
  lessThan?: RuleArgument<Bound, Data>;
}

export interface NumberRules<Bound, Data> extends Bounds<Bound, Data> {
  /** The bounds and `equals`, grouped. */
  number?: Bounds<Bound, Data> & { equals?: RuleArgument<Bound, Data> };
  /** Exact in decimals: 0.3 is a multiple of 0.1. */
  multipleOf?: RuleArgument<Bound, Data>;
  /** The maximum number of decimal places. */
  scale?: RuleArgument<number, Data>;
}

export interface ItemRules<Rules, Data> {
  /** The exact length, or `{ min, max }`. */
  length?: RuleArgument<number, Data> | { min?: RuleArgument<number, Data>; max?: RuleArgument<number, Data> };
  /** At least one item, or grapheme, must pass these rules. */
  some?: Rules;
  /** No item, or grapheme, may pass these rules. */
  none?: Rules;
  /** Rules for the item, or grapheme, at a position. */
  at?: { readonly [position: string | number]: Rules };
  /** Rules for every item or grapheme. On a list or map it takes any field option. */
  each?: Rules;
}

export interface TextRules<Data> {
  /** The minimum length, in code points or the unit of `lengthIn`. */
  minLength?: RuleArgument<number, Data>;
  /** The maximum length, in code points or the unit of `lengthIn`. */
  maxLength?: RuleArgument<number, Data>;
  /** A RegExp, a named format, or a list that must all match. */
  format?: RegExp | FormatName | readonly (RegExp | FormatName)[];
}

export interface CollectionRules<Data, Name = string> {
  /** The minimum number of items. */
  minItems?: RuleArgument<number, Data>;
  /** The maximum number of items. */
  maxItems?: RuleArgument<number, Data>;
  /** No two items may be equal once cast. With a field's name, or a list of names, only those fields are compared. */
  unique?: boolean | Name | readonly Name[];
}

export interface FileRules<Data> {
  /** The largest size, in bytes. */
  maxSize?: RuleArgument<number, Data>;
  /** As in HTML: `'.pdf, image/*'`. It trusts the name and type that the client sent. */
  accept?: string | readonly string[];
}

type DefaultValue = ((ctx: Context) => unknown) | string | number | bigint | boolean | object | null;

export interface CommonOptions<Value, Data> {
  /** Allow `null`, which skips rules and `into`. An empty string also becomes `null`. */
  nullable?: boolean;
  /** Used when nothing is sent. It is cast and checked like input. */
  default?: DefaultValue;
  /** Used when what was sent fails its type or rules. It is cast like a default. */
  fallback?: DefaultValue;
  /** The input key, or a path of keys. `[]` makes a nested object read its parent's keys. */
  from?: string | readonly (string | number)[];
  /** More input keys, such as a parameter's former name. OpenAPI lists them as deprecated. */
  aliases?: readonly string[];
  /** The output key. */
  as?: string;
  /** Prepares the raw value for `type`. `undefined`, `invalid()` or a throw rejects it. */
  castFunc?(value: unknown, params: Readonly<Record<string, unknown>>, ctx: Context): unknown;
  /** Transforms a present value once its object has no error. Its result is the output. */
  into?: (value: Value, data: Data, ctx: Context) => unknown;
  /** Which value to take when several differing ones are sent. By default that is an error. */
  repeated?: 'first' | 'last';
  /** What to do with an empty string: keep it (strings only), treat it as not sent, or give a `blank` error. */
  blank?: 'keep' | 'absent' | 'reject';
  /** `false` asks for strict JSON: each value must have its JSON type. */
  coerce?: boolean;
  /** `'reject'` rejects lone surrogates, and control characters such as NUL. Tabs and line breaks are allowed. */
  controls?: 'reject' | 'allow';
  /** The field's name in messages, or a key of a catalog. */
  label?: string;
  /** One message for all of the field's errors, or messages by code. */
  message?: Message | Catalog;
  /** For JSON Schema and OpenAPI. */
  description?: string;
  /** For JSON Schema and OpenAPI. */
  examples?: readonly unknown[];
  /** For JSON Schema and OpenAPI. */
  deprecated?: boolean;
  /** Extra JSON Schema keywords, such as `readOnly`. A function can give different ones for input and output. */
  jsonSchema?: TypeDefinition<unknown>['jsonSchema'];
}

interface SharedTextOptions {
  /** Remove white space from both ends. */
  trim?: boolean;
  /** `in` and `notIn` ignore letter case and outer white space; `in` gives the declared spelling. */
  ignoreCase?: boolean;
}

export interface TextOptions extends SharedTextOptions {
  /** Normalise to NFC, and line ends to `\n`. */
  normalize?: boolean;
  /** Change to lower case. */
  lowercase?: boolean;
  /** Change to upper case. */
  uppercase?: boolean;
  /** Replace every match. It runs after `normalize`, `trim` and the change of case. */
  replace?: { pattern: RegExp | string; replacement: string };
  /** What the length rules count. By default code points. */
  lengthIn?: LengthIn;
}

export interface UrlOptions {
  /** The protocols allowed. Default `['http', 'https']`. */
  protocols?: readonly string[];
}

export interface BooleanOptions {
  /** What counts as `true`, in place of `1`, `on` and `yes`. `['']` reads a bare `?flag`. */
  truthy?: readonly (string | number)[];
  /** What counts as `false`, in place of `0`, `off` and `no`. */
  falsy?: readonly (string | number)[];
}

export interface NumberOptions {
  /** Read this locale's decimal sign and grouping, such as `'de-DE'`, and no other. */
  numberLocale?: string;
}

export interface PatternOptions {
  /** date-fns patterns to try before the usual forms. `'t'` and `'T'` are Unix time. */
  dateFormat?: string | readonly string[];
  /** A date-fns locale, for the names of months and days. */
  dateLocale?: Locale;
}

export interface ZoneOptions {
  /** The IANA zone of a time sent without an offset, and of the day that an instant falls on. */
  timeZone?: string;
}

export interface InstantOptions {
  /** `'required'` rejects a time with no offset as `ambiguous`. */
  offset?: 'required' | 'optional';
  /** A date without a time becomes that day's last millisecond in `timeZone`. */
  endOfDay?: boolean;
}

export interface GroupOptions {
  /** `'absent'`: an object whose inputs are all empty, or unticked checkboxes, counts as not sent. */
  allBlank?: 'absent' | 'read';
}

export interface ListOptions {
  /**
   * Split text into items at this separator, or never with `false`. Without it, commas split only items that cannot
   * contain a comma: `a=1,2` is two integers, but `a=x,y` is one string.
   */
  separator?: string | false;
}

/** The options of `defineSchema`. Nested objects inherit those from `unknown` to `limits`, and the options of types. */
export interface SchemaOptions<Data = Record<string, unknown>, Output = Record<string, unknown>, Result = unknown>
  extends SharedTextOptions,
    GroupOptions,
    NumberOptions,
    PatternOptions,
    ZoneOptions {
  /** What to do with an undeclared key. Default `'strip'`. */
  unknown?: 'strip' | 'reject' | 'keep';
  /** What to do with an empty string: keep it (strings only), treat it as not sent, or give a `blank` error. */
  blank?: 'keep' | 'absent' | 'reject';
  /** More values that count as blank, such as `'undefined'`. */
  emptyValues?: readonly (string | number)[];
  /** `false` asks for strict JSON: each value must have its JSON type. */
  coerce?: boolean;
  /** Read `perPage` from `per_page`, from `per-page`, or from any key that differs only in letter case, `_` and `-`. */
  keyCase?: 'snake' | 'kebab' | 'any';
  /** `false` takes keys with brackets or dots literally, as JSON means them. `true` expands them even in a JSON body. */
  expandKeys?: boolean;
  /** `'reject'` rejects lone surrogates, and control characters such as NUL. Tabs and line breaks are allowed. */
  controls?: 'reject' | 'allow';
  /** A catalog of messages by code. */
  messages?: Catalog;
  /** Bounds on the size of the input, and on the work done for it. */
  limits?: Partial<Limits>;
  /** Checks the whole object once its fields have passed. Only `true` passes. */
  func?: (data: Data, ctx: Context) => Verdict | PromiseLike<Verdict>;
  /** Transforms the finished object. Its result is the output. */
  into?: (value: Output, ctx: Context) => Result;
  /** A string replaces all of the object's errors with one. A catalog gives messages for the object's own errors. */
  message?: Message | Catalog;
  /** For JSON Schema and OpenAPI. */
  title?: string;
  /** Its component name in JSON Schema and OpenAPI. Schemas derived from this one, as by `extend`, do not inherit it. */
  id?: string;
  /** Extra JSON Schema keywords, such as the type that `into` gives. A function can vary them for input and output. */
  jsonSchema?: TypeDefinition<unknown>['jsonSchema'];
  /** For JSON Schema and OpenAPI. */
  description?: string;
}
