// A wall-clock time is held as the instant at which a clock in UTC shows it. Nothing here looks at
// the server's own zone.

export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

const MONTH_LENGTHS = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const DAYS_SINCE_MARCH = [0, 306, 337, 0, 31, 61, 92, 122, 153, 184, 214, 245, 275];
/** What the count in `midnight` comes to on 1 January 1970. */
const EPOCH = 865_566;

const isLeapDay = (year: number, month: number, day: number): boolean =>
  month === 2 && day === 29 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

/** Midnight on that day, or `NaN` if there is no such day. */
export function midnight(year: number, month: number, day: number): number {
  if (!(year >= 0 && year <= 9999 && month >= 1 && month <= 12 && day >= 1)) return NaN;
  if (day > MONTH_LENGTHS[month]! && !isLeapDay(year, month, day)) return NaN;
  // Years that start in March end with their leap day, which spares branching. 400 more keep them above zero.
  const years = year + 400 + ((month - 3) >> 4);
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  return (years * 365 + leapDays + DAYS_SINCE_MARCH[month]! + day - EPOCH) * DAY;
}

/** Milliseconds since midnight, or `NaN` if no clock shows that time. */
export function timeOfDay(hour: number, minute: number, second: number, millisecond: number): number {
  return hour < 24 && minute < 60 && second < 60 ? ((hour * 60 + minute) * 60 + second) * 1000 + millisecond : NaN;
}

const MIN_TIME = midnight(0, 1, 1);
const MAX_TIME = midnight(9999, 12, 31) + DAY - 1;

/** Whether ISO 8601 can write it with a four-digit year. `NaN` is not. */
export const isInIsoRange = (time: number): boolean => time >= MIN_TIME && time <= MAX_TIME;

export const startOfDay = (time: number): number => Math.floor(time / DAY) * DAY;

export const naiveText = (time: number): string => new Date(time).toISOString().replace(/(?:\.000)?Z$/, '');

/** Days since Monday. */
export const weekdayOf = (time: number): number => (new Date(time).getUTCDay() + 6) % 7;

/** The Monday of an ISO week, or `NaN` if the year has no such week. */
export function mondayOfWeek(year: number, week: number): number {
  const inFirstWeek = midnight(year, 1, 4);
  const monday = inFirstWeek + ((week - 1) * 7 - weekdayOf(inFirstWeek)) * DAY;
  // A week belongs to the year of its Thursday.
  return new Date(monday + 3 * DAY).getUTCFullYear() === year ? monday : NaN;
}

export function offsetOf(sign = '+', hours = '0', minutes = '0', seconds = '0'): number {
  return (sign === '-' ? -1 : 1) * timeOfDay(Number(hours), Number(minutes), Number(seconds), 0) + 0;
}

/** A date and time as it was written. `wallClock` is `NaN` where it names no real day or time. */
export interface Moment {
  wallClock: number;
  /** Milliseconds ahead of UTC, if the text said. */
  offset?: number;
  /** The zone that stood after a day with no time. */
  zone?: string;
  /** Whether it said `Z`, which is no claim about any zone's offset. */
  isUtc?: boolean;
  isDayOnly?: boolean;
  isTimestamp?: boolean;
  /** Whether it has 12 on a 12-hour clock, with no am or pm. */
  isHourAmbiguous?: boolean;
}
