import { equalityKey } from '../input/equality.js';
import { boolean } from '../types/booleans.js';
import { withoutTrailingZeros } from '../types/decimal.js';
import type { Code } from '../types/inline.js';
import type { Family, JsonSchema } from '../types/scalar.js';
import { template } from '../types/template.js';
import { foldCase } from '../types/text.js';
import type { BuiltInRule, RuleFamily, RuleTarget } from './rule.js';

export const identity = (value: unknown): unknown => value;
const isOwnKey = (family: Family): boolean => ['text', 'number', 'bigint', 'boolean'].includes(family);

/** Gives equal values of a family one key: `1.0` and `1.00`, or two `Date`s of one instant. */
export function equalityKeyFor(family: Family): (value: unknown) => unknown {
  if (family === 'decimal') return withoutTrailingZeros as (value: unknown) => string;
  return isOwnKey(family) ? identity : equalityKey;
}

/** Values whose JSON form is themselves can be listed in JSON Schema. */
const listed = ({ family }: RuleTarget, values: unknown[]): JsonSchema | undefined =>
  isOwnKey(family) && family !== 'bigint' && values.length > 0 ? { enum: values } : undefined;

/** Up to this many, comparing in turn beats hashing the value. */
export const MAX_LINEAR_SEARCH = 8;

interface Choices {
  values: unknown[];
  keys: unknown[];
  set: Set<unknown>;
}

function isChoice(key: unknown, { keys, set }: Choices): boolean {
  if (keys.length > MAX_LINEAR_SEARCH) return set.has(key);
  for (let at = 0; at < keys.length; at++) if (keys[at] === key) return true;
  return false;
}

function membership(target: RuleTarget, isWanted: boolean): BuiltInRule<unknown, Choices> {
  const folds = target.ignoreCase && target.family === 'text';
  const key = folds ? (foldCase as (value: unknown) => string) : equalityKeyFor(target.family);
  return {
    test: key === identity && isWanted ? isChoice : (value, choices) => isChoice(key(value), choices) === isWanted,
    inline: template((js, value, choices) => {
      const { keys } = choices as Choices;
      if (key !== identity || keys.length > MAX_LINEAR_SEARCH)
        return js`${isChoice}(${key}(${value}), ${choices}) === ${isWanted}`;
      return js`(${keys.reduce<Code>((code, choice) => js`${code} || ${value} === ${choice}`, js`false`)}) === ${isWanted}`;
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
      const choices = listed(target, [...new Set(values)]);
      return choices && !isWanted ? { not: choices } : choices;
    },
  };
}

function equality(target: RuleTarget): BuiltInRule {
  const key = equalityKeyFor(target.family);
  return {
    prepare: key,
    test: (value, wanted) => value !== undefined && value !== null && key(value) === wanted,
    read: target.readValue,
    expects: 'a value of the field’s type',
    jsonSchema: (wanted) => listed(target, [wanted]),
  };
}

const FLAG = { read: (written: unknown) => (written === true ? true : undefined), expects: 'true or false' };

export const equalityRules: RuleFamily = {
  in: (target) => membership(target, true),
  notIn: (target) => membership(target, false),
  equals(target) {
    const rule = equality(target);
    return {
      ...rule,
      // Rules skip `null`, so every value that this one sees fails it.
      read: (written) => (written === null && target.isNullable ? null : rule.read(written)),
      prepare: (wanted) => (wanted === null ? null : rule.prepare!(wanted)),
      jsonSchema: (wanted) => (wanted === null ? { enum: [null] } : rule.jsonSchema!(wanted)),
      ifRefIsAbsent: 'fail',
    };
  },
  absent: () => ({ ...FLAG, test: () => false }),

  acceptance(target) {
    const needed = equality(target);
    const { cast: toBoolean } = boolean('boolean', {});
    return {
      ...needed,
      prepare: (wanted) => wanted === true || needed.prepare!(wanted),
      test: (value, wanted) =>
        wanted === true ? value === true || toBoolean(value) === true : needed.test(value, wanted),
      read: (written) => written === true || target.readValue(written),
      jsonSchema: (wanted) => (wanted === true && target.family !== 'boolean' ? undefined : listed(target, [wanted])),
      runsOnAbsent: true,
    };
  },
};
