import { attempt, canGenerate, Program } from '../engine/generate/program.js';
import { CASTS_TO_INTERPRET } from '../engine/warm-up.js';
import type { Key } from '../input/place.js';
import type { Code } from '../types/inline.js';
import type { Dictionary } from '../values/records.js';
import {
  type Allowed,
  type AllowedList,
  type AllowedObject,
  ANYTHING,
  allowedBy,
  type Property,
  schemaAt,
} from './allowed.js';
import { choose } from './choice.js';
import { inJsonForm, isMissing, needsEscape, quote, quoteDate, tagOf, Unwritable, under, valueAt } from './values.js';

// Writes a value as JSON text, with only what is allowed at each place.

type ObjectWriter = NonNullable<AllowedObject['write']>;

const WHOLE_OBJECT: AllowedObject = {
  kind: 'object',
  properties: new Map(),
  others: [[undefined, ANYTHING]],
  write: undefined,
};
const WHOLE_LIST: AllowedList = { kind: 'list', positions: [], rest: ANYTHING, ofRest: undefined };

/** Few values go deeper, so only those that do are watched for holding themselves. */
const UNWATCHED_DEPTH = 16;

/** The deep values that are being written, by the place that each is written for. */
const underWay = new Map<Allowed, Set<object>>();

/** `undefined` for what JSON has no text for, such as a function. */
export function write(value: unknown, allowed: Allowed, depth: number, key: Key): string | undefined {
  if (typeof value !== 'object') return writeSingle(value, allowed);
  if (value === null) return 'null';
  return depth > UNWATCHED_DEPTH
    ? writeWatched(value, allowed, depth, key)
    : writeComposite(value, allowed, depth, key);
}

function writeSingle(value: unknown, allowed: Allowed): string | undefined {
  if (isMissing(value)) return undefined;
  if (!allowed.takesSingles) {
    const wanted = allowed.objects.length > 0 ? 'an object' : allowed.lists.length > 0 ? 'a list' : 'null';
    throw new Unwritable(`is a single value, where the schema has ${wanted}`);
  }
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Unwritable('is no finite number');
  return typeof value === 'bigint' && !allowed.writesDigits ? `"${value}"` : `${value}`;
}

function writeWatched(value: object, allowed: Allowed, depth: number, key: Key): string | undefined {
  const values = underWay.get(allowed) ?? new Set();
  if (values.has(value)) throw new Unwritable('holds itself');
  underWay.set(allowed, values.add(value));
  try {
    return writeComposite(value, allowed, depth, key);
  } finally {
    values.delete(value);
    if (values.size === 0) underWay.delete(allowed);
  }
}

function writeComposite(given: object, allowed: Allowed, depth: number, key: Key): string | undefined {
  const { toJSON } = given as Partial<Date>;
  if (toJSON === Date.prototype.toJSON && allowed.takesSingles && given.constructor === Date)
    return quoteDate(given as Date);
  const isPlain = toJSON === undefined && (Array.isArray(given) || given.constructor === Object);
  const value = isPlain ? given : inJsonForm(given, key);
  if (typeof value !== 'object' || value === null) return write(value, allowed, depth, key);
  const { objects, lists, tag, takesAnything } = allowed;

  if (Array.isArray(value)) {
    const list = lists.length === 1 && !takesAnything ? lists[0] : (choose(allowed, value) as AllowedList | undefined);
    return writeList(value, list ?? WHOLE_LIST, depth + 1);
  }
  const settled = tag
    ? tag.objects.get((value as Dictionary)[tag.key])
    : objects.length === 1 && !takesAnything
      ? objects[0]
      : undefined;
  const object = settled ?? (choose(allowed, value) as AllowedObject | undefined) ?? WHOLE_OBJECT;
  const text = (object.write ??= objectWriter(object))(value as Dictionary, depth + 1);
  // What a RegExp or an iterator holds is in none of its keys.
  if (!isPlain && text.length === 2 && !['Object', 'Error'].includes(tagOf(value)))
    throw new Unwritable('has no JSON form');
  return text;
}

