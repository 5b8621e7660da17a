// A wall-clock time is stored as the timestamp at which a clock in UTC shows it. Nothing here depends on
// the server's own zone.

export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

const MONTH_LENGTHS = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const DAYS_SINCE_MARCH = [0, 306, 337, 0, 31, 61, 92, 122, 153, 184, 214, 245, 275];
/** The day count that `midnight` computes for 1 January 1970. */
const EPOCH = 865_566;

const isLeapDay = (year: number, month: number, day: number): boolean =>
  month === 2 && day === 29 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

/** Returns the timestamp of midnight on a day (January is 1), or `NaN` if there is no such day. */
export function midnight(year: number, month: number, day: number): number {
  if (!(year >= 0 && year <= 9999 && month >= 1 && month <= 12 && day >= 1)) return NaN;
  if (day > MONTH_LENGTHS[month]! && !isLeapDay(year, month, day)) return NaN;
  // Counting years from March puts the leap day last, which avoids a branch. Adding 400 keeps the count positive.
  const years = year + 400 + ((month - 3) >> 4);
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  return (years * 365 + leapDays + DAYS_SINCE_MARCH[month]! + day - EPOCH) * DAY;
}

/** Returns the milliseconds since midnight, or `NaN` if there is no such time. */
export function timeOfDay(hour: number, minute: number, second: number, millisecond: number): number {
  return hour < 24 && minute < 60 && second < 60 ? ((hour * 60 + minute) * 60 + second) * 1000 + millisecond : NaN;
}

const MIN_TIME = midnight(0, 1, 1);
const MAX_TIME = midnight(9999, 12, 31) + DAY - 1;

/** Whether a timestamp is in the years 0000 to 9999. False for `NaN`. */
export const isInIsoRange = (time: number): boolean => time >= MIN_TIME && time <= MAX_TIME;

export const startOfDay = (time: number): number => Math.floor(time / DAY) * DAY;

export const naiveText = (time: number): string => new Date(time).toISOString().replace(/(?:\.000)?Z$/, '');

/** Returns the day of the week, where Monday is 0. */
export const weekdayOf = (time: number): number => (new Date(time).getUTCDay() + 6) % 7;

/** Returns the Monday of an ISO week, or `NaN` if the year has no such week. */
export function mondayOfWeek(year: number, week: number): number {
  const inFirstWeek = midnight(year, 1, 4);
  const monday = inFirstWeek + ((week - 1) * 7 - weekdayOf(inFirstWeek)) * DAY;
  // A week belongs to the year of its Thursday.
  return new Date(monday + 3 * DAY).getUTCFullYear() === year ? monday : NaN;
}

export function offsetOf(sign = '+', hours = '0', minutes = '0', seconds = '0'): number {
  return (sign === '-' ? -1 : 1) * timeOfDay(Number(hours), Number(minutes), Number(seconds), 0) + 0;
}

/** A parsed date and time, before a time zone is applied. `wallClock` is `NaN` if the day or time does not exist. */
export interface Moment {
  wallClock: number;
  /** Milliseconds ahead of UTC, if the text had an offset. */
  offset?: number;
  /** The time zone of a date without a time, as in `2024-03-05[Europe/Berlin]`. */
  zone?: string;
  /** Whether the offset was `Z`, which under RFC 9557 does not have to match the time zone. */
  isUtc?: boolean;
  isDayOnly?: boolean;
  isTimestamp?: boolean;
  /** Whether the hour is 12 on a 12-hour clock, with no am or pm. */
  isHourAmbiguous?: boolean;
}
