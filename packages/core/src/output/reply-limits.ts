import type { FieldNode } from '../schema/nodes.js';
import { innerFieldsOf, objectsOf, resolved } from '../schema/walk.js';
import type { JsonSchema } from '../types/scalar.js';
import { casesOf } from './cases.js';
import { mapSchemas } from './subschemas.js';
// What Fastify's serialiser cannot do with a response, found out at boot.

/** Throws a `SchemaError` about a place in a response. */
export type Refuse = (path: string, problem: string) => never;

export const KEEPS_UNKNOWN = 'keeps unknown keys, and those must not leave; declare them, or use a map';

/** Refuses what the description would pass over in silence. */
export function vetFields(root: FieldNode, refuseAt: Refuse): void {
  const fields = new Map([[root, '']]);
  const seen = new Set<unknown>();
  const refuseInto = (path: string): never =>
    refuseAt(path, 'has an into, so its keys are not known; say what it gives in jsonSchema');
  const isDescribed = ({ overlay }: FieldNode['about']): boolean => {
    const keywords = typeof overlay === 'function' ? overlay({ io: 'output', target: 'draft-2020-12' }) : overlay;
    let isWhole = casesOf(keywords).every(({ type }) => type !== undefined);
    mapSchemas({ ...keywords }, (schema) => {
      const { type, items, prefixItems, properties, additionalProperties } = schema;
      const types = [type].flat();
      if (types.includes('array') && !(items ?? prefixItems)) isWhole = false;
      if (types.includes('object') && !(properties ?? additionalProperties)) isWhole = false;
      return schema;
    });
    return isWhole;
  };
  for (const [declared, path] of fields) {
    const { type, into, about, delegate } = resolved(declared);
    if (into && !isDescribed(about)) refuseInto(path);
    if (into || delegate || seen.has(type)) continue;
    seen.add(type);
    if (type.kind === 'scalar' && type.family === 'file') refuseAt(path, 'is a file, which JSON cannot hold');
    const objects = objectsOf(type);
    if (objects.length === 0)
      for (const inner of innerFieldsOf(type)) fields.set(inner, type.kind === 'oneOf' ? path : `${path}[]`);
    for (const object of objects) {
      if (object.into && !isDescribed(object.about) && !isDescribed(about)) refuseInto(path);
      if (object.into) continue;
      if (object.unknown === 'keep') refuseAt(path, KEEPS_UNKNOWN);
      for (const { field, outputKey } of object.members) fields.set(field, path ? `${path}.${outputKey}` : outputKey);
    }
  }
}

export const nameIn = (reference: string): string => reference.slice('#/$defs/'.length);

/** The serialiser takes several seconds for this many. */
const MOST_WAYS = 1_000_000;

const TOO_MANY_WAYS =
  'has entities that lead to each other in so many ways that the serialiser, which follows each, would not finish; answer with smaller schemas, made with pick or omit';

/** How many references are passed on all the ways through a schema that come round no cycle, up to just past the most. */
function countWays(top: JsonSchema, definitions: Record<string, JsonSchema>): number {
  const namesIn = (schema: JsonSchema): string[] =>
    Array.from(JSON.stringify(schema).matchAll(/"\$ref":"(.*?)"/g), ([, reference]) => nameIn(reference!));
  const edges = new Map(Object.entries(definitions).map(([name, schema]) => [name, namesIn(schema)]));
  const open = new Set<string>();
  let count = 0;
  const follow = (name: string): void => {
    if (++count > MOST_WAYS || open.has(name)) return;
    open.add(name);
    edges.get(name)?.forEach(follow);
    open.delete(name);
  };
  namesIn(top).forEach(follow);
  return count;
}

export function vetWays(top: JsonSchema, definitions: Record<string, JsonSchema>, refuseAt: Refuse): void {
  if (countWays(top, definitions) > MOST_WAYS) refuseAt('', TOO_MANY_WAYS);
}
