import { type Dictionary, getOwn } from '../../values/records.js';
import { toAscii } from '../numerals.js';
import { type Moment, midnight, offsetOf, timeOfDay } from './calendar.js';

// The spellings that need no pattern. Text arrives with ASCII digits and single spaces.

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

function findName(names: string[], text: string): number {
  const word = text.toLowerCase();
  return word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word));
}

const monthNumber = (text: string): number => (/^\d\d?$/.test(text) ? Number(text) : findName(MONTHS, text) + 1);

const DAY_FORMS = [
  /^(?<year>\d{4})(?<mark>[-/.])(?<month>\d\d?|[a-z]+)\k<mark>(?<day>\d\d?)$/i,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ /-](?<month>[a-z]+)\.?,?[ /-](?<year>\d{4})$/i,
  /^(?<month>[a-z]+)\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/i,
];

/** Midnight on a written day, `NaN` if it does not exist, and `undefined` if it is in no known form. */
export function readDay(text: string): number | undefined {
  const [prefix = '', word = ''] = /^([a-z]+)\.?,? /i.exec(text) ?? [];
  const weekday = findName(WEEKDAYS, word);
  const rest = weekday < 0 ? text : text.slice(prefix.length);
  for (const form of DAY_FORMS) {
    const parts = form.exec(rest)?.groups;
    const month = parts ? monthNumber(parts.month!) : 0;
    if (!parts || month === 0) continue;
    const day = midnight(Number(parts.year), month, Number(parts.day));
    return weekday < 0 || new Date(day).getUTCDay() === weekday ? day : NaN;
  }
  return undefined;
}

const CLOCK = String.raw`(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]\.?m))(?: ?([ap])\.?m\.?)?`;
// A space can stand for the offset's `+`, which a query string turns into one.
const ZONE = String.raw`( ?(?:z|(?:gmt|utc?)(?![+ -]\d))|(?: ?(?:gmt|utc))?(?: ?([+-])| )(\d\d)(?::?(\d\d))?)(?: \([^()]+\))?`;
const TIME = new RegExp(`^${CLOCK}$`, 'i');
const TIME_AT_END = new RegExp(`(?:,? at |,? |(?<=\\d)t)${CLOCK}(?:${ZONE})?$`, 'i');

function clockOf([, hours, minute = '0', second = '0', fraction = '', half]: RegExpExecArray): number {
  let hour = Number(hours);
  if (half) hour = hour < 1 || hour > 12 ? NaN : (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  return timeOfDay(hour, Number(minute), Number(second), Number(fraction.slice(0, 3).padEnd(3, '0')));
}

/** Milliseconds since midnight, or `NaN`. */
export function readTime(text: string): number {
  const match = TIME.exec(text);
  return match ? clockOf(match) : NaN;
}

const TIME_AND_OFFSET = new RegExp(`^${CLOCK}${ZONE}$`, 'i');

export const endsInOffset = (text: string): boolean => TIME_AND_OFFSET.test(text);

/** Splits a time and its offset, if there are any, off the end of a date. */
export function splitTime(text: string): [day: string, time: Moment] {
  const match = TIME_AT_END.exec(text);
  if (!match) return [text, { wallClock: 0, isDayOnly: true }];
  const [zone, sign, hours, minutes] = match.slice(6);
  const offset = zone === undefined ? undefined : offsetOf(sign, hours, minutes);
  return [text.slice(0, match.index), { wallClock: clockOf(match), offset, isUtc: /^ ?z/i.test(zone ?? '') }];
}

/** HTTP reads a two-digit year as the latest that is at most 50 years ahead. */
function fullYear(twoDigits: string): number {
  const latest = new Date().getUTCFullYear() + 50;
  return latest - ((latest - Number(twoDigits)) % 100);
}

/** Rewrites HTTP's two old forms, ISO 8601's basic form, and what Java and Go write, as forms that the rest of this file reads. */
export function modernize(text: string): string {
  return text
    .replace(/^(\w{3}) (\w{3}) (\d\d?) (\d\d:\d\d:\d\d) (\d{4})$/, '$1, $3 $2 $5 $4 GMT')
    .replace(
      /^(\w{3}) (\w{3}) (\d\d?) (\d\d:\d\d:\d\d) ((?:UTC|GMT)(?:[+ -]\d\d:?\d\d)?|[+-]?\d{4}) (\d{4})$/,
      '$1, $3 $2 $6 $4 $5',
    )
    .replace(/^(\d{4}-\d\d-\d\d [\d:.]+ [+-]?\d{4}) (?:[A-Za-z]{3,5}|[+-]?\d\d(?:\d\d)?)(?: m=[+ -][\d.]+)?$/, '$1')
    .replace(/(?<=^\w+day, \d\d-\w{3}-)\d\d(?= [\d:]{8} GMT$)/i, (year) => String(fullYear(year)))
    .replace(/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)/i, '$1-$2-$3T$4:$5:$6');
}

export const TIME_PARTS = ['hour', 'minute', 'second'];
export const DATE_PARTS = ['year', 'month', 'day', ...TIME_PARTS];

function partText(parts: Dictionary, name: string): string | undefined {
  const part = getOwn(parts, name) ?? '';
  if (typeof part === 'number') return String(part);
  return typeof part === 'string' && part.length < 20 ? toAscii(part).trim() : undefined;
}

/** Another key, such as an offset or "pm", might change the meaning. */
const hasOnly = (parts: Dictionary, names: string[]): boolean =>
  Object.keys(parts).every((name) => names.includes(name));

export function arePartsBlank(parts: Dictionary, names: string[]): boolean {
  return Object.keys(parts).length > 0 && hasOnly(parts, names) && names.every((name) => partText(parts, name) === '');
}

const digits = (text: string | undefined, form = /^\d\d?$/): number => (form.test(text ?? '') ? Number(text) : NaN);

function clockOfParts(parts: Dictionary): number {
  const [hour, minute, second] = TIME_PARTS.map((name) => partText(parts, name));
  return timeOfDay(digits(hour), digits(minute), second === '' ? 0 : digits(second), 0);
}

/** The time of day that a form's separate inputs name, or `NaN`. */
export const readTimeParts = (parts: Dictionary): number => (hasOnly(parts, TIME_PARTS) ? clockOfParts(parts) : NaN);

/** The same for a day, perhaps with a time. */
export function readParts(parts: Dictionary): Moment {
  const [year, month = '', day] = DATE_PARTS.map((name) => partText(parts, name));
  const isDayOnly = TIME_PARTS.every((name) => partText(parts, name) === '');
  const start = hasOnly(parts, DATE_PARTS) ? midnight(digits(year, /^\d{4}$/), monthNumber(month), digits(day)) : NaN;
  return { wallClock: isDayOnly ? start : start + clockOfParts(parts), isDayOnly };
}
