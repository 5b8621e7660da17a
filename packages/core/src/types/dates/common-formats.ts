import { type Dictionary, getOwn } from '../../values/records.js';
import { toAscii } from '../numerals.js';
import { type Moment, midnight, offsetOf, timeOfDay } from './calendar.js';

// Parses the date and time formats that need no pattern or locale. The text has ASCII digits and single spaces.

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

function findName(names: string[], text: string): number {
  const word = text.toLowerCase();
  return word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word));
}

const monthNumber = (text: string): number => (/^\d\d?$/.test(text) ? Number(text) : findName(MONTHS, text) + 1);

const DAY_FORMATS = [
  /^(?<year>\d{4})(?<mark>[-/.])(?<month>\d\d?|[a-z]+)\k<mark>(?<day>\d\d?)$/i,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ /-](?<month>[a-z]+)\.?,?[ /-](?<year>\d{4})$/i,
  /^(?<month>[a-z]+)\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/i,
];

/**
 * Returns midnight on the day that the text names, `NaN` if there is no such day, or `undefined` for an unknown format.
 */
export function readDay(text: string): number | undefined {
  const [prefix = '', word = ''] = /^([a-z]+)\.?,? /i.exec(text) ?? [];
  const weekday = findName(WEEKDAYS, word);
  const rest = weekday < 0 ? text : text.slice(prefix.length);
  for (const format of DAY_FORMATS) {
    const fields = format.exec(rest)?.groups;
    const month = fields ? monthNumber(fields.month!) : 0;
    if (!fields || month === 0) continue;
    const day = midnight(Number(fields.year), month, Number(fields.day));
    return weekday < 0 || new Date(day).getUTCDay() === weekday ? day : NaN;
  }
  return undefined;
}

const CLOCK = String.raw`(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]\.?m))(?: ?([ap])\.?m\.?)?`;
// A space is accepted for the offset's `+`, because a query string decodes `+` as a space.
const ZONE = String.raw`( ?(?:z|(?:gmt|utc?)(?![+ -]\d))|(?: ?(?:gmt|utc))?(?: ?([+-])| )(\d\d)(?::?(\d\d))?)(?: \([^()]+\))?`;
const TIME = new RegExp(`^${CLOCK}$`, 'i');
const TIME_AT_END = new RegExp(`(?:,? at |,? |(?<=\\d)t)${CLOCK}(?:${ZONE})?$`, 'i');

function clockOf([, hours, minute = '0', second = '0', fraction = '', meridiem]: RegExpExecArray): number {
  let hour = Number(hours);
  if (meridiem) hour = hour < 1 || hour > 12 ? NaN : (hour % 12) + (meridiem.toLowerCase() === 'p' ? 12 : 0);
  return timeOfDay(hour, Number(minute), Number(second), Number(fraction.slice(0, 3).padEnd(3, '0')));
}

/** Parses a time such as `21:30` or `9:30 pm` to milliseconds since midnight, or `NaN`. */
export function readTime(text: string): number {
  const match = TIME.exec(text);
  return match ? clockOf(match) : NaN;
}

const TIME_AND_OFFSET = new RegExp(`^${CLOCK}${ZONE}$`, 'i');

export const endsInOffset = (text: string): boolean => TIME_AND_OFFSET.test(text);

/** Splits `5 March 2024 09:30Z` into the text `5 March 2024` and the parsed time and offset. */
export function splitTime(text: string): [day: string, time: Moment] {
  const match = TIME_AT_END.exec(text);
  if (!match) return [text, { wallClock: 0, isDayOnly: true }];
  const [zone, sign, hours, minutes] = match.slice(6);
  const offset = zone === undefined ? undefined : offsetOf(sign, hours, minutes);
  return [text.slice(0, match.index), { wallClock: clockOf(match), offset, isUtc: /^ ?z/i.test(zone ?? '') }];
}

/** Expands a two-digit year as HTTP does: to the latest year that is at most 50 years ahead. */
function httpFullYear(twoDigits: string): number {
  const latest = new Date().getUTCFullYear() + 50;
  return latest - ((latest - Number(twoDigits)) % 100);
}

/**
 * Rewrites HTTP's two obsolete date formats, ISO 8601's basic format, and Java's and Go's default formats so that this
 * file can parse them: `20240305T093000Z` becomes `2024-03-05T09:30:00Z`.
 */
export function rewriteLegacyFormats(text: string): string {
  return text
    .replace(/^(\w{3}) (\w{3}) (\d\d?) (\d\d:\d\d:\d\d) (\d{4})$/, '$1, $3 $2 $5 $4 GMT')
    .replace(
      /^(\w{3}) (\w{3}) (\d\d?) (\d\d:\d\d:\d\d) ((?:UTC|GMT)(?:[+ -]\d\d:?\d\d)?|[+-]?\d{4}) (\d{4})$/,
      '$1, $3 $2 $6 $4 $5',
    )
    .replace(/^(\d{4}-\d\d-\d\d [\d:.]+ [+-]?\d{4}) (?:[A-Za-z]{3,5}|[+-]?\d\d(?:\d\d)?)(?: m=[+ -][\d.]+)?$/, '$1')
    .replace(/(?<=^\w+day, \d\d-\w{3}-)\d\d(?= [\d:]{8} GMT$)/i, (year) => String(httpFullYear(year)))
    .replace(/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)/i, '$1-$2-$3T$4:$5:$6');
}

export const TIME_FIELDS = ['hour', 'minute', 'second'];
export const DATE_FIELDS = ['year', 'month', 'day', ...TIME_FIELDS];

function fieldText(fields: Dictionary, name: string): string | undefined {
  const field = getOwn(fields, name) ?? '';
  if (typeof field === 'number') return String(field);
  return typeof field === 'string' && field.length < 20 ? toAscii(field).trim() : undefined;
}

/** Whether there are no other keys. An extra key, such as an offset or "pm", could change the meaning. */
const hasOnly = (fields: Dictionary, names: string[]): boolean =>
  Object.keys(fields).every((name) => names.includes(name));

export function areFieldsBlank(fields: Dictionary, names: string[]): boolean {
  return (
    Object.keys(fields).length > 0 && hasOnly(fields, names) && names.every((name) => fieldText(fields, name) === '')
  );
}

const parseDigits = (text: string | undefined, format = /^\d\d?$/): number =>
  format.test(text ?? '') ? Number(text) : NaN;

function clockOfFields(fields: Dictionary): number {
  const [hour, minute, second] = TIME_FIELDS.map((name) => fieldText(fields, name));
  return timeOfDay(parseDigits(hour), parseDigits(minute), second === '' ? 0 : parseDigits(second), 0);
}

/** Reads `{ hour, minute, second }`, as separate inputs send them, to milliseconds since midnight or `NaN`. */
export const readTimeFields = (fields: Dictionary): number =>
  hasOnly(fields, TIME_FIELDS) ? clockOfFields(fields) : NaN;

/** Reads `{ year, month, day }`, with an optional time, as separate inputs send them. */
export function readDateFields(fields: Dictionary): Moment {
  const [year, month = '', day] = DATE_FIELDS.map((name) => fieldText(fields, name));
  const isDayOnly = TIME_FIELDS.every((name) => fieldText(fields, name) === '');
  const start = hasOnly(fields, DATE_FIELDS)
    ? midnight(parseDigits(year, /^\d{4}$/), monthNumber(month), parseDigits(day))
    : NaN;
  return { wallClock: isDayOnly ? start : start + clockOfFields(fields), isDayOnly };
}
