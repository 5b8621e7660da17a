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
  /** Replaces `schema` for a `json` field, and for a shape that no style can express. */
  content?: Record<string, { schema: JsonSchema }>;
}

type Location = OpenApiParameter['in'];

type Property = [name: string, schema: JsonSchema, isRequired: boolean];

/** Returns one schema with the keywords and properties of the schema itself, its `$ref` and its `allOf`. */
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

/** Returns the alternatives of a `oneOf` or `anyOf`, with nested unions flattened, or else the schema itself. */
function flattenUnion(schema: JsonSchema, seen = new Set<unknown>()): JsonSchema[] {
  const { properties, oneOf, anyOf: alternatives = oneOf } = mergeAllOf(schema);
  if (properties || !alternatives) return [schema];
  if (seen.has(alternatives)) return [];
  seen.add(alternatives);
  return (alternatives as JsonSchema[]).flatMap((inner) => flattenUnion(inner, seen));
}

const anyOf = (alternatives: JsonSchema[]): JsonSchema =>
  alternatives.length > 1 ? { anyOf: alternatives } : alternatives[0]!;

/** Lists an object's properties. A union has those of every alternative, required if all of them require it. */
export function mergedPropertiesOf(schema: JsonSchema): Property[] {
  const branches = flattenUnion(schema).map(mergeAllOf) as {
    properties?: Record<string, JsonSchema>;
    required?: string[];
  }[];
  const names = new Set(branches.flatMap((branch) => Object.keys(branch.properties ?? {})));
  return [...names].map((name) => {
    const found = branches
      .map((branch) => getOwn(branch.properties ?? {}, name))
      .filter((property) => property !== undefined);
    const alternatives = [...new Map(found.map((property) => [JSON.stringify(property), property])).values()];
    return [name, anyOf(alternatives), branches.every((branch) => branch.required?.includes(name))];
  });
}

const STYLE_BY_SEPARATOR: Record<string, OpenApiParameter['style']> = {
  ',': 'form',
  '|': 'pipeDelimited',
  ' ': 'spaceDelimited',
};

/** Returns a parameter's `style` and `explode`, such as `deepObject` and `true` for an object in a query. */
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

/**
 * Returns the parameters for one property. That is usually one, but a query object that cannot use `deepObject` gets
 * one for each of its keys: `filter[min]` and `filter[max]`. `name` is the property's full bracketed name.
 */
function parametersForProperty(
  parent: TypeNode | undefined,
  [key, schema, required]: Property,
  name: string,
  location: Location,
  hasDeepObject: boolean,
): OpenApiParameter[] {
  // A key that is reached only through `from` paths has no parent node, and is described as a scalar.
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
    // The alternatives of a `oneOf` that are not objects are sent under the name without brackets.
    const scalars = fields.length > 1 ? flattenUnion(schema).filter((inner) => !mergeAllOf(inner).properties) : [];
    return scalars.length > 0 ? [{ ...common, required: false, schema: anyOf(scalars) }, ...bracketed] : bracketed;
  }
  if (style === 'json' || style === 'nested' || (style === 'map' && !canUseStyle))
    return [{ ...common, content: { 'application/json': { schema } } }];
  return [{ ...common, ...styleKeywords(parameter, location), schema }];
}

/**
 * Returns the parameters of one part of a request. If `hasDeepObject` is false, every query parameter must have the
 * default style, so objects get bracketed names and maps are JSON.
 */
export function parametersOf(
  root: FieldNode,
  schema: JsonSchema,
  location: Location,
  hasDeepObject: boolean,
): OpenApiParameter[] {
  if (root.type.kind === 'map' && location === 'query')
    return [{ name: 'query', in: location, style: 'form', explode: true, schema }];
  // A library schema may be read as `any`, and still have properties in its JSON Schema.
  if (!isKeyed(root.type) && !(root.type.kind === 'scalar' && mergedPropertiesOf(schema).length > 0))
    throwSchemaError('', `the ${location} parameters of an operation need an object schema`);
  return mergedPropertiesOf(schema).flatMap(([key, property, isRequired]) =>
    parametersForProperty(root.type, [key, property, isRequired || location === 'path'], key, location, hasDeepObject),
  );
}
