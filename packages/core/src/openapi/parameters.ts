import { throwSchemaError } from '../errors/exceptions.js';
import { Definition } from '../json-schema/definitions.js';
import type { FieldNode, TypeNode } from '../schema/nodes/nodes.js';
import { isKeyed } from '../schema/nodes/walk.js';
import type { JsonSchema } from '../types/scalar.js';
import { getOwn } from '../values/records.js';
import { type Parameter, parameterForKey } from './styles.js';

export interface OpenApiParameter {
  name: string;
  in: 'path' | 'query' | 'header' | 'cookie';
  required?: boolean;
  description?: string;
  deprecated?: boolean;
  style?: 'simple' | 'form' | 'deepObject' | 'pipeDelimited' | 'spaceDelimited';
  explode?: boolean;
  schema?: JsonSchema;
  /** In place of `schema`, for a `json` field and for a shape that no style can carry. */
  content?: Record<string, { schema: JsonSchema }>;
}

type Location = OpenApiParameter['in'];

type Property = [name: string, schema: JsonSchema, isRequired: boolean];

/** A schema with what its references and its `allOf` say laid together. */
function mergeAllOf(schema: JsonSchema): JsonSchema {
  const { $ref, allOf = [], ...own } = schema;
  const subschemas = [...($ref instanceof Definition ? [$ref.schema] : []), ...(allOf as JsonSchema[])].map(mergeAllOf);
  const withProperties = [...subschemas, own].filter(({ properties }) => properties);
  const merged = withProperties.length > 1 && {
    properties: Object.fromEntries(
      withProperties.flatMap(({ properties }) => Object.entries(properties as JsonSchema)),
    ),
    required: withProperties.flatMap(({ required = [] }) => required as string[]),
  };
  return Object.assign({}, ...subschemas, own, merged);
}

/** A schema's branches and alternatives, or else itself. */
function unionMembersOf(schema: JsonSchema, seen = new Set<unknown>()): JsonSchema[] {
  const { properties, oneOf, anyOf: alternatives = oneOf } = mergeAllOf(schema);
  if (properties || !alternatives) return [schema];
  if (seen.has(alternatives)) return [];
  seen.add(alternatives);
  return (alternatives as JsonSchema[]).flatMap((candidate) => unionMembersOf(candidate, seen));
}

const anyOf = (alternatives: JsonSchema[]): JsonSchema =>
  alternatives.length > 1 ? { anyOf: alternatives } : alternatives[0]!;

/** The properties of an object's schema; of variants, those of any branch, required if all need them. */
export function mergedPropertiesOf(schema: JsonSchema): Property[] {
  const branches = unionMembersOf(schema).map(mergeAllOf) as {
    properties?: Record<string, JsonSchema>;
    required?: string[];
  }[];
  const names = new Set(branches.flatMap((branch) => Object.keys(branch.properties ?? {})));
  return [...names].map((name) => {
    const found = branches
      .map((branch) => getOwn(branch.properties ?? {}, name))
      .filter((candidate) => candidate !== undefined);
    const alternatives = [...new Map(found.map((candidate) => [JSON.stringify(candidate), candidate])).values()];
    return [name, anyOf(alternatives), branches.every((branch) => branch.required?.includes(name))];
  });
}

const STYLE_BY_SEPARATOR: Record<string, OpenApiParameter['style']> = {
  ',': 'form',
  '|': 'pipeDelimited',
  ' ': 'spaceDelimited',
};

export function styleKeywords(
  { style, fields }: Parameter,
  location: Location,
): Pick<OpenApiParameter, 'style' | 'explode'> {
  if (style === 'scalar') return {};
  if (location !== 'query') return { style: location === 'cookie' ? 'form' : 'simple', explode: false };
  if (style !== 'list') return { style: 'deepObject', explode: true };
  const type = fields[0]?.type;
  const delimited =
    type && 'isExplicit' in type && type.isExplicit ? getOwn(STYLE_BY_SEPARATOR, type.separator!) : undefined;
  return { style: delimited ?? 'form', explode: !delimited };
}

function parametersForProperty(
  parent: TypeNode | undefined,
  [key, schema, required]: Property,
  name: string,
  location: Location,
  hasDeepObject: boolean,
): OpenApiParameter[] {
  // A key that only `from` paths lead to has no node to ask, and is described as a single value.
  const parameter: Parameter = parent
    ? parameterForKey(parent, key, location !== 'query')
    : { style: 'scalar', fields: [] };
  const { style, fields } = parameter;
  const isInBrackets = name !== key;
  const canUseStyle = location !== 'query' || (hasDeepObject && !isInBrackets);
  const { description, deprecated } = mergeAllOf(schema) as Pick<OpenApiParameter, 'description' | 'deprecated'>;
  const common = {
    name,
    in: location,
    required,
    ...(description !== undefined && { description }),
    ...(deprecated && { deprecated }),
  };

  const inner = style === 'nested' || (style === 'object' && !canUseStyle) ? mergedPropertiesOf(schema) : [];
  const type = fields.find((field) => isKeyed(field.type))?.type;
  // A recursive schema would have endless bracket names, so below the first level it is described as JSON text.
  const mayRecur = isInBrackets && type !== undefined && isKeyed(type) && type.lazies !== 'none';
  if (inner.length > 0 && !mayRecur) {
    const bracketed = inner.flatMap(([innerKey, innerSchema, isRequired]) =>
      parametersForProperty(
        type,
        [innerKey, innerSchema, required && isRequired],
        `${name}[${innerKey}]`,
        location,
        hasDeepObject,
      ),
    );
    // The other alternatives of a `oneOf` go by the bare name.
    const scalars =
      fields.length > 1 ? unionMembersOf(schema).filter((candidate) => !mergeAllOf(candidate).properties) : [];
    return scalars.length > 0 ? [{ ...common, required: false, schema: anyOf(scalars) }, ...bracketed] : bracketed;
  }
  if (style === 'json' || style === 'nested' || (style === 'map' && !canUseStyle))
    return [{ ...common, content: { 'application/json': { schema } } }];
  return [{ ...common, ...styleKeywords(parameter, location), schema }];
}

/** Without `deepObject`, every query parameter has the default style, so objects need bracket names and maps JSON. */
export function parametersOf(
  root: FieldNode,
  schema: JsonSchema,
  location: Location,
  hasDeepObject: boolean,
): OpenApiParameter[] {
  if (root.type.kind === 'map' && location === 'query')
    return [{ name: 'query', in: location, style: 'form', explode: true, schema }];
  // Another library's schema may describe keys that it reads by itself.
  if (!isKeyed(root.type) && !(root.type.kind === 'scalar' && mergedPropertiesOf(schema).length > 0))
    throwSchemaError('', `the ${location} parameters of an operation need an object schema`);
  return mergedPropertiesOf(schema).flatMap(([key, property, isRequired]) =>
    parametersForProperty(root.type, [key, property, isRequired || location === 'path'], key, location, hasDeepObject),
  );
}
