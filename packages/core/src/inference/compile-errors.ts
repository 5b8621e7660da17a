import type { Ref } from '../schema/definition/ref.js';
import type { NestingOption } from './field-options.js';

// Turns a mistake in a schema into a short compile error. The wrong value is expected to have a type that no value has,
// so the error shows that type's name: "Type 'number' is not assignable to type 'NoSuchOption<"mni">'".

/** What the compiler names when an option is misspelt or does not suit the type. */
export interface NoSuchOption<Name> {
  readonly noSuchOption: Name;
}

/** What the compiler names when an option has another library's name, as in `UseOption<"in">` for `enum`. */
export interface UseOption<Name> {
  readonly useOption: Name;
}

/** What the compiler names when a type is misspelt, or is only a `string` for want of `as const`. */
export interface NoSuchType<Name> {
  readonly noSuchType: Name;
}

/** What the compiler names when a condition or a `ref` names no sibling. */
export interface NoSuchField<Name> {
  readonly noSuchField: Name;
}

/** What the compiler names when an option stands among fields, as in `{ city: 'string', required: true }`. */
export interface OptionNeedsAType {
  readonly write: '{ type: { …fields }, required: true }';
}

export type Callback = (...args: never[]) => unknown;

/** `Name` if it is not among the siblings' `Names`, and otherwise `never`. A `../` name cannot be checked here. */
type UnknownName<Name, Names> = string extends Name
  ? never
  : Name extends Names | `../${string}`
    ? never
    : `${Name & string}` extends `${Names & number}`
      ? never
      : Name;

type UnknownInCondition<Condition, Names> = unknown extends Condition
  ? never
  : Condition extends string
    ? UnknownName<Condition, Names>
    : Condition extends readonly (infer Item)[]
      ? UnknownInCondition<Item, Names>
      : Condition extends Callback
        ? never
        : UnknownName<keyof Condition & string, Names>;

type ConditionKey = 'if' | 'ifAny' | 'unless' | 'unlessAny';

type UnknownInWhen<When, Names> = When extends readonly (infer Item)[]
  ? UnknownInWhen<Item, Names>
  : { [K in keyof When & ConditionKey]: UnknownInCondition<When[K], Names> }[keyof When & ConditionKey];

type UnknownInRef<K, F, Names> = K extends keyof F
  ? [F[K]] extends [Ref<infer Name> | undefined]
    ? UnknownName<Name, Names>
    : never
  : never;

/** The names in a field's `when` conditions and `ref`s that are not among the siblings' `Names`. */
export type UnknownSiblings<F, Names> =
  ('when' extends keyof F ? UnknownInWhen<F['when'], Names> : never) | UnknownInRef<Exclude<keyof F, 'type'>, F, Names>;

/**
 * The error for an unknown name. A half-typed name is unknown too, so its `Completions` are allowed beside the error,
 * which makes an editor offer them.
 */
type SiblingError<Name, Completions = never> = [Name] extends [never] ? unknown : NoSuchField<Name> | Completions;

type ConditionErrors<Condition, Names> = Condition extends readonly unknown[]
  ? { [Index in keyof Condition]: ConditionErrors<Condition[Index], Names> }
  : Condition extends string | Callback
    ? SiblingError<UnknownInCondition<Condition, Names>, Extract<Names, `${Condition & string}${string}`>>
    : { [K in keyof Condition]: SiblingError<UnknownName<K & string, Names>> } & { [K in Names & string]?: unknown };

type WhenErrors<When, Names> = When extends readonly unknown[]
  ? { [Index in keyof When]: WhenErrors<When[Index], Names> }
  : { [K in keyof When]: K extends ConditionKey ? ConditionErrors<When[K], Names> : unknown };

/** The expected type of a field that has `UnknownSiblings`, with `NoSuchField` at each place that names one. */
export type SiblingErrors<F, Allowed, Names> = {
  [K in keyof F]: K extends 'when'
    ? WhenErrors<F[K], Names>
    : F[K] extends Ref<infer Name>
      ? SiblingError<UnknownName<Name, Names>>
      : K extends keyof Allowed
        ? Allowed[K]
        : unknown;
};

/** Our names for the options of Zod, Joi and JSON Schema. Where there are several, the field's type decides. */
interface OurNames {
  enum: 'in';
  valid: 'in';
  invalid: 'notIn';
  const: 'equals';
  pattern: 'format';
  regex: 'format';
  preprocess: 'castFunc';
  transform: 'into';
  validate: 'func';
  refine: 'func';
  superRefine: 'func';
  custom: 'func';
  catch: 'fallback';
  failover: 'fallback';
  optional: 'required';
  nullish: 'nullable';
  min: 'minLength' | 'minItems';
  max: 'maxLength' | 'maxItems' | 'maxSize';
  minimum: 'min' | 'minLength' | 'minItems';
  maximum: 'max' | 'maxLength' | 'maxItems';
  minLength: 'minItems';
  maxLength: 'maxItems';
  minProperties: 'minItems';
  maxProperties: 'maxItems';
  nonempty: 'minLength' | 'minItems';
  gte: 'min';
  lte: 'max';
  gt: 'greaterThan';
  lt: 'lessThan';
  greater: 'greaterThan';
  less: 'lessThan';
  exclusiveMinimum: 'greaterThan';
  exclusiveMaximum: 'lessThan';
  uniqueItems: 'unique';
  toLowerCase: 'lowercase';
  toUpperCase: 'uppercase';
  describe: 'description';
}

type WrongOption<Name, OurName> = [OurName] extends [never] ? NoSuchOption<Name> : UseOption<OurName>;

/** Expects an error type at each option that is not `Allowed`: `{ mni: 1 }` gives `{ mni: NoSuchOption<'mni'> }`. */
export type OptionErrors<Written, Allowed> = Written extends readonly unknown[]
  ? { [Index in keyof Written]: Allowed & OptionErrors<Written[Index], Allowed> }
  : keyof Written extends Exclude<keyof Allowed, NestingOption> | 'type'
    ? unknown
    : {
        [K in keyof Written]: K extends 'type'
          ? unknown
          : K extends keyof Allowed
            ? K extends NestingOption
              ? NestedOptionErrors<Written[K], Allowed[K]>
              : unknown
            : WrongOption<K, OurNames[K & keyof OurNames] & keyof Allowed>;
      };

type ItemOrSelf<Allowed> = Allowed extends readonly (infer Item)[] ? Item : Allowed;
/** Values of a `NestingOption` that contain no options, such as those of `length: 3` and `length: ref(…)`. */
type WithoutOptions = number | undefined | { siblingPath: unknown } | Callback;

type NestedOptionErrors<Written, Allowed> = unknown extends Written
  ? unknown
  : Written extends WithoutOptions
    ? unknown
    : OptionErrors<Written, Exclude<ItemOrSelf<Allowed>, WithoutOptions>>;
