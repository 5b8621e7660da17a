import { Invalid, WRONG_TYPE } from '../../errors/invalid.js';
import { isDate } from '../../values/kinds.js';
import { isRecord } from '../../values/records.js';
import { type JsonSchema, type ScalarType, scalarType, type TypeOptions } from '../scalar.js';
import { DAY, isInIsoRange, type Moment, naiveText, startOfDay } from './calendar.js';
import { areFieldsBlank, DATE_FIELDS } from './common-formats.js';
import { isoDay, isoInstant } from './iso-dates.js';
import { ambiguous, MomentReader } from './moments.js';
import { hasDateTokens } from './pattern-tokens.js';
import { CLOCK_PATTERN } from './time.js';
import { instantsOf, toWallClock } from './zones.js';

interface DateKind<Value> {
  /** Returns the timestamp that the parsed moment means for this type, or `NaN`. */
  resolve(moment: Moment, options: TypeOptions, value: unknown): number;
  create(time: number): Value;
  write(value: Value): string;
  fastCast?(raw: unknown): Value | undefined;
  input: JsonSchema;
  output: JsonSchema;
}

function dateType<Value>(kind: DateKind<Value>): (name: string, options: TypeOptions) => ScalarType<Value> {
  return (name, options) => {
    const patterns = [options.dateFormat ?? []].flat().filter(hasDateTokens);
    const reader = new MomentReader(name, patterns, options);
    const cast = (value: unknown): Value | Invalid => {
      const moment = reader.read(value);
      if (moment instanceof Invalid) return moment;
      const exists = isInIsoRange(moment.wallClock) && !Number.isNaN(moment.offset);
      if (exists && options.offset === 'required' && (moment.offset ?? moment.zone) === undefined) {
        return ambiguous(name, 'offset');
      }
      const time = exists ? kind.resolve(moment, options, value) : NaN;
      return isInIsoRange(time) ? kind.create(time) : WRONG_TYPE;
    };
    return scalarType<Value>({
      name,
      family: 'time',
      cast,
      fastCast: reader.readsIsoAsIs ? kind.fastCast : undefined,
      encode(value) {
        const iso = kind.write(value);
        const roundTripped = reader.readsIsoAsIs ? value : cast(iso);
        // A pattern such as `yyyy-dd-MM` would misread ISO text, so write `2024/03/05`, which it does not match.
        return !(roundTripped instanceof Invalid) && kind.write(roundTripped) === iso
          ? iso
          : iso.replace(/-(\d\d)-/, '/$1/');
      },
      jsonSchema: ({ io }) => ({
        type: 'string',
        ...(options.endOfDay && io === 'input' ? { anyOf: [{ ...kind.input }, { format: 'date' }] } : kind[io]),
      }),
      matchesAsIs: isDate,
      commas: 'ifPiecesCast',
      readsObjects: true,
      emptiness: (raw) => (isRecord(raw) && areFieldsBlank(raw, DATE_FIELDS) ? 'blank' : undefined),
    });
  };
}

/** Returns midnight on a moment's day. With both an offset and a `timeZone`, that is the day in the time zone. */
function resolveDay({ wallClock, offset }: Moment, { timeZone }: TypeOptions, value: unknown): number {
  const isDayAlready = isDate(value) && wallClock % DAY === 0;
  const keepsSentDay = offset === undefined || timeZone === undefined || isDayAlready;
  return startOfDay(keepsSentDay ? wallClock : toWallClock(wallClock - offset, timeZone));
}

const toDate = (time: number): Date => new Date(time);
const toDateIfValid = (time: number): Date | undefined => (Number.isNaN(time) ? undefined : new Date(time));
const dayText = (time: number | Date): string => new Date(time).toISOString().slice(0, 10);

export const date = dateType<Date>({
  resolve: resolveDay,
  create: toDate,
  write: dayText,
  fastCast: (raw) => toDateIfValid(isoDay(raw)),
  input: { format: 'date' },
  output: { format: 'date-time' },
});

export const naiveDate = dateType<string>({
  resolve: resolveDay,
  create: dayText,
  write: String,
  fastCast: (raw) => (Number.isNaN(isoDay(raw)) ? undefined : (raw as string)),
  input: { format: 'date' },
  output: { format: 'date' },
});

function resolveInstant({ wallClock, offset, zone, isDayOnly }: Moment, { timeZone, endOfDay }: TypeOptions): number {
  const instantsAt = (time: number): number[] =>
    offset === undefined ? instantsOf(time, zone ?? timeZone) : [time - offset];
  if (!(endOfDay && isDayOnly)) return instantsAt(wallClock)[0] ?? NaN;
  // With `endOfDay`, a date means its last millisecond. A clock change can skip or repeat the day's last hour.
  return instantsAt(wallClock + DAY - 1).at(-1) ?? (instantsAt(wallClock + DAY)[0] ?? NaN) - 1;
}

export const datetime = dateType<Date>({
  resolve: resolveInstant,
  create: toDate,
  write: (value) => value.toISOString(),
  fastCast: (raw) => toDateIfValid(isoInstant(raw)),
  input: { format: 'date-time' },
  output: { format: 'date-time' },
});

// JSON Schema's `date-time` and `time` formats require an offset, so the naive types use patterns.
const naivePattern = { pattern: `^[0-9]{4}-[0-9]{2}-[0-9]{2}T${CLOCK_PATTERN}$` };

export const naiveDatetime = dateType<string>({
  resolve: ({ wallClock, offset, zone }) => ((offset ?? zone) === undefined ? wallClock : NaN),
  create: naiveText,
  write: String,
  input: naivePattern,
  output: naivePattern,
});
