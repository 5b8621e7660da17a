import { WRONG_TYPE } from '../../errors/invalid.js';
import { isDate } from '../../values/kinds.js';
import { type ScalarType, scalarType, type TypeOptions } from '../scalar.js';
import { DAY, isInIsoRange, midnight, mondayOfWeek, weekdayOf } from './calendar.js';

// The `month` and `week` types, as HTML inputs send them: `2024-03` and `2024-W10`. The output is text, which sorts in
// time order.

interface Period {
  pattern: string;
  /** Returns the start of a year's nth period, or `NaN` if the year has no such period. */
  start(year: number, count: number): number;
  /** Returns the period that contains a timestamp, in UTC. */
  containing(time: number): string;
}

const padded = (count: number, digits: number): string => String(count).padStart(digits, '0');

function periodType({
  pattern,
  start,
  containing,
}: Period): (name: string, options: TypeOptions) => ScalarType<string> {
  const regExp = new RegExp(pattern);
  const fastCast = (raw: unknown): string | undefined => {
    const exists = typeof raw === 'string' && regExp.test(raw) && isInIsoRange(start(+raw.slice(0, 4), +raw.slice(-2)));
    return exists ? raw : undefined;
  };
  const textOf = (value: unknown): unknown =>
    typeof value === 'string' ? value.trim() : isDate(value) && isInIsoRange(+value) && containing(+value);
  return (name) =>
    scalarType<string>({
      name,
      family: 'time',
      cast: (value) => fastCast(textOf(value)) ?? WRONG_TYPE,
      fastCast,
      jsonSchema: () => ({ type: 'string', pattern }),
      commas: 'separator',
    });
}

export const month = periodType({
  pattern: '^(?!0000)[0-9]{4}-(0[1-9]|1[0-2])$',
  start: (year, count) => midnight(year, count, 1),
  containing: (time) => new Date(time).toISOString().slice(0, 7),
});

export const week = periodType({
  pattern: '^(?!0000)[0-9]{4}-W(0[1-9]|[1-4][0-9]|5[0-3])$',
  start: mondayOfWeek,
  containing(time) {
    const year = new Date(time + (3 - weekdayOf(time)) * DAY).getUTCFullYear();
    return `${padded(year, 4)}-W${padded(Math.floor((time - mondayOfWeek(year, 1)) / (7 * DAY)) + 1, 2)}`;
  },
});
