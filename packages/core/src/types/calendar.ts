import { tzOffset } from '@date-fns/tz/tzOffset';

// A wall-clock time is held as the instant at which a clock in UTC shows it. Nothing here looks at
// the server's own zone.

export const MINUTE = 60_000;
export const DAY = 86_400_000;

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAYS_BEFORE_1970 = 719_528;

/** Midnight on that day, or `NaN` if there is no such day. */
export function midnight(year: number, month: number, day: number): number {
  if (!(year >= 0 && year <= 9999 && month >= 1 && month <= 12 && day >= 1)) return NaN;
  const leapDay = (year & 3) === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  const before = DAYS_BEFORE_MONTH[month - 1]! + (month > 2 ? leapDay : 0);
  if (before + day > DAYS_BEFORE_MONTH[month]! + (month > 1 ? leapDay : 0)) return NaN;
  const earlierLeapDays = ((year + 3) >> 2) - (((year + 99) / 100) | 0) + (((year + 399) / 400) | 0);
  return (year * 365 + earlierLeapDays + before + day - 1 - DAYS_BEFORE_1970) * DAY;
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
