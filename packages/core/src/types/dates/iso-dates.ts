import { midnight, timeOfDay } from './calendar.js';

// What `toISOString` and date inputs write, read by character code. Other forms take the slow path.

const ZERO = 48;

const toLayout = (example: string): Uint8Array => Uint8Array.from(example, (char) => char.charCodeAt(0));
const DATE_ONLY = toLayout('0000-00-00');
const TO_THE_SECOND = toLayout('0000-00-00T00:00:00Z');
const TO_THE_MILLISECOND = toLayout('0000-00-00T00:00:00.000Z');

/** The numbers that `read` has found so far. It is kept between calls only to spare making it. */
const fields = new Int32Array(8);

/** The time that text in the layout stands for, where each `0` is any digit. Else `NaN`. */
function parseLayout(text: string, layout: Uint8Array): number {
  let count = 0;
  let field = 0;
  fields[6] = 0;
  for (let index = 0; index < layout.length; index++) {
    const code = text.charCodeAt(index);
    if (layout[index] === ZERO) {
      if ((code - ZERO) >>> 0 > 9) return NaN;
      field = field * 10 + (code - ZERO);
    } else {
      if (code !== layout[index]) return NaN;
      fields[count++] = field;
      field = 0;
    }
  }
  if (layout === DATE_ONLY) return midnight(fields[0]!, fields[1]!, field);
  return midnight(fields[0]!, fields[1]!, fields[2]!) + timeOfDay(fields[3]!, fields[4]!, fields[5]!, fields[6]!);
}

/** `2024-03-05` as its midnight in UTC, else `NaN`. */
export function isoDay(raw: unknown): number {
  return typeof raw === 'string' && raw.length === DATE_ONLY.length ? parseLayout(raw, DATE_ONLY) : NaN;
}

/** `2024-03-05T09:30:00Z`, with or without milliseconds, else `NaN`. */
export function isoInstant(raw: unknown): number {
  if (typeof raw !== 'string') return NaN;
  // A decoded string is held in pieces. Trimming joins them, which makes each read faster.
  const text = raw.trim();
  const layout = text.length === TO_THE_SECOND.length ? TO_THE_SECOND : TO_THE_MILLISECOND;
  return text.length === layout.length ? parseLayout(text, layout) : NaN;
}
