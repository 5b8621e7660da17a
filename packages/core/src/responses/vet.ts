import { refuse } from '../errors/exceptions.js';
import { casesOf, propertiesIn } from '../json-schema/cases.js';
import { TRANSFORMS } from '../json-schema/marks.js';
import { Definition } from '../json-schema/named.js';
import type { About } from '../schema/nodes/about.js';
import { lazySerial } from '../schema/nodes/link.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { innerFieldsOf, objectsOf, resolved } from '../schema/nodes/walk.js';
import type { JsonSchema } from '../types/scalar.js';
import { isRecord } from '../values/records.js';
import { overlayIn } from './outline.js';

// Finds, before any response is written, the places in a schema where it is not known which keys may leave.

const KEEPS_UNKNOWN = 'keeps unknown keys, and those must not leave; declare them, or use a map';
const HAS_INTO = 'has an into, so its keys are not known; say what it gives in jsonSchema';

/** A schema whose `lazy` fields are still making new ones after this many levels has no end. */
const MOST_NEW_LAZIES = 200;

/** The types in which an earlier check found nothing to say, so that shared entities are gone through once. */
const clean = new WeakSet<object>();

const below = (path: string, key: string): string => (path ? `${path}.${key}` : key);

/** A JSON Schema and all that it leads to, each with its path. */
function partsOf(root: unknown, start: string): Map<JsonSchema, string> {
  const parts = new Map<JsonSchema, string>();
  const add = (schemas: unknown[], path: string): void => {
    for (const one of schemas.flat()) if (isRecord(one) && !parts.has(one)) parts.set(one, path);
  };
  add([root], start);
  for (const [part, path] of parts) {
    const { $ref, allOf, anyOf, oneOf, items, prefixItems, additionalProperties, patternProperties = {} } = part;
    add([$ref instanceof Definition && $ref.schema, allOf, anyOf, oneOf], path);
    add([items, prefixItems, additionalProperties, Object.values(patternProperties as JsonSchema)], `${path}[]`);
    for (const [key, property] of Object.entries(propertiesIn(part))) add([property], below(path, key));
  }
  return parts;
}

const isTypeless = (schema: unknown): boolean => casesOf(schema).some(({ type }) => type === undefined);

function describesAll(about: About): boolean {
  const overlay = overlayIn(about);
  const isOpen = ({ type, items, prefixItems, properties, additionalProperties }: JsonSchema): boolean =>
    ([type].flat().includes('array') && !(items ?? prefixItems)) ||
    ([type].flat().includes('object') && !(properties ?? additionalProperties));
  return !isTypeless(overlay) && ![...partsOf(overlay, '').keys()].some(isOpen);
}

/**
 * Throws a `SchemaError`, in which `name` stands for the schema. It gives the paths at which another library's transform
 * of an object or list leaves whole.
 */
export function vetResponse(root: FieldNode, name: string): string[] {
  const refuseAt = (path: string, problem: string): never => refuse('', `${name}: ${path || 'the value'} ${problem}`);
  const transformed: string[] = [];
  const vetJsonSchema = (schema: JsonSchema, start: string): void => {
    for (const [part, path] of partsOf(schema, start)) {
      const { additionalProperties: rest } = part;
      if (rest && Object.keys(propertiesIn(part)).length > 0 && isTypeless(rest)) refuseAt(path, KEEPS_UNKNOWN);
      if (part[TRANSFORMS] === 'composite' && isTypeless(part)) transformed.push(path);
    }
  };

  const seen = new Set<object>();
  const firstNewLazy = lazySerial();
  const waiting: [field: FieldNode, path: string, newLazies: number][] = [[root, '', 0]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [declared, path, earlier] = next;
    const newLazies = earlier + Number((declared.lazy?.serial ?? -1) >= firstNewLazy);
    if (newLazies > MOST_NEW_LAZIES)
      refuseAt(path.slice(0, 60), 'has no end; lazy must give the same schema each time');
    const { type, into, about, delegate } = resolved(declared);
    if (about.overlay) vetJsonSchema(overlayIn(about), path);
    if (into && !describesAll(about)) refuseAt(path, HAS_INTO);
    if (into || (about.overlay && describesAll(about) && objectsOf(type).some((object) => object.into))) continue;
    if (type.kind === 'scalar' && type.family === 'file') refuseAt(path, 'is a file, which JSON cannot hold');
    if (delegate) vetJsonSchema(delegate.outlineOutput(), path);
    if (delegate || type.kind === 'scalar' || seen.has(type) || clean.has(type)) continue;
    seen.add(type);

    const objects = objectsOf(type);
    for (const inner of objects.length === 0 ? innerFieldsOf(type) : []) {
      waiting.push([inner, type.kind === 'oneOf' ? path : `${path}[]`, newLazies]);
    }
    for (const object of objects) {
      if (object.about.overlay) vetJsonSchema(overlayIn(object.about), path);
      if (object.into && !describesAll(object.about)) refuseAt(path, HAS_INTO);
      if (object.into) continue;
      if (object.unknown === 'keep') refuseAt(path, KEEPS_UNKNOWN);
      for (const { field, outputKey } of object.members) waiting.push([field, below(path, outputKey), newLazies]);
    }
  }
  if (transformed.length === 0) for (const type of seen) clean.add(type);
  return [...new Set(transformed)];
}
