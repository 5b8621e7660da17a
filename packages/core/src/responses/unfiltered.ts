import { casesOf, propertiesIn } from '../json-schema/cases.js';
import { Definition } from '../json-schema/definitions.js';
import { IS_ANY, TRANSFORMS } from '../json-schema/extensions.js';
import type { JsonSchema } from '../types/scalar.js';
import { isRecord } from '../values/records.js';
import { isUndescribed } from './shapes.js';

// Finds the unfiltered places of a response schema: those where a value is sent whole, although nobody wrote `any`.

/** In entities that refer to each other, one schema may occur at countless paths. A message names at most this many. */
const MAX_PATHS_PER_SCHEMA = 10;

/** The schemas known to contain no unfiltered place, so that an entity which many routes share is searched once. */
const filtered = new WeakSet<object>();

export const joinPath = (path: string, key: string): string => (path ? `${path}.${key}` : key);

type Subschema = [schema: JsonSchema, path: string, isPlace: boolean];

/**
 * Returns the direct subschemas. A property or an item describes a value of its own, but a branch of `anyOf` or `allOf`
 * does not.
 */
export function subschemasOf(schema: JsonSchema, path: string): Subschema[] {
  const { $ref, allOf, anyOf, oneOf, items, prefixItems, additionalProperties, patternProperties = {} } = schema;
  const located = (schemas: unknown[], childPath: string, hasOwnValue: boolean): Subschema[] =>
    schemas
      .flat()
      .filter(isRecord)
      .map((subschema) => [subschema, childPath, hasOwnValue]);
  return [
    ...located([$ref instanceof Definition && $ref.schema, allOf, anyOf, oneOf], path, false),
    ...located(
      [items, prefixItems, additionalProperties, Object.values(patternProperties as JsonSchema)],
      `${path}[]`,
      true,
    ),
    ...Object.entries(propertiesIn(schema)).flatMap(([key, subschema]) =>
      located([subschema], joinPath(path, key), true),
    ),
  ];
}

const isUnfiltered = (subschema: JsonSchema): boolean =>
  !subschema[IS_ANY] &&
  (isUndescribed(subschema) ||
    (subschema.type === 'array' && (subschema.items ?? subschema.prefixItems) === undefined));

interface Step {
  child: Subschema;
  parent: Step | undefined;
}

const isInside = (step: Step | undefined, schema: JsonSchema): boolean =>
  step !== undefined && (step.child[0] === schema || isInside(step.parent, schema));

/** Returns a message that lists a schema's unfiltered places and says what to do, or `undefined` if it has none. */
export function describeUnfiltered(root: JsonSchema): string | undefined {
  const [transformed, undescribed] = [new Set<string>(), new Set<string>()];
  const visits = new Map<JsonSchema, number>();
  const steps: Step[] = [{ child: [root, '', true], parent: undefined }];
  for (const step of steps) {
    const [schema, path, hasOwnValue] = step.child;
    for (const subschema of hasOwnValue ? casesOf(schema).filter(isUnfiltered) : [])
      (subschema[TRANSFORMS] ? transformed : undescribed).add(path || 'the value');
    const count = visits.get(schema) ?? 0;
    if (filtered.has(schema) || count === MAX_PATHS_PER_SCHEMA || (count > 0 && isInside(step.parent, schema)))
      continue;
    visits.set(schema, count + 1);
    for (const child of subschemasOf(schema, path)) steps.push({ child, parent: step });
  }

  const messages = [
    transformed.size > 0 &&
      `the transform at ${[...transformed].join(', ')} is not run, so the value is sent whole, with any undeclared keys. ` +
        'A transform that masks a card number sends the whole number. Transform the value in the handler, and describe the result in the schema',
    undescribed.size > 0 &&
      `the schema does not describe ${[...undescribed].join(', ')}, so the value is sent whole, with any undeclared keys. ` +
        'Declare its type, or use "any" to allow that',
  ].filter(Boolean);
  if (messages.length > 0) return messages.join('. Also, ');
  for (const schema of visits.keys()) filtered.add(schema);
  return undefined;
}
