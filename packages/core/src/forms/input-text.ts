import { toWireValue } from '../api/query-writer.js';
import { Invalid } from '../errors/invalid.js';
import { toParam } from '../errors/params.js';
import { isSameData } from '../input/equality.js';
import { MAX_DEPTH } from '../input/limits.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { itemFieldsOf, unwrapField } from '../schema/nodes/walk.js';
import { BUILT_IN_TYPES } from '../types/built-in.js';
import { isInIsoRange, naiveText } from '../types/dates/calendar.js';
import { toWallClock } from '../types/dates/zones.js';
import { toPlain } from '../types/decimal.js';
import { decimalSignOf } from '../types/numerals.js';
import type { ScalarType } from '../types/scalar.js';
import { isDate } from '../values/kinds.js';

// Writes a value as its kind of HTML input wants it.

const withoutZeroSeconds = (text: string): string => text.replace(/(?<=\d\d:\d\d):00$/, '');

function dateText({ name, options = {} }: ScalarType, date: Date): string {
  if (!isInIsoRange(date.getTime())) return '';
  if (name === 'date' || name === 'naiveDate') return date.toISOString().slice(0, 10);
  if (name !== 'datetime' || options.offset === 'required') return date.toISOString();
  return withoutZeroSeconds(naiveText(toWallClock(date.getTime(), options.timeZone)));
}

/** A pattern such as `yyyy-dd-MM` takes what a date input sends for its own. */
export const misreadsIso = (type: ScalarType): boolean =>
  type.family === 'time' &&
  !(type.cast('2024/03/05') instanceof Invalid) &&
  !isSameData(type.cast('2024-03-05'), type.cast('2024/03/05'));

export function inputText(type: ScalarType, value: unknown): string {
  const text = standardInputText(type, value);
  return misreadsIso(type) ? text.replace(/-(\d\d)-/, '/$1/') : text;
}

function standardInputText(type: ScalarType, value: unknown): string {
  if (type.isCustom) return type.encode(value);
  if (isDate(value)) return dateText(type, value);
  if (type.name === 'duration' && typeof value === 'object') return type.encode(value);
  if (typeof value === 'object') return JSON.stringify(value);
  const text = typeof value === 'number' && Number.isFinite(value) ? toPlain(String(value))! : String(value);
  const locale = type.family === 'number' || type.family === 'decimal' ? type.options?.numberLocale : undefined;
  if (locale) return text.replace('.', decimalSignOf(locale));
  return type.family === 'time' ? withoutZeroSeconds(text) : text;
}

/** A value as a schema or a database may spell it, such as a date as ISO text. If it is none, it stays as it is. */
function normalizeStored(type: ScalarType, stored: unknown, isDefault: boolean): unknown {
  // A `date` that has been through JSON is still that day, in any zone.
  if (type.name === 'date' && !isDefault && /T00:00:00\.000Z$/.test(String(stored))) return new Date(stored as string);
  if (type.isCustom ? !isDefault : type.family === 'text' || (isDate(stored) && type.name.startsWith('date')))
    return stored;
  const unlocalizedType = type.options
    ? BUILT_IN_TYPES[type.name]![0](type.name, {
        ...type.options,
        numberLocale: undefined,
        ...(!isDefault && { dateFormat: undefined }),
      })
    : type;
  const value = unlocalizedType.cast(stored);
  return value instanceof Invalid ? stored : value;
}

/** The texts for a stored value or a default. */
export function inputTextsOf(declared: FieldNode, value: unknown, isDefault: boolean): string[] {
  const { type, casting } = unwrapField(declared);
  if (value === undefined || value === null) return [];
  if (casting.isJson)
    return [
      isDefault ? JSON.stringify(toParam(value, MAX_DEPTH)) : (toWireValue(declared, value, [], 'query') as string),
    ];
  if (type.kind === 'scalar') {
    if (type.family === 'file') return [];
    const isList = Array.isArray(value) && !type.isCustom;
    return (isList ? value : [value]).map((item) => inputText(type, normalizeStored(type, item, isDefault)));
  }
  if (type.kind === 'map' || !Array.isArray(value)) return [];
  const items = itemFieldsOf(type);
  return value.flatMap((item, index) => {
    const field = items[type.kind === 'list' ? 0 : index];
    return field ? inputTextsOf(field, item, isDefault) : [];
  });
}
