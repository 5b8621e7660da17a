import { CodeGen, canGenerate, tryGenerate } from '../engine/generate/codegen.js';
import { CASTS_TO_INTERPRET } from '../engine/warm-up.js';
import type { Key } from '../input/place.js';
import type { Code } from '../types/inline.js';
import type { Dictionary } from '../values/records.js';
import { scalarTextOf, writeScalar } from './scalars.js';
import {
  type AllowedList,
  type AllowedObject,
  type AllowedShape,
  ANYTHING,
  allowedShapeOf,
  type Property,
  schemaAt,
} from './shapes.js';
import { hasType } from './strict-types.js';
import { chooseAlternative } from './union.js';
import {
  classTagOf,
  explainToJson,
  isMissing,
  needsEscape,
  prependKey,
  quote,
  quoteDate,
  SerializeError,
  toJsonValue,
  valueAt,
} from './values.js';

// Serializes a value as JSON text, with only the keys that the schema allows at each position.

type ObjectWriter = NonNullable<AllowedObject['write']>;

const WHOLE_OBJECT: AllowedObject = {
  kind: 'object',
  isStrict: false,
  keyTypes: [],
  properties: new Map(),
  mapEntries: [[undefined, ANYTHING]],
  write: undefined,
};
const WHOLE_LIST: AllowedList = {
  kind: 'list',
  isStrict: false,
  positions: [],
  minLength: 0,
  rest: ANYTHING,
  restShape: undefined,
};

/** Cycles are checked only below this depth, which few values reach. */
const CYCLE_CHECK_DEPTH = 16;

/** The deep values that are being serialized now, by shape. Meeting one again with the same shape means a cycle. */
const inProgress = new Map<AllowedShape, Set<object>>();

/** Returns a value's JSON text, or `undefined` for a value that JSON omits, such as a function. */
function write(value: unknown, allowed: AllowedShape, depth: number, key: Key): string | undefined {
  if (typeof value === 'string' && allowed.asIs.text) return quote(value);
  if (typeof value !== 'object') return isMissing(value) ? undefined : writeScalar(value, allowed);
  if (value === null) return 'null';
  return depth > CYCLE_CHECK_DEPTH
    ? writeCheckingCycles(value, allowed, depth, key)
    : writeComposite(value, allowed, depth, key);
}

const NULL_NOT_ALLOWED = 'is null, which the schema does not allow';

/**
 * Serializes a value that cannot be omitted when it is a forbidden `null`: the root, a list's item, or a map's value.
 */
export function writeItem(value: unknown, allowed: AllowedShape, depth: number, key: Key): string | undefined {
  const text = write(value, allowed, depth, key);
  if (allowed.rejectsNull && text === 'null') throw new SerializeError(NULL_NOT_ALLOWED);
  return text;
}

function writeCheckingCycles(value: object, allowed: AllowedShape, depth: number, key: Key): string | undefined {
  const values = inProgress.get(allowed) ?? new Set();
  if (values.has(value)) throw new SerializeError('holds itself');
  inProgress.set(allowed, values.add(value));
  try {
    return writeComposite(value, allowed, depth, key);
  } finally {
    values.delete(value);
    if (values.size === 0) inProgress.delete(allowed);
  }
}

function writeComposite(given: object, allowed: AllowedShape, depth: number, key: Key): string | undefined {
  const { toJSON } = given as Partial<Date>;
  if (toJSON === Date.prototype.toJSON && allowed.asIs.date && given.constructor === Date) {
    const text = quoteDate(given as Date);
    if (text !== undefined) return text;
  }
  const isPlain = toJSON === undefined && (Array.isArray(given) || given.constructor === Object);
  return isPlain && (allowed.acceptsAnything || !allowed.acceptsScalars)
    ? writeObjectOrList(given, allowed, depth)
    : writeConverted(given, allowed, depth, key);
}

/** Serializes an object that may represent another value, through its `toJSON`, its class or its `toString`. */
function writeConverted(given: object, allowed: AllowedShape, depth: number, key: Key): string | undefined {
  const value = toJsonValue(given, key);
  if (typeof value !== 'object' || value === null) return write(value, allowed, depth, key);
  const scalar = allowed.acceptsScalars ? scalarTextOf(given, value, allowed) : undefined;
  if (scalar !== undefined) return write(scalar, allowed, depth, key);
  try {
    const text = writeObjectOrList(value, allowed, depth);
    // The contents of a RegExp or an iterator are not in its keys, so `{}` would silently lose them.
    if (text === '{}' && !['Object', 'Error'].includes(classTagOf(value))) throw new SerializeError('has no JSON form');
    return text;
  } catch (error) {
    throw 'toJSON' in given ? explainToJson(error, given) : error;
  }
}

function writeObjectOrList(value: object, allowed: AllowedShape, depth: number): string {
  const { objects, lists, tag, acceptsAnything } = allowed;

  if (Array.isArray(value)) {
    const list =
      lists.length === 1 && !acceptsAnything
        ? lists[0]
        : (chooseAlternative(allowed, value) as AllowedList | undefined);
    return writeList(value, list ?? WHOLE_LIST, depth + 1);
  }
  const settled = tag
    ? tag.objects.get((value as Dictionary)[tag.key])
    : objects.length === 1 && !acceptsAnything
      ? objects[0]
      : undefined;
  const object = settled ?? (chooseAlternative(allowed, value) as AllowedObject | undefined) ?? WHOLE_OBJECT;
  return (object.write ??= objectWriter(object))(value as Dictionary, depth + 1);
}

