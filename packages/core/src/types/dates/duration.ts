import { type Invalid, WRONG_TYPE } from '../../errors/invalid.js';
import { MAX_VALUE_LENGTH } from '../../input/limits.js';
import { isPlain } from '../../values/records.js';
import { toPlain } from '../decimal.js';
import { isUnsafe, TOO_LONG, unsafeNumber } from '../numbers.js';
import { type JsonSchema, type ScalarType, scalarType, type TypeOptions } from '../scalar.js';

/**
 * The output of the `duration` type, with only the units that were sent. It is compatible with date-fns's `Duration`.
 */
export interface Duration {
  years?: number;
  months?: number;
  weeks?: number;
  days?: number;
  hours?: number;
  minutes?: number;
  seconds?: number;
}

const UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'] as const;

// JSON Schema's `duration` format allows no fractions, and no weeks together with days.
const PATTERN =
  '^P(?!$)(?:([0-9]+)Y)?(?:([0-9]+)M)?(?:([0-9]+)W)?(?:([0-9]+)D)?(?:T(?!$)(?:([0-9]+)H)?(?:([0-9]+)M)?(?:([0-9]+(?:[.,][0-9]+)?)S)?)?$';
const ISO = new RegExp(PATTERN);

function parseDuration(text: string): Duration | Invalid {
  if (text.length > MAX_VALUE_LENGTH) return TOO_LONG;
  const counts = ISO.exec(text)?.slice(1);
  if (!counts) return WRONG_TYPE;
  const entries = UNITS.flatMap((unit, index) =>
    counts[index] ? [[unit, Number(counts[index].replace(',', '.'))] as const] : [],
  );
  return entries.some(([, count]) => isUnsafe(count)) ? unsafeNumber('integer') : Object.fromEntries(entries);
}

function encode(value: Duration): string {
  const texts = UNITS.map((unit) =>
    value[unit] === undefined ? '' : toPlain(String(value[unit])) + unit[0]!.toUpperCase(),
  );
  const time = texts.slice(4).join('');
  return `P${texts.slice(0, 4).join('')}${time && `T${time}`}`;
}

const isDuration = (value: unknown): value is Duration =>
  isPlain(value) &&
  Object.entries(value).every(([unit, count]) => UNITS.includes(unit as 'days') && Number.isFinite(count));

const outputSchema = (): JsonSchema => ({
  type: 'object',
  properties: Object.fromEntries(UNITS.map((unit) => [unit, { type: unit === 'seconds' ? 'number' : 'integer' }])),
  additionalProperties: false,
});

export const duration = (name: string, { coerce }: TypeOptions): ScalarType<Duration> =>
  scalarType<Duration>({
    name,
    cast(value) {
      if (typeof value === 'string') return parseDuration(value.trim());
      return coerce !== false && isDuration(value) ? parseDuration(encode(value)) : WRONG_TYPE;
    },
    encode,
    jsonSchema: ({ io }) => (io === 'input' ? { type: 'string', pattern: PATTERN } : outputSchema()),
    commas: 'ifPiecesCast',
  });