function writeList(list: unknown[], type: AllowedList, depth: number): string {
  if (list.length === 0) return '[]';
  const { positions, rest } = type;
  if (rest === undefined && list.length > positions.length) throw new Unwritable('has more items than its tuple');
  const ofRest = (type.ofRest ??= allowedBy(rest));
  let text = '[';
  let at = 0;
  try {
    for (; at < list.length; at++) {
      const item = write(list[at], at < positions.length ? allowedBy(positions[at]) : ofRest, depth, at) ?? 'null';
      text += at === 0 ? item : `,${item}`;
    }
  } catch (error) {
    throw under(at, error);
  }
  return `${text}]`;
}

/** A declared key's value, or else its default. `undefined` leaves the key out. */
function writeProperty(
  value: unknown,
  { key, needsValue, standIn }: Property,
  allowed: Allowed,
  depth: number,
): string | undefined {
  try {
    const text = write(value, allowed, depth, key) ?? write(standIn, allowed, depth, key);
    if (text === undefined && needsValue) throw new Unwritable('is required');
    return text;
  } catch (error) {
    throw under(key, error);
  }
}

/** Adds a map's keys to the text of those that are declared. */
function withOthers(start: string, record: Dictionary, object: AllowedObject, depth: number): string {
  let text = start;
  for (const key of Object.keys(record)) {
    const schema = object.properties.has(key) ? undefined : schemaAt(object, key);
    try {
      const item = schema && write(record[key], allowedBy(schema), depth, key);
      if (item) text += `${text === '' ? '{' : ','}${quote(key)}:${item}`;
    } catch (error) {
      throw under(key, error);
    }
  }
  return text;
}

function finish(declared: string, record: Dictionary, object: AllowedObject, depth: number): string {
  const text = object.others.length > 0 ? withOthers(declared, record, object, depth) : declared;
  return text === '' ? '{}' : `${text}}`;
}

/**
 * Code of its own lets V8 learn where each key of an object is, and what kind of value it holds. Most of the time goes to
 * joining pieces, so the quotes around a text are written as part of the keys before and after it.
 */
function generatedWriter(object: AllowedObject): ObjectWriter {
  const program = new Program();
  const { js, join, only } = program;
  const [AT_START, AFTER_VALUE, IN_TEXT] = [0, 1, 2];
  const steps = Array.from(object.properties.values(), (property) => {
    const { key, schema, needsValue } = property;
    const allowed = allowedBy(schema);
    const startOf = (end: string): Code => {
      const [first, later, afterText] = ['{', ',', '",'].map((mark) => `${mark}${quote(key)}:${end}`);
      return js`(place === ${IN_TEXT} ? ${afterText} : place === ${AFTER_VALUE} ? ${later} : ${first})`;
    };
    const add = js`text += ${startOf('')} + value, place = ${AFTER_VALUE}`;
    const singles = js`if (typeof value === 'string' && !${needsEscape}(value)) text += ${startOf('"')} + value, place = ${IN_TEXT};
      else if (typeof value === 'boolean' || Number.isFinite(value)) ${add};
      else`;
    return js`value = ${key === '__proto__' ? js`${valueAt}(record, ${key})` : js`record[${key}]`};
      ${only(!needsValue && property.standIn === undefined, js`if (value !== undefined)`)}
      { ${only(allowed.takesSingles, singles)}
        if ((value = ${writeProperty}(value, ${property}, ${allowed}, depth)) !== undefined) ${add}; }`;
  });
  const end =
    object.others.length > 0
      ? js`${finish}(place === ${IN_TEXT} ? text + '"' : text, record, ${object}, depth)`
      : js`place === ${AT_START} ? '{}' : text + (place === ${IN_TEXT} ? '"}' : '}')`;
  return program.compile(js`function writeObject(record, depth) {
    let text = '', place = ${AT_START}, value;
    ${join(steps)}
    return ${end};
  }`);
}

function objectWriter(object: AllowedObject): ObjectWriter {
  const properties = Array.from(object.properties.values(), (one) => [one, allowedBy(one.schema)] as const);
  let writes = 0;
  return (record, depth) => {
    if (writes++ === CASTS_TO_INTERPRET && properties.length > 0 && canGenerate()) {
      object.write = attempt(() => generatedWriter(object)) ?? object.write;
      return object.write!(record, depth);
    }
    let text = '';
    for (const [property, allowed] of properties) {
      const item = writeProperty(valueAt(record, property.key), property, allowed, depth);
      if (item !== undefined) text += `${text === '' ? '{' : ','}${quote(property.key)}:${item}`;
    }
    return finish(text, record, object, depth);
  };
}
