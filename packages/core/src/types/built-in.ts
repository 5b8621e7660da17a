import { WRONG_TYPE } from '../errors/invalid.js';
import type { OptionValidators } from '../errors/option-validators.js';
import { acceptedUploads, isEmptyUpload, toUpload } from '../input/uploads.js';
import { BOOLEAN_OPTIONS, boolean } from './booleans.js';
import { DATE_OPTIONS, INSTANT_OPTIONS, PATTERN_OPTIONS } from './dates/date-options.js';
import { date, datetime, naiveDate, naiveDatetime } from './dates/date-types.js';
import { duration } from './dates/duration.js';
import { month, week } from './dates/periods.js';
import { time } from './dates/time.js';
import { email, URL_OPTIONS, url, uuid } from './identifiers.js';
import { bigint, decimal, integer, NUMBER_OPTIONS, number } from './numbers.js';
import { type ScalarType, scalarType, type TypeOptions } from './scalar.js';
import { isBlank, string, TEXT_OPTIONS } from './text.js';

const file = (name: string): ScalarType =>
  scalarType<unknown>({
    name,
    family: 'file',
    cast(value) {
      const upload = toUpload(value);
      if (upload) acceptedUploads.add(upload);
      return upload ?? WRONG_TYPE;
    },
    jsonSchema: ({ io }) => (io === 'input' ? { type: 'string', format: 'binary' } : { type: 'object' }),
    matchesAsIs: (raw) => toUpload(raw) !== undefined,
    emptiness: (raw) => (isEmptyUpload(raw) ? 'absent' : undefined),
  });

const fastAny = (raw: unknown): unknown =>
  typeof raw === 'number' || typeof raw === 'boolean' || (typeof raw === 'string' && !isBlank(raw)) ? raw : undefined;

const any = (name: string): ScalarType =>
  scalarType<unknown>({
    name,
    cast: (value) => value,
    fastCast: fastAny,
    readsLists: true,
    readsObjects: true,
    readsBlank: true,
  });

type BuiltInType = [make: (name: string, options: TypeOptions) => ScalarType, options?: OptionValidators];

export const BUILT_IN_TYPES: Record<string, BuiltInType> = {
  string: [string, TEXT_OPTIONS],
  number: [number, NUMBER_OPTIONS],
  float: [number, NUMBER_OPTIONS],
  integer: [integer, NUMBER_OPTIONS],
  bigint: [bigint, NUMBER_OPTIONS],
  decimal: [decimal, NUMBER_OPTIONS],
  boolean: [boolean, BOOLEAN_OPTIONS],
  checkbox: [boolean, BOOLEAN_OPTIONS],
  date: [date, DATE_OPTIONS],
  naiveDate: [naiveDate, DATE_OPTIONS],
  datetime: [datetime, INSTANT_OPTIONS],
  naiveDatetime: [naiveDatetime, PATTERN_OPTIONS],
  time: [time, PATTERN_OPTIONS],
  month: [month],
  week: [week],
  duration: [duration],
  uuid: [uuid, TEXT_OPTIONS],
  email: [email, TEXT_OPTIONS],
  url: [url, URL_OPTIONS],
  file: [file],
  any: [any],
};
