import type { Locale } from 'date-fns';
import { Invalid, invalid, WRONG_TYPE } from '../../errors/invalid.js';
import { MAX_VALUE_LENGTH } from '../../input/limits.js';
import { isDate } from '../../values/kinds.js';
import { type Dictionary, getOwn, isRecord } from '../../values/records.js';
import { TOO_LONG } from '../numbers.js';
import { toAscii } from '../numerals.js';
import type { TypeOptions } from '../scalar.js';
import { isInIsoRange, MINUTE, type Moment, offsetOf } from './calendar.js';
import { readDateFields, readDay, rewriteLegacyFormats, splitTime } from './common-formats.js';
import { AMBIGUOUS, readLocaleDay, resemblesIso } from './locale-formats.js';
import { hasOtherCalendar, isOfOtherCalendar } from './other-calendars.js';
import { type PatternReader, patternReader } from './patterns.js';
import { instantsOf, isTimeZone } from './zones.js';

// Parses a date and time into a `Moment`. Every date type uses this, and then applies its own time zone rules.

const ISO = /^\d{4}-\d\d-\d\d(?:[t ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:z|[+-]\d\d(?::?\d\d)?)?)?$/i;
const AMBIGUOUS_DIGITS = /^(?:\d+|\d\d?([-/. ])\d\d?\1\d\d(?:\d\d)?)$/;
/** Matches an RFC 9557 suffix: a time zone such as `[Europe/Berlin]`, and tags that may be ignored. */
const SUFFIX = /(?:\[!?([\w./+: -]+)\])?(?:\[!u-ca=(?:iso8601|gregory)\]|\[[a-z_][\w-]*=[\w-]+\])*$/;

const EXAMPLES: Record<string, string> = {
  datetime: '2024-12-31T09:30:00Z',
  naiveDatetime: '2024-12-31T09:30:00',
  time: '21:30',
};

/** Returns an `ambiguous` error. Without a `cause`, the order of day, month and year is what is ambiguous. */
export const ambiguous = (type: string, cause?: 'calendar' | 'hour' | 'offset'): Invalid =>
  invalid({ code: 'ambiguous', params: { type, example: EXAMPLES[type] ?? '2024-12-31', cause } });

export const normalizeDateText = (text: string): string => toAscii(text).trim().replace(/ +/g, ' ');

export function firstMatch(text: string, readers: readonly PatternReader[]): Moment | undefined {
  for (const read of readers) {
    const moment = read(text);
    if (moment) return moment;
  }
  return undefined;
}

/**
 * Applies a bracketed time zone to a moment. If the moment has an offset, it must be the zone's offset at that time.
 */
function applyZone(moment: Moment, zone: string): Moment | Invalid {
  const { wallClock, offset, isUtc } = moment;
  const [, sign, hours, minutes] = /^([+ -])(\d\d):(\d\d)$/.exec(zone) ?? [];
  if (!isInIsoRange(wallClock) || (!sign && !isTimeZone(zone))) return WRONG_TYPE;
  if (isUtc) return moment;
  const offsets = sign
    ? [offsetOf(sign, hours, minutes)]
    : instantsOf(wallClock, zone).map((instant) => wallClock - instant);
  const zoneOffset = offsets.find((candidate) => offset === undefined || Math.abs(candidate - offset) <= MINUTE / 2);
  if (zoneOffset === undefined) return WRONG_TYPE;
  return moment.isDayOnly
    ? { ...moment, zone: sign ? undefined : zone, offset: sign ? zoneOffset : undefined }
    : { ...moment, offset: zoneOffset };
}

export class MomentReader {
  /** Whether ISO text always has its ISO meaning, which allows the fast path. A pattern or locale may change it. */
  readonly readsIsoAsIs: boolean;
  private readonly readers: PatternReader[];
  private readonly locale: Locale | undefined;
  private readonly isStrict: boolean;

