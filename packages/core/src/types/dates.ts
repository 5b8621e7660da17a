import { Invalid, invalid, WRONG_TYPE } from '../errors/invalid.js';
import { LONGEST_VALUE } from '../input/limits.js';
import { isRecord } from '../input/records.js';
import { DAY, isWritable, type Moment, startOfDay, toInstant, toWallClock } from './calendar.js';
import dateParser from './date-parser.cjs';
import { NAMED_MONTH_PATTERNS, namesDay, readPattern } from './date-patterns.js';
import { arePartsBlank, modernize, readDay, readParts, readTime, splitTime } from './date-text.js';
import { isoDay, isoInstant } from './iso-dates.js';
import { TOO_LONG } from './numbers.js';
import { toAscii } from './numerals.js';
import { type JsonSchema, type ScalarType, scalarType, type TypeOptions } from './scalar.js';

const ISO = /^\d{4}-\d\d-\d\d(?:[t ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:z|[+-]\d\d(?::?\d\d)?)?)?$/i;
const ISO_TIME = /^\d\d:\d\d(?::\d\d(?:\.\d+)?)?$/;
const DIGITS_IN_DOUBT = /^(?:\d+|\d\d?([-/. ])\d\d?\1\d\d(?:\d\d)?)$/;
const CLOCK_PATTERN = '[0-9]{2}:[0-9]{2}(:[0-9]{2}(\\.[0-9]+)?)?';

const tidy = (text: string): string => toAscii(text).trim().replace(/ +/g, ' ');

function patternsOf({ dateFormat = [], dateLocale }: TypeOptions): string[] {
  const patterns = [dateFormat].flat();
  // Loaded now, so that no request waits for it.
  if (patterns.length > 0 || dateLocale) dateParser();
  return patterns;
}

function firstMatch(text: string, patterns: readonly string[], { dateLocale }: TypeOptions): Moment | undefined {
  for (const pattern of patterns) {
    const moment = readPattern(text, pattern, dateLocale);
    if (moment) return moment;
  }
  return undefined;
}

function readText(text: string, name: string, patterns: readonly string[], options: TypeOptions): Moment | Invalid {
  const declared = firstMatch(text, patterns, options);
  if (declared) return declared;

  const [dayText, time] = splitTime(modernize(text));
  const declaredDay = dayText === text ? undefined : firstMatch(dayText, patterns, options);
  if (declaredDay && (declaredDay.offset !== undefined || declaredDay.wallClock % DAY !== 0)) return WRONG_TYPE;
  const localPatterns = options.dateLocale && /\p{L}/u.test(dayText) ? NAMED_MONTH_PATTERNS : [];
  const day = (declaredDay ?? firstMatch(dayText, localPatterns, options))?.wallClock ?? readDay(dayText);
  if (day !== undefined) return { wallClock: day + time.wallClock, offset: time.offset };

  const [inDoubt, mark] = DIGITS_IN_DOUBT.exec(dayText) ?? [];
  if (!inDoubt || patterns.some((pattern) => mark && pattern.includes(mark))) return WRONG_TYPE;
  const example = { datetime: '2024-12-31T09:30:00Z', naiveDatetime: '2024-12-31T09:30:00' }[name] ?? '2024-12-31';
  return invalid({ code: 'ambiguous', params: { type: name, example } });
}

function readMoment(value: unknown, name: string, patterns: readonly string[], options: TypeOptions): Moment | Invalid {
  if (value instanceof Date) return { wallClock: value.getTime(), offset: 0 };
  if (typeof value === 'string' && value.trim().length > LONGEST_VALUE) return TOO_LONG;
  if (options.coerce === false) {
    return typeof value === 'string' && ISO.test(value.trim()) ? readText(value.trim(), name, [], {}) : WRONG_TYPE;
  }
  if (isRecord(value)) return { wallClock: readParts(value) };
  const isText = typeof value === 'string' || typeof value === 'number';
  return isText ? readText(tidy(String(value)), name, patterns, options) : WRONG_TYPE;
}

interface DateKind<Value> {
  /** The time that the value stands for, or `NaN`. */
  resolve(moment: Moment, timeZone: string | undefined, value: unknown): number;
  make(time: number): Value;
  write(value: Value): string;
  quick?(raw: unknown): Value | undefined;
  input: JsonSchema;
  output: JsonSchema;
}

