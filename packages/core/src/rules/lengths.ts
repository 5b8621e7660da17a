import { forbidPromise } from '../errors/exceptions.js';
import type { Code, Js } from '../types/inline.js';
import type { JsonSchema } from '../types/scalar.js';
import { template } from '../types/template.js';
import { countCodePoints, MEASURES } from './measures.js';
import { type BuiltInRule, COUNT, type RuleFamily, type RuleTarget, readCount } from './rule.js';

interface Comparison {
  /** The prefixes of the JSON Schema keywords that it sets. */
  sides: ('min' | 'max')[];
  holds(size: number, limit: number): boolean;
  /** A code point takes one or two units, so `length` alone settles most texts. */
  holdsInCodePoints(text: string, limit: number): boolean;
  range?(limit: number): [low: number, high: number];
  /** Source for a test of `length` that most texts pass, and that is enough to pass. */
  suffices(js: Js, length: Code, limit: unknown): Code;
}

const AT_LEAST: Comparison = {
  sides: ['min'],
  holds: (size, min) => size >= min,
  holdsInCodePoints: (text, min) => text.length >= 2 * min - 1 || countCodePoints(text) >= min,
  range: (min) => [2 * min - 1, Infinity],
  suffices: template((js, length, min) => js`${length} >= 2 * ${min} - 1`),
};
const AT_MOST: Comparison = {
  sides: ['max'],
  holds: (size, max) => size <= max,
  holdsInCodePoints: (text, max) => text.length <= max || countCodePoints(text) <= max,
  range: (max) => [0, max],
  suffices: template((js, length, max) => js`${length} <= ${max}`),
};
const EXACTLY: Comparison = {
  sides: ['min', 'max'],
  holds: (size, length) => size === length,
  holdsInCodePoints: (text, length) => countCodePoints(text) === length,
  suffices: template((js) => js`false`),
};

const COUNTED = { read: readCount, expects: COUNT, ifRefIsAbsent: 'skip' } as const;

const keywords =
  ({ sides }: Comparison, noun: string) =>
  (limit: number): JsonSchema =>
    Object.fromEntries(sides.map((side) => [side + noun, limit]));

function textLength({ family, lengthIn, where }: RuleTarget, comparison: Comparison): BuiltInRule | undefined {
  if (family !== 'text') return undefined;
  if (lengthIn === undefined) {
    const jsonSchema = keywords(comparison, 'Length');
    const { holdsInCodePoints: test, suffices, range } = comparison;
    const inline: BuiltInRule['inline'] = template(
      (js, text, limit) => js`${suffices(js, js`${text}.length`, limit)} || ${test}(${text}, ${limit})`,
    );
    return { ...COUNTED, test, inline, range, measure: countCodePoints, jsonSchema };
  }
  const measure =
    typeof lengthIn === 'string'
      ? MEASURES[lengthIn]
      : (text: string) => forbidPromise(lengthIn(text), where, 'lengthIn') ?? NaN;
  return {
    ...COUNTED,
    test: (text: string, limit: number) => comparison.holds(measure(text), limit),
    measure,
    unit: lengthIn === 'bytes' || lengthIn === 'words' ? lengthIn : undefined,
  };
}

const countItems = (list: unknown[]): number => list.length;
const countKeys = (map: object): number => Object.keys(map).length;

function itemCount({ family }: RuleTarget, comparison: Comparison): BuiltInRule | undefined {
  if (family !== 'list' && family !== 'map') return undefined;
  const { holds } = comparison;
  const measure = family === 'list' ? countItems : countKeys;
  return {
    ...COUNTED,
    test: (items: unknown[], limit: number) => holds(measure(items), limit),
    inline: template((js, items, limit) => js`${holds}(${measure}(${items}), ${limit})`),
    measure,
    unit: 'items',
    jsonSchema: keywords(comparison, family === 'list' ? 'Items' : 'Properties'),
  };
}

export const lengthRules: RuleFamily = {
  minLength: (target) => textLength(target, AT_LEAST),
  maxLength: (target) => textLength(target, AT_MOST),
  length: (target) => textLength(target, EXACTLY) ?? itemCount(target, EXACTLY),
  minItems: (target) => itemCount(target, AT_LEAST),
  maxItems: (target) => itemCount(target, AT_MOST),
};
