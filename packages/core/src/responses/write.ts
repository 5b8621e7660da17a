import { CodeGen, canGenerate, tryGenerate } from '../engine/generate/codegen.js';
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
import { textOf, writeSingle } from './singles.js';
import { hasType } from './strict-types.js';
import {
  explainToJson,
  inJsonForm,
  isMissing,
  needsEscape,
  quote,
  quoteDate,
  tagOf,
  Unwritable,
  under,
  valueAt,
} from './values.js';

// Writes a value as JSON text, with only what is allowed at each place.

type ObjectWriter = NonNullable<AllowedObject['write']>;

const WHOLE_OBJECT: AllowedObject = {
  kind: 'object',
  isStrict: false,
  keyTypes: [],
  properties: new Map(),
  others: [[undefined, ANYTHING]],
  write: undefined,
};
const WHOLE_LIST: AllowedList = {
  kind: 'list',
  isStrict: false,
  positions: [],
  minLength: 0,
  rest: ANYTHING,
  ofRest: undefined,
};

/** Few values go deeper, so only those that do are watched for holding themselves. */
const UNWATCHED_DEPTH = 16;

/** The deep values that are being written, by the place that each is written for. */
const underWay = new Map<Allowed, Set<object>>();

/** `undefined` for what JSON has no text for, such as a function. */
function write(value: unknown, allowed: Allowed, depth: number, key: Key): string | undefined {
  if (typeof value === 'string' && allowed.asIs.text) return quote(value);
  if (typeof value !== 'object') return isMissing(value) ? undefined : writeSingle(value, allowed);
  if (value === null) return 'null';
  return depth > UNWATCHED_DEPTH
    ? writeWatched(value, allowed, depth, key)
    : writeComposite(value, allowed, depth, key);
}

const NULL_REFUSED = 'is null, which the schema does not allow';

/** Writes a value that has no key of its own to leave out: the root, an item of a list, or a value of a map. */
export function writeItem(value: unknown, allowed: Allowed, depth: number, key: Key): string | undefined {
  const text = write(value, allowed, depth, key);
  if (allowed.refusesNull && text === 'null') throw new Unwritable(NULL_REFUSED);
  return text;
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
  if (toJSON === Date.prototype.toJSON && allowed.asIs.date && given.constructor === Date) {
    const text = quoteDate(given as Date);
    if (text !== undefined) return text;
  }
  const isPlain = toJSON === undefined && (Array.isArray(given) || given.constructor === Object);
  return isPlain && (allowed.takesAnything || !allowed.takesSingles)
    ? writeObjectOrList(given, allowed, depth)
    : writeJsonForm(given, allowed, depth, key);
}

/** Writes an object that may stand for another value, through its `toJSON`, its class or its `toString`. */
function writeJsonForm(given: object, allowed: Allowed, depth: number, key: Key): string | undefined {
  const value = inJsonForm(given, key);
  if (typeof value !== 'object' || value === null) return write(value, allowed, depth, key);
  const single = allowed.takesSingles ? textOf(given, value, allowed) : undefined;
  if (single !== undefined) return write(single, allowed, depth, key);
  try {
    const text = writeObjectOrList(value, allowed, depth);
    // What a RegExp or an iterator holds is in none of its keys.
    if (text === '{}' && !['Object', 'Error'].includes(tagOf(value))) throw new Unwritable('has no JSON form');
    return text;
  } catch (error) {
    throw 'toJSON' in given ? explainToJson(error, given) : error;
  }
}

function writeObjectOrList(value: object, allowed: Allowed, depth: number): string {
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
  return (object.write ??= objectWriter(object))(value as Dictionary, depth + 1);
}

