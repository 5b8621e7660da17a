import { tzOffset } from '@date-fns/tz/tzOffset';

// A wall-clock time is held as the instant at which a clock in UTC shows it. Nothing here looks at
// the server's own zone.

export const MINUTE = 60_000;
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

const FIRST = midnight(0, 1, 1);
const LAST = midnight(9999, 12, 31) + DAY - 1;

/** Whether ISO 8601 can write it with a four-digit year. `NaN` is not. */
export const isWritable = (time: number): boolean => time >= FIRST && time <= LAST;

export const startOfDay = (time: number): number => Math.floor(time / DAY) * DAY;

function offsetAt(timeZone: string, instant: number): number {
  return Math.round(tzOffset(timeZone, new Date(instant)) * MINUTE);
}

export function toWallClock(instant: number, timeZone: string | undefined): number {
  return timeZone === undefined ? instant : instant + offsetAt(timeZone, instant);
}

/** The earlier instant of a time that a zone repeats, and `NaN` for one that it skips. */
export function toInstant(wallClock: number, timeZone: string | undefined): number {
  if (timeZone === undefined) return wallClock;
  const instants = [wallClock - DAY, wallClock + DAY]
    .map((near) => wallClock - offsetAt(timeZone, near))
    .filter((instant) => toWallClock(instant, timeZone) === wallClock);
  return instants.length > 0 ? Math.min(...instants) : NaN;
}

/** A date and time as it was written. `wallClock` is `NaN` where it names no real day or time. */
export interface Moment {
  wallClock: number;
  /** Milliseconds ahead of UTC, if the text said. */
  offset?: number;
}