  constructor(
    private readonly name: string,
    private readonly patterns: readonly string[],
    { coerce, dateLocale }: TypeOptions,
  ) {
    this.isStrict = coerce === false;
    this.locale = this.isStrict ? undefined : dateLocale;
    this.readers = this.isStrict ? [] : patterns.map((pattern) => patternReader(pattern, dateLocale));
    const isLocal = this.locale !== undefined && (resemblesIso(this.locale) || hasOtherCalendar(this.locale));
    this.readsIsoAsIs = this.readers.length === 0 && !isLocal;
  }

  read(value: unknown): Moment | Invalid {
    if (isDate(value)) return { wallClock: value.getTime(), offset: 0 };
    if (typeof value === 'string' && value.trim().length > MAX_VALUE_LENGTH) return TOO_LONG;
    if (this.isStrict)
      return typeof value === 'string' && ISO.test(value.trim()) ? this.readText(value.trim()) : WRONG_TYPE;
    if (isRecord(value)) return this.rejectOtherCalendar(readDateFields(value), getOwn(value as Dictionary, 'year'));
    if (typeof value !== 'string' && typeof value !== 'number') return WRONG_TYPE;
    const moment = this.rejectOtherCalendar(
      this.readText(normalizeDateText(String(value)), String(value).trim()),
      value,
    );
    return !(moment instanceof Invalid) && moment.isHourAmbiguous ? ambiguous(this.name, 'hour') : moment;
  }

  /** Returns the moment, or an `ambiguous` error if its year looks like one of a non-Gregorian calendar. */
  private rejectOtherCalendar(moment: Moment | Invalid, sent: unknown): Moment | Invalid {
    const text = typeof sent === 'string' || typeof sent === 'number' ? String(sent) : '';
    if (this.locale === undefined && !/[^ -~]/.test(text)) return moment;
    const isParsed = !(moment instanceof Invalid) && isInIsoRange(moment.wallClock);
    if (isParsed && moment.isTimestamp) return moment;
    const years = isParsed
      ? [new Date(moment.wallClock).getUTCFullYear()]
      : (toAscii(text).match(/(?<!\d)\d{4}(?!\d)/g) ?? []);
    return years.some((year) => isOfOtherCalendar(Number(year), text, this.locale))
      ? ambiguous(this.name, 'calendar')
      : moment;
  }

  private readText(text: string, sent = text): Moment | Invalid {
    const declared = firstMatch(text, this.readers);
    if (declared) return declared;
    const bracket = /^\d{4}-/.test(text) ? text.indexOf('[') : -1;
    if (bracket < 0) return this.readDayAndTime(rewriteLegacyFormats(text), sent);
    const [suffix, zone] = SUFFIX.exec(text.slice(bracket))!;
    const moment = suffix.length === text.length - bracket ? this.readDayAndTime(text.slice(0, bracket)) : WRONG_TYPE;
    return zone === undefined || moment instanceof Invalid ? moment : applyZone(moment, zone);
  }

  /** Splits off the time, then reads the day by the declared patterns, the locale, or the common formats. */
  private readDayAndTime(text: string, sent = text): Moment | Invalid {
    const [dayText, time] = splitTime(text);
    const declared = dayText === text ? undefined : firstMatch(dayText, this.readers);
    if (declared && (declared.offset !== undefined || !declared.isDayOnly)) return WRONG_TYPE;
    // A declared pattern decides the order of day and month, so the locale is not tried for digits such as 05/03/24.
    const [ambiguousDigits, separator] = AMBIGUOUS_DIGITS.exec(dayText) ?? [];
    const isDeclared = ambiguousDigits && this.patterns.some((pattern) => separator && pattern.includes(separator));
    const skipsLocale =
      declared || (ambiguousDigits && this.patterns.length > 0) || (dayText !== text && ISO.test(text));
    const local = this.locale && !skipsLocale ? readLocaleDay(dayText, sent, this.locale) : undefined;
    if (local === AMBIGUOUS) return ambiguous(this.name);
    const day = declared?.wallClock ?? local ?? readDay(dayText);
    if (day !== undefined) return { ...time, wallClock: day + time.wallClock };
    return ambiguousDigits && !isDeclared ? ambiguous(this.name) : WRONG_TYPE;
  }
}
