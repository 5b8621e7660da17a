import { WRONG_TYPE } from '../errors/invalid.js';
import { castUploads, isEmptyUpload, toUpload } from '../input/uploads.js';
import { boolean } from './booleans.js';
import { date, datetime, naiveDate, naiveDatetime } from './dates/date-types.js';
import { time } from './dates/time.js';
import { email, url, uuid } from './identifiers.js';
import { bigint, decimal, integer, number } from './numbers.js';
import { type ScalarType, scalarType, type TypeOptions } from './scalar.js';
import { string } from './text.js';

const file = (name: string): ScalarType =>
  scalarType<unknown>({
    name,
    family: 'file',
    cast(value) {
      const upload = toUpload(value);
      if (upload) castUploads.add(upload);
      return upload ?? WRONG_TYPE;
    },
    jsonSchema: ({ io }) => (io === 'input' ? { type: 'string', format: 'binary' } : { type: 'object' }),
    owns: (raw) => toUpload(raw) !== undefined,
    emptiness: (raw) => (isEmptyUpload(raw) ? 'absent' : undefined),
  });

const any = (name: string): ScalarType =>
  scalarType<unknown>({ name, cast: (value) => value, readsLists: true, readsParts: true, readsBlank: true });

export const BUILT_IN_TYPES: Record<string, (name: string, options: TypeOptions) => ScalarType> = {
  string,
  number,
  float: number,
  integer,
  bigint,
  decimal,
  boolean,
  checkbox: boolean,
  date,
  naiveDate,
  datetime,
  naiveDatetime,
  time,
  uuid,
  email,
  url,
  file,
  any,
};
