import { midnight, timeOfDay } from './calendar.js';

// What `toISOString` and date inputs write, read by character code. Other forms take the slow path.

const ZERO = 48;

const layout = (example: string): Uint8Array => Uint8Array.from(example, (mark) => mark.charCodeAt(0));
const DAY = layout('0000-00-00');
const TO_THE_SECOND = layout('0000-00-00T00:00:00Z');
const TO_THE_MILLISECOND = layout('0000-00-00T00:00:00.000Z');

/** The numbers that `read` has found so far. It is kept between calls only to spare making it. */
const parts = new Int32Array(8);

/** The time that text in the layout stands for, where each `0` is any digit. Else `NaN`. */
function read(text: string, marks: Uint8Array): number {
  let count = 0;
  let part = 0;
  parts[6] = 0;
  for (let at = 0; at < marks.length; at++) {
    const code = text.charCodeAt(at);
    if (marks[at] === ZERO) {
      if ((code - ZERO) >>> 0 > 9) return NaN;
      part = part * 10 + (code - ZERO);
    } else {
      if (code !== marks[at]) return NaN;
      parts[count++] = part;
      part = 0;
    }
  }
  if (marks === DAY) return midnight(parts[0]!, parts[1]!, part);
  return midnight(parts[0]!, parts[1]!, parts[2]!) + timeOfDay(parts[3]!, parts[4]!, parts[5]!, parts[6]!);
}

/** `2024-03-05` as its midnight in UTC, else `NaN`. */
export function isoDay(raw: unknown): number {
  return typeof raw === 'string' && raw.length === DAY.length ? read(raw, DAY) : NaN;
}

/** `2024-03-05T09:30:00Z`, with or without milliseconds, else `NaN`. */
export function isoInstant(raw: unknown): number {
  if (typeof raw !== 'string') return NaN;
  // A decoded string is held in pieces. Trimming joins them, which makes each read faster.
  const text = raw.trim();
  const marks = text.length === TO_THE_SECOND.length ? TO_THE_SECOND : TO_THE_MILLISECOND;
  return text.length === marks.length ? read(text, marks) : NaN;
}
