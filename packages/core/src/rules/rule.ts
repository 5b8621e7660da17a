import type { Invalid } from '../errors/invalid.js';
import type { Message, Path, Unit } from '../errors/issue.js';
import type { Code, Js } from '../types/inline.js';
import type { Family, JsonSchema } from '../types/scalar.js';
import type { Meta } from './meta.js';

/** What every callback is told about the cast under way. */
export interface Context {
  /** Where the value stands in the input. */
  readonly path: Path;
  /** The whole raw input. A container such as `URLSearchParams` is given as a record. */
  readonly root: unknown;
  /** The call's `scenario`. */
  readonly scenario: string | undefined;
  /** The call's `meta`; in an adapter, the request. `Register` gives it a type. */
  readonly meta: Meta;
}

/** The siblings that cast, by field name. */
export type Data = Readonly<Record<string, unknown>>;

/** Only `true` passes. A message, an `invalid()` or a list of those says why not. */
export type Verdict = boolean | string | Invalid | readonly Invalid[] | null | undefined;

export interface RuleDefinition<Value = unknown, Arg = unknown> {
  /** The error's code, and the key of the argument in its `params`. */
  code: string;
  /** The message to use where neither the field nor a catalog has one. */
  message?: Message;
  /** Gives `true` for a value that passes. It may return a promise. */
  test(value: Value, arg: Arg, data: Data, ctx: Context): Verdict | PromiseLike<Verdict>;
  /** The keywords that say the same in JSON Schema. */
  jsonSchema?(arg: Arg): JsonSchema | undefined;
}

/** A rule with its argument, for a field's `func`. */
export class Rule<Value = never> {
  constructor(
    readonly definition: { readonly code: string; readonly test: (value: Value, ...rest: never[]) => unknown },
    readonly arg: unknown,
  ) {}
}

/** What `defineRule` has given, so that one which was not called is not taken for a `func`. */
export const ruleFactories = new WeakSet<object>();

/**
 * Makes a reusable rule. Give it its argument and put it in a field's `func`.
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
  /** Reads an argument as a value of the field's type. `undefined` if it is none. */
  readValue(written: unknown): unknown;
  /** The same, but a bare date is the start of its day even under `endOfDay`. */
  readStart(written: unknown): unknown;
  /** Where the items hold the field of this name. It throws if they have none. */
  itemField(name: string): () => ItemField[];
}

/** A rule definition, with what it takes to stand as an option of its own. */
export interface BuiltInRule<Value = unknown, Given = unknown, Arg = Given> {
  /** Turns the option as written into a value. `undefined` if it cannot be one. */
  read(written: unknown): Given | undefined;
  /** Does, once, the part of `test` that needs only the argument. */
  prepare?(given: Given): Arg;
  test(value: Value, arg: Arg): boolean;
  /** `test` as generated JavaScript. `arg` is `Code` where a `ref` or a function gives it. */
  inline?(js: Js, value: Code, arg: Arg | Code, data?: Code, ctx?: Code): Code;
  /** The numbers, or the `length`s of text, that are sure to pass. The interpreter tests all of a field's at once. */
  range?(arg: Arg): [low: number, high: number];
  jsonSchema?(given: Given): JsonSchema | undefined;
  /** What `read` takes, for the error at definition. */
  expects: string;
  /** Whether the option may be a `ref` or a function, and what an absent `ref` then means. */
  ifRefIsAbsent?: 'skip' | 'fail';
  /** Whether it also judges a value that is absent or `null`. */
  runsOnAbsent?: boolean;
  /** Whether it needs items that are objects as they were cast, before their `into`. */
  comparesItems?: boolean;
  unit?: Unit;
  measure?(value: Value): number;
}

/** Rules by option name. Each gives `undefined` for a field that it does not suit. */
export type RuleFamily = Record<string, (target: RuleTarget) => BuiltInRule<unknown, unknown, unknown> | undefined>;

export const readCount = (written: unknown): number | undefined =>
  Number.isInteger(written) && (written as number) >= 0 ? (written as number) : undefined;

export const COUNT = 'a whole number, zero or more';
