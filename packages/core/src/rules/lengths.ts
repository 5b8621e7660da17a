import { forbidPromise } from '../errors/exceptions.js';
import type { Code, Js } from '../types/inline.js';
import type { JsonSchema } from '../types/scalar.js';
import { template } from '../types/template.js';
import { countCodePoints, MEASURES } from './measures.js';
import { type BuiltInRule, COUNT, type RuleFamily, type RuleTarget, readCount } from './rule.js';

interface Comparison {
  /** The prefixes of the comparison's JSON Schema keywords, as in `minLength` and `maxItems`. */
  sides: ('min' | 'max')[];
  test(size: number, limit: number): boolean;
  /** Tests a count of code points. Each is one or two UTF-16 units, so `length` alone decides most cases. */
  testCodePoints(text: string, limit: number): boolean;
  range?(limit: number): [low: number, high: number];
  /** Writes source code for a cheap test of `length`. If that test passes, the rule passes. */
  inlineFastTest(js: Js, length: Code, limit: unknown): Code;
}

const AT_LEAST: Comparison = {
  sides: ['min'],
  test: (size, min) => size >= min,
  testCodePoints: (text, min) => text.length >= 2 * min - 1 || countCodePoints(text) >= min,
  range: (min) => [2 * min - 1, Infinity],
  inlineFastTest: template((js, length, min) => js`${length} >= 2 * ${min} - 1`),
};
const AT_MOST: Comparison = {
  sides: ['max'],
  test: (size, max) => size <= max,
  testCodePoints: (text, max) => text.length <= max || countCodePoints(text) <= max,
  range: (max) => [0, max],
  inlineFastTest: template((js, length, max) => js`${length} <= ${max}`),
};
const EXACTLY: Comparison = {
  sides: ['min', 'max'],
  test: (size, length) => size === length,
  testCodePoints: (text, length) => countCodePoints(text) === length,
  inlineFastTest: template((js) => js`false`),
};

const COUNT_ARGUMENT = { read: readCount, expects: COUNT, ifRefIsAbsent: 'skip' } as const;

const sizeKeywords =
  ({ sides }: Comparison, noun: string) =>
  (limit: number): JsonSchema =>
    Object.fromEntries(sides.map((side) => [side + noun, limit]));

function textLengthRule({ family, lengthIn, where }: RuleTarget, comparison: Comparison): BuiltInRule | undefined {
  if (family !== 'text') return undefined;
  if (lengthIn === undefined) {
    const jsonSchema = sizeKeywords(comparison, 'Length');
    const { testCodePoints: test, inlineFastTest, range } = comparison;
    const inline: BuiltInRule['inline'] = template(
      (js, text, limit) => js`${inlineFastTest(js, js`${text}.length`, limit)} || ${test}(${text}, ${limit})`,
    );
    return { ...COUNT_ARGUMENT, test, inline, range, measure: countCodePoints, jsonSchema };
  }
  const measure =
    typeof lengthIn === 'string'
      ? MEASURES[lengthIn]
      : (text: string) => forbidPromise(lengthIn(text), where, 'lengthIn') ?? NaN;
  return {
    ...COUNT_ARGUMENT,
    test: (text: string, limit: number) => comparison.test(measure(text), limit),
    measure,
    unit: lengthIn === 'bytes' || lengthIn === 'words' ? lengthIn : undefined,
  };
}

const countItems = (list: unknown[]): number => list.length;
const countKeys = (map: object): number => Object.keys(map).length;

function itemCountRule({ family }: RuleTarget, comparison: Comparison): BuiltInRule | undefined {
  if (family !== 'list' && family !== 'map') return undefined;
  const { test } = comparison;
  const measure = family === 'list' ? countItems : countKeys;
  return {
    ...COUNT_ARGUMENT,
    test: (items: unknown[], limit: number) => test(measure(items), limit),
    inline: template((js, items, limit) => js`${test}(${measure}(${items}), ${limit})`),
    measure,
    unit: 'items',
    jsonSchema: sizeKeywords(comparison, family === 'list' ? 'Items' : 'Properties'),
  };
}

export const lengthRules: RuleFamily = {
  minLength: (target) => textLengthRule(target, AT_LEAST),
  maxLength: (target) => textLengthRule(target, AT_MOST),
  length: (target) => textLengthRule(target, EXACTLY) ?? itemCountRule(target, EXACTLY),
  minItems: (target) => itemCountRule(target, AT_LEAST),
  maxItems: (target) => itemCountRule(target, AT_MOST),
};
