import {
  compareExactly,
  type Digits,
  digitsOf,
  isMultiple,
  type Numeric,
  scaleOf,
  toPlain,
  toStep,
} from '../types/decimal.js';
import { NUMERAL } from '../types/numerals.js';
import { template } from '../types/template.js';
import { type BuiltInRule, COUNT, type RuleFamily, type RuleTarget, readCount } from './rule.js';

const isNumeric = ({ family }: RuleTarget): boolean => ['number', 'bigint', 'decimal'].includes(family);

function readNumeric(written: unknown): Numeric | undefined {
  if (typeof written === 'string') return NUMERAL.test(written) ? toPlain(written) : undefined;
  return typeof written === 'bigint' || Number.isFinite(written) ? (written as Numeric) : undefined;
}

function readNumber(written: unknown): number | undefined {
  const number = typeof written === 'number' ? written : Number(readNumeric(written));
  return Number.isNaN(number) ? undefined : number;
}

type Comparison = Required<Pick<BuiltInRule<number, number>, 'test' | 'inline'>> &
  Pick<BuiltInRule<number, number>, 'range'>;

/** Returns a value that `<` can compare. The naive types are text, which already sorts in time order. */
const toTime = (value: unknown): number => (value instanceof Date ? value.getTime() : (value as number));

/** Creates a comparison rule for dates, numbers and exact numbers. `keyword` is its name in JSON Schema. */
function boundRule(keyword: string, { test, inline, range }: Comparison): RuleFamily[string] {
  return (target) => {
    const shared = { ifRefIsAbsent: 'skip', expects: 'a number' } as const;
    if (target.family === 'time') {
      return {
        ...shared,
        read: keyword === 'minimum' || keyword === 'exclusiveMaximum' ? target.readStart : target.readValue,
        prepare: toTime,
        test: (value, limit: number) => test(toTime(value), limit),
        inline: template((js, value, limit: number) =>
          inline(js, js`(typeof ${value} === 'string' ? ${value} : ${value}.getTime())`, limit),
        ),
        expects: 'a valid date or time',
        unit: 'time',
      };
    }
    if (target.family === 'number') {
      const jsonSchema = (limit: number) => (Number.isFinite(limit) ? { [keyword]: limit } : undefined);
      return { ...shared, test, inline, range, read: readNumber, jsonSchema };
    }
    const testExactly = (value: Numeric, limit: Digits): boolean => test(compareExactly(digitsOf(value), limit), 0);
    return isNumeric(target) ? { ...shared, test: testExactly, read: readNumeric, prepare: digitsOf } : undefined;
  };
}

export const boundRules: RuleFamily = {
  min: boundRule('minimum', {
    test: (value, min) => value >= min,
    inline: template((js, value, min) => js`${value} >= ${min}`),
    range: (min) => [min, Infinity],
  }),
  max: boundRule('maximum', {
    test: (value, max) => value <= max,
    inline: template((js, value, max) => js`${value} <= ${max}`),
    range: (max) => [-Infinity, max],
  }),
  greaterThan: boundRule('exclusiveMinimum', {
    test: (value, low) => value > low,
    inline: template((js, value, low) => js`${value} > ${low}`),
  }),
  lessThan: boundRule('exclusiveMaximum', {
    test: (value, high) => value < high,
    inline: template((js, value, high) => js`${value} < ${high}`),
  }),

  multipleOf: (target) =>
    isNumeric(target)
      ? {
          // 0.3 % 0.1 is not 0 in binary floating point, so compare as decimals.
          test: isMultiple,
          read: (written) => (Number(readNumeric(written)) > 0 ? readNumeric(written) : undefined),
          prepare: toStep,
          expects: 'a number above zero',
          ifRefIsAbsent: 'skip',
          // JSON Schema validators divide in floating point, and would reject 0.3 for a step of 0.1.
          jsonSchema: (step) =>
            target.family === 'number' && Number.isInteger(step) ? { multipleOf: step } : undefined,
        }
      : undefined,

  scale: ({ family }) =>
    family === 'decimal' || family === 'number'
      ? {
          test: (value: Numeric, max: number) => scaleOf(value) <= max,
          read: readCount,
          expects: COUNT,
          ifRefIsAbsent: 'skip',
        }
      : undefined,
};
