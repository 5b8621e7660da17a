import { casesOf, propertiesIn } from '../json-schema/cases.js';
import { Definition } from '../json-schema/definitions.js';
import { IS_ANY, TRANSFORMS } from '../json-schema/extensions.js';
import type { JsonSchema } from '../types/scalar.js';
import { isRecord } from '../values/records.js';
import { isUndescribed } from './allowed.js';

// Finds the unfiltered places of a response schema: those where a value is sent whole, although nobody wrote `any`.

/** One schema may stand at countless paths, in entities that lead to each other. A message names only so many. */
const MAX_PATHS_PER_SCHEMA = 10;

/** The schemas that lead to no unfiltered place, so that an entity which many routes share is searched once. */
const filtered = new WeakSet<object>();

export const below = (path: string, key: string): string => (path ? `${path}.${key}` : key);

type Child = [schema: JsonSchema, path: string, isPlace: boolean];

/** The schemas directly inside one. A place holds a value of its own, where a branch of `anyOf` or `allOf` does not. */
export function childrenOf(schema: JsonSchema, path: string): Child[] {
  const { $ref, allOf, anyOf, oneOf, items, prefixItems, additionalProperties, patternProperties = {} } = schema;
  const at = (schemas: unknown[], inner: string, isPlace: boolean): Child[] =>
    schemas
      .flat()
      .filter(isRecord)
      .map((one) => [one, inner, isPlace]);
  return [
    ...at([$ref instanceof Definition && $ref.schema, allOf, anyOf, oneOf], path, false),
    ...at(
      [items, prefixItems, additionalProperties, Object.values(patternProperties as JsonSchema)],
      `${path}[]`,
      true,
    ),
    ...Object.entries(propertiesIn(schema)).flatMap(([key, one]) => at([one], below(path, key), true)),
  ];
}

const isUnfiltered = (one: JsonSchema): boolean =>
  !one[IS_ANY] && (isUndescribed(one) || (one.type === 'array' && (one.items ?? one.prefixItems) === undefined));

interface Step {
  child: Child;
  parent: Step | undefined;
}

const isInside = (step: Step | undefined, schema: JsonSchema): boolean =>
  step !== undefined && (step.child[0] === schema || isInside(step.parent, schema));

/** Says where a schema's unfiltered places are and what to do about them, or gives `undefined` if it has none. */
export function describeUnfiltered(root: JsonSchema): string | undefined {
  const [transformed, undescribed] = [new Set<string>(), new Set<string>()];
  const visits = new Map<JsonSchema, number>();
  const steps: Step[] = [{ child: [root, '', true], parent: undefined }];
  for (const step of steps) {
    const [schema, path, isPlace] = step.child;
    for (const one of isPlace ? casesOf(schema).filter(isUnfiltered) : [])
      (one[TRANSFORMS] ? transformed : undescribed).add(path || 'the value');
    const count = visits.get(schema) ?? 0;
    if (filtered.has(schema) || count === MAX_PATHS_PER_SCHEMA || (count > 0 && isInside(step.parent, schema)))
      continue;
    visits.set(schema, count + 1);
    for (const child of childrenOf(schema, path)) steps.push({ child, parent: step });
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
