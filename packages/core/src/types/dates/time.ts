import { invalid, WRONG_TYPE } from '../../errors/invalid.js';
import { MAX_VALUE_LENGTH } from '../../input/limits.js';
import { isRecord } from '../../values/records.js';
import { TOO_LONG } from '../numbers.js';
import { type ScalarType, scalarType, type TypeOptions } from '../scalar.js';
import { naiveText } from './calendar.js';
import { areFieldsBlank, endsInOffset, readTime, readTimeFields, TIME_FIELDS } from './common-formats.js';
import { ambiguous, firstMatch, normalizeDateText } from './moments.js';
import { hasDateTokens } from './pattern-tokens.js';
import { patternReader } from './patterns.js';

export const CLOCK_PATTERN = '[0-9]{2}:[0-9]{2}(:[0-9]{2}(\\.[0-9]+)?)?';
const ISO_TIME = new RegExp(`^${CLOCK_PATTERN}$`);

const HAS_OFFSET = invalid({ params: { cause: 'offset' } });

export function time(name: string, { coerce, dateFormat = [], dateLocale }: TypeOptions): ScalarType<string> {
  const isStrict = coerce === false;
  const patterns = isStrict ? [] : [dateFormat].flat().filter((pattern) => !hasDateTokens(pattern));
  const readers = patterns.map((pattern) => patternReader(pattern, dateLocale));
  const write = (clock: number): string | typeof WRONG_TYPE =>
    Number.isNaN(clock) ? WRONG_TYPE : naiveText(clock).slice(11);
  return scalarType<string>({
    name,
    family: 'time',
    cast(value) {
      if (isRecord(value) && !isStrict) return write(readTimeFields(value));
      if (typeof value !== 'string') return WRONG_TYPE;
      if (value.trim().length > MAX_VALUE_LENGTH) return TOO_LONG;
      const text = normalizeDateText(value);
      const declared = firstMatch(text, readers);
      if (declared) return declared.isHourAmbiguous ? ambiguous(name, 'hour') : write(declared.wallClock);
      if (endsInOffset(text)) return HAS_OFFSET;
      return isStrict && !ISO_TIME.test(value.trim()) ? WRONG_TYPE : write(readTime(text));
    },
    jsonSchema: () => ({ type: 'string', pattern: ISO_TIME.source }),
    commas: 'ifPiecesCast',
    readsObjects: true,
    emptiness: (raw) => (isRecord(raw) && areFieldsBlank(raw, TIME_FIELDS) ? 'blank' : undefined),
  });
}
