import { Plan } from '../engine/plan.js';
import { pathText } from '../errors/paths.js';
import { isSameData } from '../input/equality.js';
import type { Key } from '../input/place.js';
import { NO_RULES } from '../schema/nodes/check-summary.js';
import type { FieldNode, ObjectNode, OneOfNode, TypeNode } from '../schema/nodes/nodes.js';
import { confirmationKeys, isKeyed, mayKeepUnknownKey, unwrapField } from '../schema/nodes/walk.js';
import type { ScalarType } from '../types/scalar.js';
import { isBlank, isOneOf } from '../types/text.js';
import { isDate } from '../values/kinds.js';
import { type Dictionary, getOwn, isPlain, isRecord, setOwn } from '../values/records.js';

// Implements `toQuery` in two steps. The value is converted to its wire value, which is what a client would send, under
// the input keys. That is then flattened to pairs: `{ a: { b: '1' } }` becomes `a[b]=1`.

/** Whether a value is written directly in the query string, or inside a parameter's JSON text. */
type WireFormat = 'query' | 'json';

class SerializeError extends TypeError {
  constructor(path: readonly Key[], problem: string) {
    super(`toQuery: ${pathText(path as Key[]) || 'the value'} ${problem}`);
  }
}

/** Converts a value that no schema describes: the value of an `any` field, or of an unknown key that is kept. */
function writeUntyped(value: unknown, format: WireFormat): unknown {
  if (format === 'json' || value === undefined) return value;
  // Without a schema, `a=1` reads back as a scalar, so a list of one item needs an index: `a[0]=1`.
  if (Array.isArray(value)) {
    const items = value.map((item) => writeUntyped(item, format));
    return items.length === 1 ? { 0: items[0] } : items;
  }
  if (!isPlain(value)) return isDate(value) ? value.toISOString() : String(value ?? '');
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, writeUntyped(item, format)]));
}

/** Sets a nested value, creating objects along the path. An existing value is never overwritten. */
function setAtPath(container: Dictionary, [key, ...rest]: readonly Key[], wire: unknown): void {
  const name = String(key);
  if (rest.length > 0 && !Object.hasOwn(container, name)) setOwn(container, name, {});
  if (rest.length > 0) {
    if (typeof container[name] === 'object') setAtPath(container[name] as Dictionary, rest, wire);
  } else if (getOwn(container, name) === undefined) setOwn(container, name, wire);
}

function writeObject(node: ObjectNode, value: Dictionary, path: Key[], format: WireFormat): Dictionary {
  const wire: Dictionary = {};
  for (const { outputKey, from, field } of node.members) {
    if (format === 'query' && canOmit(unwrapField(field), getOwn(value, outputKey))) continue;
    const memberWire = toWireValue(field, getOwn(value, outputKey), [...path, outputKey], format);
    if (memberWire === undefined) continue;
    if (from.length > 0) setAtPath(wire, from, memberWire);
    else for (const [key, inner] of Object.entries(memberWire as Dictionary)) setAtPath(wire, [key], inner);
    for (const key of confirmationKeys(field)) setAtPath(wire, [key], memberWire);
  }
  for (const key of node.unknown === 'keep' ? Object.keys(value) : []) {
    if (mayKeepUnknownKey(node, key)) setAtPath(wire, [key], writeUntyped(value[key], format));
  }
  return wire;
}

/**
 * Uses the first alternative whose wire value the whole union casts back to `value`, or else the first that can write
 * it.
 */
function writeOneOf(field: FieldNode, type: OneOfNode, value: unknown, path: Key[], format: WireFormat): unknown {
  const casting = { ...field.casting, isJson: false, castFunc: undefined };
  const needs = { ...field.needs, checksLater: false };
  const plan = new Plan({ ...field, casting, needs, rules: NO_RULES, fallback: undefined, into: undefined }, Infinity);
  let fallback: unknown;
  for (const alternative of type.alternatives) {
    try {
      const wire = toWireValue(alternative, value, path, format);
      if (isSameData(plan.castValue(wire).value, value)) return wire;
      fallback ??= wire;
    } catch (error) {
      if (!(error instanceof SerializeError)) throw error;
    }
  }
  if (fallback === undefined) throw new SerializeError(path, 'fits no alternative of its oneOf');
  return fallback;
}

function writeScalar(type: TypeNode & { kind: 'scalar' }, value: unknown, path: Key[], format: WireFormat): unknown {
  if (type.family === 'file') throw new SerializeError(path, 'is a file, which a query string cannot hold');
  if (type.readsLists && type.family === 'other') return writeUntyped(value, format);
  if (type.family === 'other') return type.encode(value);
  // A value that is not of the type's output kind, such as the result of `into`, is written without `encode`.
  const isOutput = type.family === 'time' ? type.name.startsWith('date') === isDate(value) : typeof value !== 'object';
  if (!isOutput && typeof value === 'object' && !isDate(value)) throw new SerializeError(path, `is no ${type.name}`);
  if (format === 'json' && (typeof value === 'number' || typeof value === 'boolean')) return value;
  return isOutput ? type.encode(value) : writeUntyped(value, 'query');
}

/**
 * Returns equivalent text if the wire value is one of the field's `emptyValues`: `0` becomes `00` if `'0'` is empty.
 */
