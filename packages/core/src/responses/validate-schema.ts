import { throwSchemaError } from '../errors/exceptions.js';
import { casesOf, propertiesIn } from '../json-schema/cases.js';
import { nextLazySerial } from '../schema/nodes/link.js';
import type { Metadata } from '../schema/nodes/metadata.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { innerFieldsOf, objectsOf, resolved } from '../schema/nodes/walk.js';
import type { JsonSchema } from '../types/scalar.js';
import { outputOverlayOf } from './output-schema.js';
import { joinPath, subschemasOf } from './unfiltered.js';

// Rejects, at startup, a response schema that does not say which keys may be sent.

const KEEPS_UNKNOWN = 'keeps unknown keys, and those must not leave; declare them, or use a map';
const HAS_INTO = 'has an into, so its keys are not known; say what it gives in jsonSchema';

/** A schema whose `lazy` fields still create new `lazy` fields after this many levels is taken to be infinite. */
const MAX_NEW_LAZIES = 200;

/**
 * The types that are already validated, so that shared entities are visited once, and whether each may be unfiltered.
 */
const validated = new WeakMap<object, boolean>();

/** Returns a JSON Schema and all its subschemas at any depth, each with its path. */
function allSubschemasOf(root: JsonSchema, start: string): Map<JsonSchema, string> {
  const found = new Map([[root, start]]);
  for (const [subschema, path] of found) {
    for (const [child, inner] of subschemasOf(subschema, path)) if (!found.has(child)) found.set(child, inner);
  }
  return found;
}

const isTypeless = (schema: unknown): boolean => casesOf(schema).some(({ type }) => type === undefined);

/** Whether the `jsonSchema` option describes the output fully: every array has items, and every object has keys. */
function describesAll(metadata: Metadata): boolean {
  const overlay = outputOverlayOf(metadata);
  const isOpen = ({ type, items, prefixItems, properties, additionalProperties }: JsonSchema): boolean =>
    ([type].flat().includes('array') && !(items ?? prefixItems)) ||
    ([type].flat().includes('object') && !(properties ?? additionalProperties));
  return !isTypeless(overlay) && ![...allSubschemasOf(overlay, '').keys()].some(isOpen);
}

/**
 * Throws a `SchemaError` that starts with `name` if the schema cannot filter. Returns whether it may have unfiltered
 * places, which occur only where the user or another library supplies the JSON Schema.
 */
export function validateResponseSchema(root: FieldNode, name: string): boolean {
  const throwAt = (path: string, problem: string): never =>
    throwSchemaError('', `${name}: ${path || 'the value'} ${problem}`);
  let mayBeUnfiltered = false;
  const validateJsonSchema = (schema: JsonSchema, start: string): void => {
    mayBeUnfiltered = true;
    for (const [subschema, path] of allSubschemasOf(schema, start)) {
      const { additionalProperties: rest } = subschema;
      if (rest && Object.keys(propertiesIn(subschema)).length > 0 && isTypeless(rest)) throwAt(path, KEEPS_UNKNOWN);
    }
  };

  const seen = new Set<object>();
  const firstNewLazy = nextLazySerial();
  const stack: [field: FieldNode, path: string, newLazies: number][] = [[root, '', 0]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [declared, path, earlier] = next;
    const newLazies = earlier + Number((declared.lazy?.serial ?? -1) >= firstNewLazy);
    if (newLazies > MAX_NEW_LAZIES) throwAt(path.slice(0, 60), 'has no end; lazy must give the same schema each time');
    const { type, into, metadata, delegate } = resolved(declared);
    if (metadata.overlay) validateJsonSchema(outputOverlayOf(metadata), path);
    if (into && !describesAll(metadata)) throwAt(path, HAS_INTO);
    if (into || (metadata.overlay && describesAll(metadata) && objectsOf(type).some((object) => object.into))) continue;
    if (type.kind === 'scalar' && type.family === 'file') throwAt(path, 'is a file, which JSON cannot hold');
    if (delegate) validateJsonSchema(delegate.outputSchema(), path);
    if (type.kind === 'scalar' ? type.isCustom : validated.get(type)) mayBeUnfiltered = true;
    if (delegate || type.kind === 'scalar' || seen.has(type) || validated.has(type)) continue;
    seen.add(type);

    const objects = objectsOf(type);
    for (const inner of objects.length === 0 ? innerFieldsOf(type) : []) {
      stack.push([inner, type.kind === 'oneOf' ? path : `${path}[]`, newLazies]);
    }
    for (const object of objects) {
      if (object.metadata.overlay) validateJsonSchema(outputOverlayOf(object.metadata), path);
      if (object.into && !describesAll(object.metadata)) throwAt(path, HAS_INTO);
      if (object.into) continue;
      if (object.unknown === 'keep') throwAt(path, KEEPS_UNKNOWN);
      for (const { field, outputKey } of object.members) stack.push([field, joinPath(path, outputKey), newLazies]);
    }
  }
  for (const type of seen) validated.set(type, mayBeUnfiltered);
  return mayBeUnfiltered;
}
