import { midnight, timeOfDay } from './calendar.js';

// The fast path for what `toISOString` and date inputs produce. All other formats take the slow path in moments.ts.

const ZERO = 48;

const toLayout = (example: string): Uint8Array => Uint8Array.from(example, (char) => char.charCodeAt(0));
const DATE_ONLY = toLayout('0000-00-00');
const TO_THE_SECOND = toLayout('0000-00-00T00:00:00Z');
const TO_THE_MILLISECOND = toLayout('0000-00-00T00:00:00.000Z');

/** The numbers that `parseLayout` has read: year, month, day and so on. It is shared to avoid an allocation. */
const fields = new Int32Array(8);

/** Returns the timestamp of text that fits the layout, in which `0` matches any digit. Otherwise returns `NaN`. */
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

/** Parses `2024-03-05` to its midnight in UTC. Returns `NaN` for any other format. */
export function isoDay(raw: unknown): number {
  return typeof raw === 'string' && raw.length === DATE_ONLY.length ? parseLayout(raw, DATE_ONLY) : NaN;
}

/** Parses `2024-03-05T09:30:00Z`, with or without milliseconds. Returns `NaN` for any other format. */
export function isoInstant(raw: unknown): number {
  if (typeof raw !== 'string') return NaN;
  // V8 stores a decoded string as a rope of pieces. Trimming flattens it, which makes `charCodeAt` faster.
  const text = raw.trim();
  const layout = text.length === TO_THE_SECOND.length ? TO_THE_SECOND : TO_THE_MILLISECOND;
  return text.length === layout.length ? parseLayout(text, layout) : NaN;
}