function writeList(list: unknown[], type: AllowedList, depth: number): string {
  const { positions, rest, isStrict } = type;
  if (isStrict && list.length < type.minLength) throw new SerializeError('has fewer items than its tuple');
  if (list.length === 0) return '[]';
  if (rest === undefined && list.length > positions.length) throw new SerializeError('has more items than its tuple');
  const restShape = (type.restShape ??= allowedShapeOf(rest, isStrict));
  let text = '[';
  let index = 0;
  try {
    for (; index < list.length; index++) {
      const allowed = index < positions.length ? allowedShapeOf(positions[index], isStrict) : restShape;
      const item = writeItem(list[index], allowed, depth, index) ?? writeItem(null, allowed, depth, index);
      text += index === 0 ? item : `,${item}`;
    }
  } catch (error) {
    throw prependKey(index, error);
  }
  return `${text}]`;
}

/** Returns the JSON text of a declared key's value, or else of its default. `undefined` omits the key. */
function writeProperty(
  value: unknown,
  { key, needsValue, defaultValue }: Property,
  allowed: AllowedShape,
  depth: number,
): string | undefined {
  try {
    const text = write(value, allowed, depth, key);
    // In strict mode, a `null` that the schema does not allow counts as a missing key.
    if (text !== undefined && !(allowed.rejectsNull && text === 'null')) return text;
    const byDefault =
      defaultValue === null && allowed.rejectsNull ? undefined : write(defaultValue, allowed, depth, key);
    if (byDefault !== undefined || !needsValue) return byDefault;
    throw text === undefined ? new SerializeError('is required', [[]]) : new SerializeError(NULL_NOT_ALLOWED);
  } catch (error) {
    throw prependKey(key, error);
  }
}

/** Appends a map's entries to the text of the declared keys. */
function withMapEntries(start: string, record: Dictionary, object: AllowedObject, depth: number): string {
  const { keyTypes, isStrict } = object;
  let text = start;
  for (const key of Object.keys(record)) {
    const schema = object.properties.has(key) ? undefined : schemaAt(object, key);
    try {
      const item = schema && writeItem(record[key], allowedShapeOf(schema, isStrict), depth, key);
      if (!item) continue;
      if (keyTypes.length > 0 && !hasType(keyTypes, key))
        throw new SerializeError(`is under a key that is not ${keyTypes[0]!.name}`);
      text += `${text === '' ? '{' : ','}${quote(key)}:${item}`;
    } catch (error) {
      throw prependKey(key, error);
    }
  }
  return text;
}

function finishObject(declared: string, record: Dictionary, object: AllowedObject, depth: number): string {
  const text = object.mapEntries.length > 0 ? withMapEntries(declared, record, object, depth) : declared;
  return text === '' ? '{}' : `${text}}`;
}

/**
 * Generates a function for one object, so that V8 can learn its keys' offsets and value types. Most of the time goes to
 * joining strings, so the quotes around a string value are part of the constant text before and after it. `place`
 * records which separator comes next: `{` at the start, `,` after a value, and `",` after a string that is still open.
 */
function generatedWriter(object: AllowedObject): ObjectWriter {
  const gen = new CodeGen();
  const { js, join, codeIf, any } = gen;
  const [AT_START, AFTER_VALUE, IN_TEXT] = [0, 1, 2];
  const steps = Array.from(object.properties.values(), (property) => {
    const { key, schema, needsValue } = property;
    const allowed = allowedShapeOf(schema, object.isStrict);
    const { asIs } = allowed;
    const startOf = (end: string): Code => {
      const [first, later, afterText] = ['{', ',', '",'].map((mark) => `${mark}${quote(key)}:${end}`);
      return js`(place === ${IN_TEXT} ? ${afterText} : place === ${AFTER_VALUE} ? ${later} : ${first})`;
    };
    const add = js`text += ${startOf('')} + value, place = ${AFTER_VALUE}`;
    const addText = js`if (typeof value === 'string' && !${needsEscape}(value)) text += ${startOf('"')} + value, place = ${IN_TEXT}; else`;
    const isBare = any([
      ...(allowed.rejectsNull ? [] : [js`value === null`]),
      ...(asIs.boolean ? [js`typeof value === 'boolean'`] : []),
      ...(asIs.number ? [js`Number.isFinite(value)`] : asIs.integer ? [js`Number.isInteger(value)`] : []),
    ]);
    return js`value = ${key === '__proto__' ? js`${valueAt}(record, ${key})` : js`record[${key}]`};
      ${codeIf(!needsValue && property.defaultValue === undefined, js`if (value !== undefined)`)}
      { ${codeIf(asIs.text, addText)}
        if (${isBare}) ${add};
        else if ((value = ${writeProperty}(value, ${property}, ${allowed}, depth)) !== undefined) ${add}; }`;
  });
  const end =
    object.mapEntries.length > 0
      ? js`${finishObject}(place === ${IN_TEXT} ? text + '"' : text, record, ${object}, depth)`
      : js`place === ${AT_START} ? '{}' : text + (place === ${IN_TEXT} ? '"}' : '}')`;
  return gen.compile(js`function writeObject(record, depth) {
    let text = '', place = ${AT_START}, value;
    ${join(steps)}
    return ${end};
  }`);
}

/** Returns an interpreting writer, which replaces itself with generated code once the object is written often. */
function objectWriter(object: AllowedObject): ObjectWriter {
  const properties = Array.from(
    object.properties.values(),
    (property) => [property, allowedShapeOf(property.schema, object.isStrict)] as const,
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
    return finishObject(text, record, object, depth);
  };
}
