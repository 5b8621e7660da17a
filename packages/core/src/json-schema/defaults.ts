import { toParam } from '../errors/params.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { resolved } from '../schema/nodes/walk.js';
import { type Dictionary, getOwn, isRecord } from '../values/records.js';

/**
 * Returns a default in the form that a client should send: `true` for a boolean whose default was written as `'yes'`.
 * `value` is the default after casting. Where the type has no one such form, as in a union, `written` is used.
 */
export function canonicalDefault(declared: FieldNode, value: unknown, written: unknown): unknown {
  const { type } = resolved(declared);
  const childDefault = (field: FieldNode, key: string | number, sentKey = key): unknown =>
    canonicalDefault(field, getOwn(value as Dictionary, `${key}`), getOwn(Object(written), `${sentKey}`));
  if (type.kind === 'scalar' && type.family === 'other')
    return toParam(type.name === 'duration' && value ? type.encode(value) : (written ?? value));
  if (typeof value !== 'object' || value === null) return toParam(value);
  if (type.kind === 'scalar') return type.encode(value);
  if (Array.isArray(value) && (type.kind === 'list' || type.kind === 'tuple'))
    return value.map((_, index) => childDefault(type.kind === 'list' ? type.item : type.items[index]!, index));
  if (type.kind === 'map')
    return Object.fromEntries(Object.keys(value).map((key) => [key, childDefault(type.item, key)]));
  if (type.kind !== 'object' || !isRecord(written)) return toParam(written ?? value);
  const members = type.members.filter(({ from }) => from.length === 1 && Object.hasOwn(written, from[0]!));
  const canonical = members.map(({ field, outputKey, from }) => [from[0], childDefault(field, outputKey, from[0])]);
  return { ...(toParam(written) as Dictionary), ...Object.fromEntries(canonical) };
}
