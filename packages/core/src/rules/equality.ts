import { equalityKey } from '../input/equality.js';
import { boolean } from '../types/booleans.js';
import { withoutTrailingZeros } from '../types/decimal.js';
import type { Code } from '../types/inline.js';
import type { Family, JsonSchema } from '../types/scalar.js';
import { template } from '../types/template.js';
import { foldCase } from '../types/text.js';
import type { BuiltInRule, RuleFamily, RuleTarget } from './rule.js';

export const identity = (value: unknown): unknown => value;
const comparesByIdentity = (family: Family): boolean => ['text', 'number', 'bigint', 'boolean'].includes(family);

/** Returns a function that maps equal values to the same key, such as `1.0` and `1.00`, or two equal `Date`s. */
export function equalityKeyFor(family: Family): (value: unknown) => unknown {
  if (family === 'decimal') return withoutTrailingZeros as (value: unknown) => string;
  return comparesByIdentity(family) ? identity : equalityKey;
}

/** Returns `{ enum: values }` if JSON represents the values unchanged. */
const enumKeyword = ({ family }: RuleTarget, values: unknown[]): JsonSchema | undefined =>
  comparesByIdentity(family) && family !== 'bigint' && values.length > 0 ? { enum: values } : undefined;

/** Up to this many values, a linear search is faster than a `Set`. */
export const MAX_LINEAR_SEARCH = 8;

interface Choices {
  values: unknown[];
  keys: unknown[];
  set: Set<unknown>;
}

function isChoice(key: unknown, { keys, set }: Choices): boolean {
  if (keys.length > MAX_LINEAR_SEARCH) return set.has(key);
  for (let index = 0; index < keys.length; index++) if (keys[index] === key) return true;
  return false;
}

function membershipRule(target: RuleTarget, mustBeListed: boolean): BuiltInRule<unknown, Choices> {
  const ignoresCase = target.ignoreCase && target.family === 'text';
  const key = ignoresCase ? (foldCase as (value: unknown) => string) : equalityKeyFor(target.family);
  return {
    test:
      key === identity && mustBeListed ? isChoice : (value, choices) => isChoice(key(value), choices) === mustBeListed,
    inline: template((js, value, choices) => {
      const { keys } = choices as Choices;
      if (key !== identity || keys.length > MAX_LINEAR_SEARCH)
        return js`${isChoice}(${key}(${value}), ${choices}) === ${mustBeListed}`;
      return js`(${keys.reduce<Code>((code, choice) => js`${code} || ${value} === ${choice}`, js`false`)}) === ${mustBeListed}`;
    }),
    read(written) {
      const values = Array.isArray(written)
        ? written.filter((value) => value !== null).map(target.readValue)
        : undefined;
      if (!values || values.includes(undefined)) return undefined;
      const set = new Set(values.map(key));
      return { values, keys: [...set], set };
    },
    expects: 'a list of values of the field’s type, or an enum',
    jsonSchema: ({ values }) => {
      const choices = enumKeyword(target, [...new Set(values)]);
      return choices && !mustBeListed ? { not: choices } : choices;
    },
  };
}

function equalityRule(target: RuleTarget): BuiltInRule {
  const key = equalityKeyFor(target.family);
  return {
    prepare: key,
    test: (value, expected) => value !== undefined && value !== null && key(value) === expected,
    read: target.readValue,
    expects: 'a value of the field’s type',
    jsonSchema: (expected) => enumKeyword(target, [expected]),
  };
}

const FLAG = { read: (written: unknown) => (written === true ? true : undefined), expects: 'true or false' };

export const equalityRules: RuleFamily = {
  in: (target) => membershipRule(target, true),
  notIn: (target) => membershipRule(target, false),
  equals(target) {
    const rule = equalityRule(target);
    return {
      ...rule,
      // Rules do not run on `null`, so `equals: null` rejects every value that reaches it.
      read: (written) => (written === null && target.isNullable ? null : rule.read(written)),
      prepare: (expected) => (expected === null ? null : rule.prepare!(expected)),
      jsonSchema: (expected) => (expected === null ? { enum: [null] } : rule.jsonSchema!(expected)),
      ifRefIsAbsent: 'fail',
    };
  },
  absent: () => ({ ...FLAG, test: () => false }),

  acceptance(target) {
    const equals = equalityRule(target);
    const { cast: toBoolean } = boolean('boolean', {});
    return {
      ...equals,
      prepare: (expected) => expected === true || equals.prepare!(expected),
      test: (value, expected) =>
        expected === true ? value === true || toBoolean(value) === true : equals.test(value, expected),
      read: (written) => written === true || target.readValue(written),
      jsonSchema: (expected) =>
        expected === true && target.family !== 'boolean' ? undefined : enumKeyword(target, [expected]),
      runsOnAbsent: true,
    };
  },
};