function avoidEmptyValues({ presence, casting }: FieldNode, type: ScalarType, wire: unknown): unknown {
  if (!casting.coerce || typeof wire === 'object' || !isOneOf(presence.emptyValues, wire)) return wire;
  const text = String(wire);
  const isSame = (other: string): boolean =>
    !isOneOf(presence.emptyValues, other) && isSameData(type.cast(other), type.cast(text));
  return [text.toUpperCase(), text.toLowerCase(), `0${text}`].find(isSame) ?? wire;
}

function writeType(field: FieldNode, value: unknown, path: Key[], format: WireFormat): unknown {
  const { type } = field;
  if (type.kind === 'scalar') return avoidEmptyValues(field, type, writeScalar(type, value, path, format));
  if (type.kind === 'oneOf') return writeOneOf(field, type, value, path, format);
  if (type.kind === 'list' || type.kind === 'tuple') {
    if (!Array.isArray(value)) throw new SerializeError(path, 'is no list');
    if (type.kind === 'tuple' && value.length !== type.items.length)
      throw new SerializeError(path, 'has the wrong length');
    const items = value.map((item, index) =>
      toWireValue(type.kind === 'list' ? type.item : type.items[index]!, item, [...path, index], format),
    );
    // An item that contains the separator needs an index, as in `a[0]=x,y`, or it would be split when read.
    const wouldSplit =
      type.separator !== undefined && items.some((item) => typeof item === 'string' && item.includes(type.separator!));
    return format === 'query' && wouldSplit ? { ...items } : items;
  }
  if (!isRecord(value)) throw new SerializeError(path, 'is no object');
  if (type.kind === 'map') {
    const entries = Object.entries(value).map(([key, item]) => [
      key,
      toWireValue(type.item, item, [...path, key], format),
    ]);
    return Object.fromEntries(entries);
  }
  const node =
    type.kind === 'object'
      ? type
      : [...type.branches].find(([tag, { members }]) => value[members[0]!.outputKey] === tag)?.[1];
  if (!node) throw new SerializeError(path, 'has no known tag');
  return writeObject(node, value, path, format);
}

/**
 * Whether to leave a value out because no text would cast to it (as with `coerce: false`), while an absent field
 * produces it anyway, as its default or as an unchecked checkbox.
 */
function canOmit(field: FieldNode, value: unknown): boolean {
  if (field.casting.coerce && (typeof value !== 'string' || !isOneOf(field.presence.emptyValues, value))) return false;
  if (field.presence.ifAbsent === 'unchecked') return value === false;
  return field.default !== undefined && isSameData(field.default.constant ?? field.default.written, value);
}

/** Converts a cast value to what a client would send for the field. Returns `undefined` if nothing should be sent. */
export function toWireValue(declared: FieldNode, value: unknown, path: Key[], format: WireFormat): unknown {
  const field = unwrapField(declared);
  if (value === undefined) return undefined;
  if (value === null && format === 'query' && !field.casting.isJson) {
    if (field.presence.readsNullText && !field.presence.emptyValues.includes('null')) return 'null';
    // A field that keeps a blank as text needs one of its `emptyValues` for `null`, or else is left out.
    return field.presence.ifBlank !== 'read'
      ? ''
      : field.presence.ifEmptyValue === 'null'
        ? field.presence.emptyValues[0]
        : undefined;
  }
  const wire = value === null ? null : writeType(field, value, path, field.casting.isJson ? 'json' : format);
  return field.casting.isJson ? JSON.stringify(wire) : wire;
}

function addPairs(pairs: URLSearchParams, key: string, wire: unknown): void {
  if (typeof wire === 'string') {
    pairs.append(key, wire);
  } else if (Array.isArray(wire) && wire.every((item) => typeof item === 'string')) {
    if (wire.length === 0 || (wire.length === 1 && isBlank(wire[0]!))) pairs.append(`${key}[]`, '');
    // `a=null` would be read as a null list, so write `a[]=null`.
    else if (wire.length === 1 && wire[0] === 'null') pairs.append(`${key}[]`, 'null');
    else for (const item of wire) pairs.append(key, item);
  } else if (wire !== undefined) {
    // A key that contains `]` cannot be written inside brackets, so it is written after a dot.
    for (const [name, inner] of Object.entries(wire as Dictionary)) {
      addPairs(pairs, name.includes(']') ? `${key}.${name}` : `${key}[${name}]`, inner);
    }
  }
}

export function writeQuery(root: FieldNode, value: unknown): string {
  const wire = toWireValue(root, value, [], 'query') ?? {};
  if (typeof wire !== 'object') throw new SerializeError([], 'has no keys to write');
  const pairs = new URLSearchParams();
  for (const [key, inner] of Object.entries(wire as Dictionary)) addPairs(pairs, key, inner);
  const { type } = unwrapField(root);
  const flat =
    isKeyed(type) && !type.expandsKeys ? [...pairs.keys()].find((key) => !Object.hasOwn(wire, key)) : undefined;
  if (flat !== undefined)
    throw new SerializeError([flat], 'needs brackets, which a schema with expandKeys: false does not read');
  return pairs.toString();
}