function writeList(list: unknown[], type: AllowedList, depth: number): string {
  const { positions, rest, isStrict } = type;
  if (isStrict && list.length < type.minLength) throw new Unwritable('has fewer items than its tuple');
  if (list.length === 0) return '[]';
  if (rest === undefined && list.length > positions.length) throw new Unwritable('has more items than its tuple');
  const ofRest = (type.ofRest ??= allowedBy(rest, isStrict));
  let text = '[';
  let at = 0;
  try {
    for (; at < list.length; at++) {
      const allowed = at < positions.length ? allowedBy(positions[at], isStrict) : ofRest;
      const item = writeItem(list[at], allowed, depth, at) ?? writeItem(null, allowed, depth, at);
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
    const text = write(value, allowed, depth, key);
    // In strict mode, a `null` that the schema does not allow counts as a missing key.
    if (text !== undefined && !(allowed.refusesNull && text === 'null')) return text;
    const byDefault = standIn === null && allowed.refusesNull ? undefined : write(standIn, allowed, depth, key);
    if (byDefault !== undefined || !needsValue) return byDefault;
    throw text === undefined ? new Unwritable('is required', [[]]) : new Unwritable(NULL_REFUSED);
  } catch (error) {
    throw under(key, error);
  }
}

/** Adds a map's keys to the text of those that are declared. */
function withOthers(start: string, record: Dictionary, object: AllowedObject, depth: number): string {
  const { keyTypes, isStrict } = object;
  let text = start;
  for (const key of Object.keys(record)) {
    const schema = object.properties.has(key) ? undefined : schemaAt(object, key);
    try {
      const item = schema && writeItem(record[key], allowedBy(schema, isStrict), depth, key);
      if (!item) continue;
      if (keyTypes.length > 0 && !hasType(keyTypes, key))
        throw new Unwritable(`is under a key that is not ${keyTypes[0]!.name}`);
      text += `${text === '' ? '{' : ','}${quote(key)}:${item}`;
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
  const gen = new CodeGen();
  const { js, join, codeIf, any } = gen;
  const [AT_START, AFTER_VALUE, IN_TEXT] = [0, 1, 2];
  const steps = Array.from(object.properties.values(), (property) => {
    const { key, schema, needsValue } = property;
    const allowed = allowedBy(schema, object.isStrict);
    const { asIs } = allowed;
    const startOf = (end: string): Code => {
      const [first, later, afterText] = ['{', ',', '",'].map((mark) => `${mark}${quote(key)}:${end}`);
      return js`(place === ${IN_TEXT} ? ${afterText} : place === ${AFTER_VALUE} ? ${later} : ${first})`;
    };
    const add = js`text += ${startOf('')} + value, place = ${AFTER_VALUE}`;
    const addText = js`if (typeof value === 'string' && !${needsEscape}(value)) text += ${startOf('"')} + value, place = ${IN_TEXT}; else`;
    const isBare = any([
      ...(allowed.refusesNull ? [] : [js`value === null`]),
      ...(asIs.boolean ? [js`typeof value === 'boolean'`] : []),
      ...(asIs.number ? [js`Number.isFinite(value)`] : asIs.integer ? [js`Number.isInteger(value)`] : []),
    ]);
    return js`value = ${key === '__proto__' ? js`${valueAt}(record, ${key})` : js`record[${key}]`};
      ${codeIf(!needsValue && property.standIn === undefined, js`if (value !== undefined)`)}
      { ${codeIf(asIs.text, addText)}
        if (${isBare}) ${add};
        else if ((value = ${writeProperty}(value, ${property}, ${allowed}, depth)) !== undefined) ${add}; }`;
  });
  const end =
    object.others.length > 0
      ? js`${finish}(place === ${IN_TEXT} ? text + '"' : text, record, ${object}, depth)`
      : js`place === ${AT_START} ? '{}' : text + (place === ${IN_TEXT} ? '"}' : '}')`;
  return gen.compile(js`function writeObject(record, depth) {
    let text = '', place = ${AT_START}, value;
    ${join(steps)}
    return ${end};
  }`);
}

function objectWriter(object: AllowedObject): ObjectWriter {
  const properties = Array.from(
    object.properties.values(),
    (one) => [one, allowedBy(one.schema, object.isStrict)] as const,
  );
  let writes = 0;
  return (record, depth) => {
    if (writes++ === CASTS_TO_INTERPRET && properties.length > 0 && canGenerate()) {
      object.write = tryGenerate(() => generatedWriter(object)) ?? object.write;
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
