import { throwSchemaError } from '../errors/exceptions.js';
import { casesOf, propertiesIn } from '../json-schema/cases.js';
import { nextLazySerial } from '../schema/nodes/link.js';
import type { Metadata } from '../schema/nodes/metadata.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { innerFieldsOf, objectsOf, resolved } from '../schema/nodes/walk.js';
import type { JsonSchema } from '../types/scalar.js';
import { overlayIn } from './outline.js';
import { below, childrenOf } from './unfiltered.js';

// Finds, before any response is written, the places in a schema where it is not known which keys may leave.

const KEEPS_UNKNOWN = 'keeps unknown keys, and those must not leave; declare them, or use a map';
const HAS_INTO = 'has an into, so its keys are not known; say what it gives in jsonSchema';

/** A schema whose `lazy` fields are still making new ones after this many levels has no end. */
const MOST_NEW_LAZIES = 200;

/**
 * The types that have passed an earlier check, so that shared entities are gone through once. Each has what that check
 * gave.
 */
const passed = new WeakMap<object, boolean>();

/** A JSON Schema and all that it leads to, each with its path. */
function partsOf(root: JsonSchema, start: string): Map<JsonSchema, string> {
  const parts = new Map([[root, start]]);
  for (const [part, path] of parts) {
    for (const [child, inner] of childrenOf(part, path)) if (!parts.has(child)) parts.set(child, inner);
  }
  return parts;
}

const isTypeless = (schema: unknown): boolean => casesOf(schema).some(({ type }) => type === undefined);

function describesAll(about: Metadata): boolean {
  const overlay = overlayIn(about);
  const isOpen = ({ type, items, prefixItems, properties, additionalProperties }: JsonSchema): boolean =>
    ([type].flat().includes('array') && !(items ?? prefixItems)) ||
    ([type].flat().includes('object') && !(properties ?? additionalProperties));
  return !isTypeless(overlay) && ![...partsOf(overlay, '').keys()].some(isOpen);
}

/**
 * Throws a `SchemaError`, in which `name` stands for the schema. It gives whether the schema may have unfiltered
 * places. Only a part that the user or another library describes can be one.
 */
export function vetResponse(root: FieldNode, name: string): boolean {
  const refuseAt = (path: string, problem: string): never =>
    throwSchemaError('', `${name}: ${path || 'the value'} ${problem}`);
  let mayBeUnfiltered = false;
  const vetJsonSchema = (schema: JsonSchema, start: string): void => {
    mayBeUnfiltered = true;
    for (const [part, path] of partsOf(schema, start)) {
      const { additionalProperties: rest } = part;
      if (rest && Object.keys(propertiesIn(part)).length > 0 && isTypeless(rest)) refuseAt(path, KEEPS_UNKNOWN);
    }
  };

  const seen = new Set<object>();
  const firstNewLazy = nextLazySerial();
  const waiting: [field: FieldNode, path: string, newLazies: number][] = [[root, '', 0]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [declared, path, earlier] = next;
    const newLazies = earlier + Number((declared.lazy?.serial ?? -1) >= firstNewLazy);
    if (newLazies > MOST_NEW_LAZIES)
      refuseAt(path.slice(0, 60), 'has no end; lazy must give the same schema each time');
    const { type, into, metadata, delegate } = resolved(declared);
    if (metadata.overlay) vetJsonSchema(overlayIn(metadata), path);
    if (into && !describesAll(metadata)) refuseAt(path, HAS_INTO);
    if (into || (metadata.overlay && describesAll(metadata) && objectsOf(type).some((object) => object.into))) continue;
    if (type.kind === 'scalar' && type.family === 'file') refuseAt(path, 'is a file, which JSON cannot hold');
    if (delegate) vetJsonSchema(delegate.outputSchema(), path);
    if (type.kind === 'scalar' ? type.isCustom : passed.get(type)) mayBeUnfiltered = true;
    if (delegate || type.kind === 'scalar' || seen.has(type) || passed.has(type)) continue;
    seen.add(type);

    const objects = objectsOf(type);
    for (const inner of objects.length === 0 ? innerFieldsOf(type) : []) {
      waiting.push([inner, type.kind === 'oneOf' ? path : `${path}[]`, newLazies]);
    }
    for (const object of objects) {
      if (object.metadata.overlay) vetJsonSchema(overlayIn(object.metadata), path);
      if (object.into && !describesAll(object.metadata)) refuseAt(path, HAS_INTO);
      if (object.into) continue;
      if (object.unknown === 'keep') refuseAt(path, KEEPS_UNKNOWN);
      for (const { field, outputKey } of object.members) waiting.push([field, below(path, outputKey), newLazies]);
    }
  }
  for (const type of seen) passed.set(type, mayBeUnfiltered);
  return mayBeUnfiltered;
}
