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

// Formats values as HTML inputs expect them, such as `2024-03-05T09:30` for `datetime-local`.

const withoutZeroSeconds = (text: string): string => text.replace(/(?<=\d\d:\d\d):00$/, '');

function dateText({ name, options = {} }: ScalarType, date: Date): string {
  if (!isInIsoRange(date.getTime())) return '';
  if (name === 'date' || name === 'naiveDate') return date.toISOString().slice(0, 10);
  if (name !== 'datetime' || options.offset === 'required') return date.toISOString();
  return withoutZeroSeconds(naiveText(toWallClock(date.getTime(), options.timeZone)));
}

/** Whether the type's `dateFormat` would misread a date input's value: `yyyy-dd-MM` reads `2024-03-05` as 3 May. */
export const misreadsIso = (type: ScalarType): boolean =>
  type.family === 'time' &&
  !(type.cast('2024/03/05') instanceof Invalid) &&
  !isSameData(type.cast('2024-03-05'), type.cast('2024/03/05'));

/** Returns the text that an input shows for a value. A date gets slashes if the type would misread its ISO form. */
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

/**
 * Casts a stored value or a default to the type's output, since a database or a schema may hold a date as ISO text.
 * Returns the value unchanged if it does not cast.
 */
function normalizeStored(type: ScalarType, stored: unknown, isDefault: boolean): unknown {
  // A `date` that went through JSON is midnight in UTC. Casting it in the field's time zone could change the day.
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

/** Returns the input texts for a stored value or a default: one for a scalar, and one for each item of a list. */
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
