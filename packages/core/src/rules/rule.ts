import type { Invalid } from '../errors/invalid.js';
import type { Message, Path, Unit } from '../errors/issue.js';
import type { Code, Js } from '../types/inline.js';
import type { Family, JsonSchema } from '../types/scalar.js';
import type { Meta } from './meta.js';

/** Information about the current cast, passed to every callback. */
export interface Context {
  /** The path of the value in the input. */
  readonly path: Path;
  /** The whole raw input. A container such as `URLSearchParams` is converted to a record. */
  readonly root: unknown;
  /** The call's `scenario`. */
  readonly scenario: string | undefined;
  /** The call's `meta` option, which in an adapter is the request. Declare its type with `Register`. */
  readonly meta: Meta;
}

/** The sibling fields that were cast successfully, by field name. */
export type Data = Readonly<Record<string, unknown>>;

/** The result of a rule. Only `true` passes. A message, an `invalid()` or a list of `invalid()`s explains a failure. */
export type Verdict = boolean | string | Invalid | readonly Invalid[] | null | undefined;

export interface RuleDefinition<Value = unknown, Arg = unknown> {
  /** The error's code, and the key of the argument in its `params`. */
  code: string;
  /** The message to use if neither the field nor a catalog has one. */
  message?: Message;
  /** Returns `true` for a valid value. It may return a promise. */
  test(value: Value, arg: Arg, data: Data, ctx: Context): Verdict | PromiseLike<Verdict>;
  /** Returns the equivalent JSON Schema keywords. */
  jsonSchema?(arg: Arg): JsonSchema | undefined;
}

/** A rule with its argument, for a field's `func`. */
export class Rule<Value = never> {
  constructor(
    readonly definition: { readonly code: string; readonly test: (value: Value, ...rest: never[]) => unknown },
    readonly arg: unknown,
  ) {}
}

/**
 * The functions that `defineRule` has returned. They are tracked to report `func: divisible` for `func: divisible(8)`.
 */
export const ruleFactories = new WeakSet<object>();

/**
 * Defines a reusable rule. Call the result with the rule's argument, and use that as a field's `func`.
 * @example
 * const divisible = defineRule({ code: 'divisible', test: (n: number, by: number) => n % by === 0 });
 * defineSchema({ size: { type: 'integer', func: divisible(8) } });
 */
export function defineRule<Value, Arg = void>(definition: RuleDefinition<Value, Arg>): (arg: Arg) => Rule<Value> {
  const factory = (arg: Arg): Rule<Value> => new Rule(definition, arg);
  ruleFactories.add(factory);
  return factory;
}

export type LengthIn = 'graphemes' | 'bytes' | 'words' | ((text: string) => number);

/** A field of a list's items that `unique` compares. */
export interface ItemField {
  outputKey: string;
  family: Family;
}

/** The field that a built-in rule is being set up for. */
export interface RuleTarget {
  where: string;
  typeName: string;
  family: Family;
  /** The family of the items, in a list or a map. */
  itemFamily: Family | undefined;
  lengthIn: LengthIn | undefined;
  ignoreCase: boolean;
  isNullable: boolean;
  /** Casts a rule's argument to the field's type. Returns `undefined` if it does not cast. */
  readValue(written: unknown): unknown;
  /** Like `readValue`, but a date without a time is the start of its day even with `endOfDay`. */
  readStart(written: unknown): unknown;
  /** Returns a lookup of the items' fields with this name, one for each alternative. Throws if there is none. */
  itemField(name: string): () => ItemField[];
}

/** A rule that is written as a field option, such as `min: 1`. */
export interface BuiltInRule<Value = unknown, Given = unknown, Arg = Given> {
  /** Parses the option as the user wrote it. Returns `undefined` if it is invalid. */
  read(written: unknown): Given | undefined;
  /** Precomputes the argument of `test`, such as the digits of a decimal bound. */
  prepare?(given: Given): Arg;
  test(value: Value, arg: Arg): boolean;
  /** Writes `test` as source code. `arg` is `Code` if it comes from a `ref` or a function. */
  inline?(js: Js, value: Code, arg: Arg | Code, data?: Code, ctx?: Code): Code;
  /**
   * Returns a range of numbers or text lengths that always pass. The interpreter merges a field's ranges into one test.
   */
  range?(arg: Arg): [low: number, high: number];
  jsonSchema?(given: Given): JsonSchema | undefined;
  /** Describes what `read` accepts, for the `SchemaError`. */
  expects: string;
  /** If set, the option may be a `ref` or a function. The value says what happens when the `ref` is absent. */
  ifRefIsAbsent?: 'skip' | 'fail';
  /** Whether the rule also checks a value that is absent or `null`. */
  runsOnAbsent?: boolean;
  /** Whether the rule needs the items as they were cast, before their `into` transforms them. */
  comparesItems?: boolean;
  unit?: Unit;
  measure?(value: Value): number;
}

/** Rule factories by option name. A factory returns `undefined` if its rule does not apply to the field's type. */
export type RuleFamily = Record<string, (target: RuleTarget) => BuiltInRule<unknown, unknown, unknown> | undefined>;

export const readCount = (written: unknown): number | undefined =>
  Number.isInteger(written) && (written as number) >= 0 ? (written as number) : undefined;

export const COUNT = 'a whole number, zero or more';
