import type { Ref } from '../schema/written/ref.js';
import type { Nesting } from './allowed.js';

// Turns a mistake in a schema into a short error from the compiler.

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

type Unknown<Name, Names> = string extends Name
  ? never
  : Name extends Names | `../${string}`
    ? never
    : `${Name & string}` extends `${Names & number}`
      ? never
      : Name;

type UnknownIn<Condition, Names> = unknown extends Condition
  ? never
  : Condition extends string
    ? Unknown<Condition, Names>
    : Condition extends readonly (infer One)[]
      ? UnknownIn<One, Names>
      : Condition extends Callback
        ? never
        : Unknown<keyof Condition & string, Names>;

type ConditionKey = 'if' | 'ifAny' | 'unless' | 'unlessAny';

type UnknownInCase<Case, Names> = Case extends readonly (infer One)[]
  ? UnknownInCase<One, Names>
  : { [K in keyof Case & ConditionKey]: UnknownIn<Case[K], Names> }[keyof Case & ConditionKey];

type UnknownInRef<K, F, Names> = K extends keyof F
  ? [F[K]] extends [Ref<infer Name> | undefined]
    ? Unknown<Name, Names>
    : never
  : never;

/** The names that no sibling has, in a field's conditions and in its own `ref`s. */
export type Misnamed<F, Names> =
  ('when' extends keyof F ? UnknownInCase<F['when'], Names> : never) | UnknownInRef<Exclude<keyof F, 'type'>, F, Names>;

/** A half-typed name is wrong too, so the names that it could become stand beside the complaint, for an editor to offer. */
type Blame<Name, Right = never> = [Name] extends [never] ? unknown : NoSuchField<Name> | Right;

type ConditionAtFault<Condition, Names> = Condition extends readonly unknown[]
  ? { [At in keyof Condition]: ConditionAtFault<Condition[At], Names> }
  : Condition extends string | Callback
    ? Blame<UnknownIn<Condition, Names>, Extract<Names, `${Condition & string}${string}`>>
    : { [K in keyof Condition]: Blame<Unknown<K & string, Names>> } & { [K in Names & string]?: unknown };

type CaseAtFault<Case, Names> = Case extends readonly unknown[]
  ? { [At in keyof Case]: CaseAtFault<Case[At], Names> }
  : { [K in keyof Case]: K extends ConditionKey ? ConditionAtFault<Case[K], Names> : unknown };

export type AtFault<F, Allowed, Names> = {
  [K in keyof F]: K extends 'when'
    ? CaseAtFault<F[K], Names>
    : F[K] extends Ref<infer Name>
      ? Blame<Unknown<Name, Names>>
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

export type Strays<Written, Allowed> = Written extends readonly unknown[]
  ? { [At in keyof Written]: Allowed & Strays<Written[At], Allowed> }
  : keyof Written extends Exclude<keyof Allowed, Nesting> | 'type'
    ? unknown
    : {
        [K in keyof Written]: K extends 'type'
          ? unknown
          : K extends keyof Allowed
            ? K extends Nesting
              ? InnerStrays<Written[K], Allowed[K]>
              : unknown
            : WrongOption<K, OurNames[K & keyof OurNames] & keyof Allowed>;
      };

type Single<Allowed> = Allowed extends readonly (infer One)[] ? One : Allowed;
type Opaque = number | undefined | { siblingPath: unknown } | Callback;

type InnerStrays<Written, Allowed> = unknown extends Written
  ? unknown
  : Written extends Opaque
    ? unknown
    : Strays<Written, Exclude<Single<Allowed>, Opaque>>;
