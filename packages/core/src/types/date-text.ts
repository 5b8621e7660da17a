import { type Dictionary, getOwn } from '../input/records.js';
import { MINUTE, type Moment, midnight, timeOfDay } from './calendar.js';
import { toAscii } from './numerals.js';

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

export function offsetOf(sign = '+', hours = '0', minutes = '0'): number {
  return Number(hours) < 24 && Number(minutes) < 60
    ? (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE
    : NaN;
}

/** Splits a time and its offset, if there are any, off the end of a date. */
export function splitTime(text: string): [day: string, time: Moment] {
  const match = TIME_AT_END.exec(text);
  if (!match) return [text, { wallClock: 0 }];
  const [zone, sign, hours, minutes] = match.slice(6);
  const offset = zone === undefined ? undefined : offsetOf(sign, hours, minutes);
  return [text.slice(0, match.index), { wallClock: clockOf(match), offset }];
}

/** HTTP reads a two-digit year as the latest that is at most 50 years ahead. */
function fullYear(twoDigits: string): number {
  const latest = new Date().getUTCFullYear() + 50;
  return latest - ((latest - Number(twoDigits)) % 100);
}

/** Rewrites HTTP's two old forms and ISO 8601's basic form as ones that the rest of this file reads. */
export function modernize(text: string): string {
  return text
    .replace(/^(\w{3}) (\w{3}) (\d\d?) (\d\d:\d\d:\d\d) (\d{4})$/, '$1, $3 $2 $5 $4 GMT')
    .replace(/(?<=^\w+day, \d\d-\w{3}-)\d\d(?= [\d:]{8} GMT$)/i, (year) => String(fullYear(year)))
    .replace(/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)/i, '$1-$2-$3T$4:$5:$6');
}

const PARTS = ['year', 'month', 'day', 'hour', 'minute', 'second'];

function partText(parts: Dictionary, name: string): string | undefined {
  const part = getOwn(parts, name) ?? '';
  if (typeof part === 'number') return String(part);
  return typeof part === 'string' && part.length < 20 ? toAscii(part).trim() : undefined;
}

export function arePartsBlank(parts: Dictionary): boolean {
  const names = Object.keys(parts);
  return names.length > 0 && names.every((name) => PARTS.includes(name) && partText(parts, name) === '');
}

/** The wall-clock time that a form's separate inputs name, or `NaN`. */
export function readParts(parts: Dictionary): number {
  // Another key, such as an offset or "pm", might change the meaning.
  if (!Object.keys(parts).every((name) => PARTS.includes(name))) return NaN;
  const [year, month = '', day, hour, minute, second] = PARTS.map((name) => partText(parts, name));
  const digits = (text: string | undefined, form = /^\d\d?$/): number => (form.test(text ?? '') ? Number(text) : NaN);
  const time =
    hour === '' && minute === '' && second === ''
      ? 0
      : timeOfDay(digits(hour), digits(minute), second === '' ? 0 : digits(second), 0);
  return midnight(digits(year, /^\d{4}$/), monthNumber(month), digits(day)) + time;
}