function dateType<Value>(kind: DateKind<Value>): (name: string, options: TypeOptions) => ScalarType<Value> {
  return (name, options) => {
    const patterns = patternsOf(options).filter(namesDay);
    const cast = (value: unknown): Value | Invalid => {
      const moment = readMoment(value, name, patterns, options);
      if (moment instanceof Invalid) return moment;
      const isReal = isWritable(moment.wallClock) && !Number.isNaN(moment.offset);
      const time = isReal ? kind.resolve(moment, options.timeZone, value) : NaN;
      return isWritable(time) ? kind.make(time) : WRONG_TYPE;
    };
    return scalarType<Value>({
      name,
      family: 'time',
      cast,
      quick: patterns.length === 0 ? kind.quick : undefined,
      encode(value) {
        const iso = kind.write(value);
        const back = patterns.length === 0 ? value : cast(iso);
        // A pattern such as `yyyy-dd-MM` takes ISO text for its own, so write what it cannot take.
        return !(back instanceof Invalid) && kind.write(back) === iso ? iso : iso.replace(/-(\d\d)-/, '/$1/');
      },
      jsonSchema: ({ io }) => ({ type: 'string', ...kind[io] }),
      owns: (raw) => raw instanceof Date,
      readsParts: true,
      emptiness: (raw) => (isRecord(raw) && arePartsBlank(raw) ? 'blank' : undefined),
    });
  };
}

function dayOf({ wallClock, offset }: Moment, timeZone: string | undefined, value: unknown): number {
  const isDayAlready = value instanceof Date && wallClock % DAY === 0;
  const asWritten = offset === undefined || timeZone === undefined || isDayAlready;
  return startOfDay(asWritten ? wallClock : toWallClock(wallClock - offset, timeZone));
}

const toDate = (time: number): Date => new Date(time);
const toDateIfAny = (time: number): Date | undefined => (Number.isNaN(time) ? undefined : new Date(time));
const dayText = (time: number | Date): string => new Date(time).toISOString().slice(0, 10);
const naiveText = (time: number): string => new Date(time).toISOString().replace(/(?:\.000)?Z$/, '');

export const date = dateType<Date>({
  resolve: dayOf,
  make: toDate,
  write: dayText,
  quick: (raw) => toDateIfAny(isoDay(raw)),
  input: { format: 'date' },
  output: { format: 'date-time' },
});

export const naiveDate = dateType<string>({
  resolve: dayOf,
  make: dayText,
  write: String,
  quick: (raw) => (Number.isNaN(isoDay(raw)) ? undefined : (raw as string)),
  input: { format: 'date' },
  output: { format: 'date' },
});

export const datetime = dateType<Date>({
  resolve: ({ wallClock, offset }, timeZone) =>
    offset === undefined ? toInstant(wallClock, timeZone) : wallClock - offset,
  make: toDate,
  write: (value) => value.toISOString(),
  quick: (raw) => toDateIfAny(isoInstant(raw)),
  input: { format: 'date-time' },
  output: { format: 'date-time' },
});

// JSON Schema's `date-time` and `time` need an offset, so the naive types use patterns.
const naivePattern = { pattern: `^[0-9]{4}-[0-9]{2}-[0-9]{2}T${CLOCK_PATTERN}$` };

export const naiveDatetime = dateType<string>({
  resolve: ({ wallClock, offset }) => (offset === undefined ? wallClock : NaN),
  make: naiveText,
  write: String,
  input: naivePattern,
  output: naivePattern,
});

export function time(name: string, options: TypeOptions): ScalarType<string> {
  const isStrict = options.coerce === false;
  const patterns = isStrict ? [] : patternsOf(options).filter((pattern) => !namesDay(pattern));
  return scalarType<string>({
    name,
    family: 'time',
    cast(value) {
      if (typeof value !== 'string' || (isStrict && !ISO_TIME.test(value.trim()))) return WRONG_TYPE;
      if (value.trim().length > LONGEST_VALUE) return TOO_LONG;
      const text = tidy(value);
      const clock = firstMatch(text, patterns, options)?.wallClock ?? readTime(text);
      return Number.isNaN(clock) ? WRONG_TYPE : naiveText(clock).slice(11);
    },
    jsonSchema: () => ({ type: 'string', pattern: `^${CLOCK_PATTERN}$` }),
  });
}
