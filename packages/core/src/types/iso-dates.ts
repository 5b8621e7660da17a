import { midnight, timeOfDay } from './calendar.js';

// What `toISOString` and date inputs write, read by character code. Other forms take the slow path.

const DASH = 45;
const DOT = 46;
const COLON = 58;
const T = 84;
const Z = 90;

/** Too large for any part of a date, so that a non-digit fails the range check. */
const NOT_DIGITS = 10_000;

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : NOT_DIGITS;
}

function leadingDay(text: string): number {
  if (text.charCodeAt(4) !== DASH || text.charCodeAt(7) !== DASH) return NaN;
  return midnight(twoDigits(text, 0) * 100 + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8));
}

/** `2024-03-05` as its midnight in UTC, else `NaN`. */
export function isoDay(raw: unknown): number {
  return typeof raw === 'string' && raw.length === 10 ? leadingDay(raw) : NaN;
}

/** `2024-03-05T09:30:00Z`, with or without milliseconds, else `NaN`. */
export function isoInstant(raw: unknown): number {
  if (typeof raw !== 'string' || (raw.length !== 24 && raw.length !== 20)) return NaN;
  if (raw.charCodeAt(10) !== T || raw.charCodeAt(13) !== COLON || raw.charCodeAt(16) !== COLON) return NaN;
  if (raw.charCodeAt(raw.length - 1) !== Z) return NaN;
  let millisecond = 0;
  if (raw.length === 24) {
    const last = raw.charCodeAt(22) - 48;
    millisecond = twoDigits(raw, 20) * 10 + last;
    if (raw.charCodeAt(19) !== DOT || last >>> 0 > 9 || millisecond > 999) return NaN;
  }
  return leadingDay(raw) + timeOfDay(twoDigits(raw, 11), twoDigits(raw, 14), twoDigits(raw, 17), millisecond);
}
