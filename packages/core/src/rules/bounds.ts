import { compareExactly, isMultiple, type Numeric, scaleOf, toPlain } from '../types/decimal.js';
import { NUMERAL } from '../types/numerals.js';
import { type BuiltInRule, COUNT, type RuleFamily, type RuleSite, readCount } from './rule.js';

const isNumeric = ({ family }: RuleSite): boolean => ['number', 'bigint', 'decimal'].includes(family);

function readNumeric(written: unknown): Numeric | undefined {
  if (typeof written === 'string') return NUMERAL.test(written) ? toPlain(written) : undefined;
  return typeof written === 'bigint' || Number.isFinite(written) ? (written as Numeric) : undefined;
}

function readNumber(written: unknown): number | undefined {
  const number = typeof written === 'number' ? written : Number(readNumeric(written));
  return Number.isNaN(number) ? undefined : number;
}

/** `holds` also compares dates, and the naive types, whose text sorts as their times do. */
function bound(keyword: string, holds: (value: number, limit: number) => boolean): RuleFamily[string] {
  return (site): BuiltInRule | undefined => {
    const shared = { ifRefIsAbsent: 'skip', expects: 'a number' } as const;
    if (site.family === 'time') {
      return { ...shared, test: holds, read: site.readValue, expects: 'a valid date or time', unit: 'time' };
    }
    if (site.family === 'number') {
      const jsonSchema = (limit: number) => (Number.isFinite(limit) ? { [keyword]: limit } : undefined);
      return { ...shared, test: holds, read: readNumber, jsonSchema };
    }
    const test = (value: Numeric, limit: Numeric) => holds(compareExactly(value, limit), 0);
    return isNumeric(site) ? { ...shared, test, read: readNumeric } : undefined;
  };
}

export const boundRules: RuleFamily = {
  min: bound('minimum', (value, min) => value >= min),
  max: bound('maximum', (value, max) => value <= max),
  greaterThan: bound('exclusiveMinimum', (value, limit) => value > limit),
  lessThan: bound('exclusiveMaximum', (value, limit) => value < limit),

  multipleOf: (site) =>
    isNumeric(site)
      ? {
          // 0.3 % 0.1 is not 0 in binary floating point, so compare as decimals.
          test: isMultiple,
          read: (written) => (Number(readNumeric(written)) > 0 ? readNumeric(written) : undefined),
          expects: 'a number above zero',
          ifRefIsAbsent: 'skip',
          // Validators divide in floating point, and would refuse 0.3 for a step of 0.1.
          jsonSchema: (step) => (site.family === 'number' && Number.isInteger(step) ? { multipleOf: step } : undefined),
        }
      : undefined,

  scale: ({ family }) =>
    family === 'decimal' || family === 'number'
      ? {
          test: (value: Numeric, most: number) => scaleOf(value) <= most,
          read: readCount,
          expects: COUNT,
          ifRefIsAbsent: 'skip',
        }
      : undefined,
};
