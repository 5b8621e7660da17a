import { casesOf } from '../json-schema/cases.js';
import type { JsonSchema } from '../types/scalar.js';
import type { Dictionary } from '../values/records.js';
import { toRegExp, typeNameOf } from './scalars.js';

// Finds the schemas for the keys that an object's `properties` do not name.

const patternsOf = ({ patternProperties = {} }: JsonSchema): Dictionary => patternProperties as Dictionary;

const hasType = (schema: unknown): boolean => casesOf(schema).some((alternative) => typeNameOf(alternative) !== 'any');

/** Returns the schemas under `patternProperties` and `additionalProperties` that have a type. */
export const additionalSchemasOf = (object: JsonSchema): unknown[] =>
  [...Object.values(patternsOf(object)), object.additionalProperties].filter(hasType);

/** Whether the schema of a key depends on its name. TypeBox writes a plain record with the pattern `^(.*)$`. */
export const hasKeyPatterns = (object: JsonSchema): boolean =>
  Object.keys(patternsOf(object)).some((pattern) => !/^\^?\(?\.\*\)?\$?$/.test(pattern));

/** Returns the schema of the first pattern that matches the key, or else `additionalProperties`, if it has a type. */
export function schemaForAdditionalKey(objects: JsonSchema[], key: string): unknown {
  const schemas = objects.flatMap((object) => {
    const matching = Object.entries(patternsOf(object)).filter(([pattern]) => toRegExp(pattern)?.test(key));
    return matching.length > 0 ? matching.map(([, schema]) => schema) : [object.additionalProperties];
  });
  return schemas.find(hasType);
}
