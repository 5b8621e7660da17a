import { throwSchemaError } from '../errors/exceptions.js';
import { Definition } from '../json-schema/definitions.js';
import type { FieldNode, TypeNode } from '../schema/nodes/nodes.js';
import { isKeyed } from '../schema/nodes/walk.js';
import type { JsonSchema } from '../types/scalar.js';
import { getOwn } from '../values/records.js';
import { type Parameter, parameterAt } from './styles.js';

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
function opened(schema: JsonSchema): JsonSchema {
  const { $ref, allOf = [], ...own } = schema;
  const parts = [...($ref instanceof Definition ? [$ref.schema] : []), ...(allOf as JsonSchema[])].map(opened);
  const keyed = [...parts, own].filter(({ properties }) => properties);
  const joined = keyed.length > 1 && {
    properties: Object.fromEntries(keyed.flatMap(({ properties }) => Object.entries(properties as JsonSchema))),
    required: keyed.flatMap(({ required = [] }) => required as string[]),
  };
  return Object.assign({}, ...parts, own, joined);
}

/** A schema's branches and alternatives, or else itself. */
function choicesOf(schema: JsonSchema, seen = new Set<unknown>()): JsonSchema[] {
  const { properties, oneOf, anyOf: choices = oneOf } = opened(schema);
  if (properties || !choices) return [schema];
  if (seen.has(choices)) return [];
  seen.add(choices);
  return (choices as JsonSchema[]).flatMap((one) => choicesOf(one, seen));
}

const anyOf = (choices: JsonSchema[]): JsonSchema => (choices.length > 1 ? { anyOf: choices } : choices[0]!);

/** The properties of an object's schema; of variants, those of any branch, required if all need them. */
export function propertiesOf(schema: JsonSchema): Property[] {
  const branches = choicesOf(schema).map(opened) as {
    properties?: Record<string, JsonSchema>;
    required?: string[];
  }[];
  const names = new Set(branches.flatMap((branch) => Object.keys(branch.properties ?? {})));
  return [...names].map((name) => {
    const found = branches.map((branch) => getOwn(branch.properties ?? {}, name)).filter((one) => one !== undefined);
    const choices = [...new Map(found.map((one) => [JSON.stringify(one), one])).values()];
    return [name, anyOf(choices), branches.every((branch) => branch.required?.includes(name))];
  });
}

const DELIMITED: Record<string, OpenApiParameter['style']> = {
  ',': 'form',
  '|': 'pipeDelimited',
  ' ': 'spaceDelimited',
};

export function styleKeywords(
  { style, fields }: Parameter,
  location: Location,
): Pick<OpenApiParameter, 'style' | 'explode'> {
  if (style === 'single') return {};
  if (location !== 'query') return { style: location === 'cookie' ? 'form' : 'simple', explode: false };
  if (style !== 'list') return { style: 'deepObject', explode: true };
  const type = fields[0]?.type;
  const delimited = type && 'isExplicit' in type && type.isExplicit ? getOwn(DELIMITED, type.separator!) : undefined;
  return { style: delimited ?? 'form', explode: !delimited };
}

function parametersAt(
  holder: TypeNode | undefined,
  [key, schema, required]: Property,
  name: string,
  location: Location,
  hasDeepObject: boolean,
): OpenApiParameter[] {
  // A key that only `from` paths lead to has no node to ask, and is described as a single value.
  const parameter: Parameter = holder
    ? parameterAt(holder, key, location !== 'query')
    : { style: 'single', fields: [] };
  const { style, fields } = parameter;
  const isInBrackets = name !== key;
  const takesStyle = location !== 'query' || (hasDeepObject && !isInBrackets);
  const { description, deprecated } = opened(schema) as Pick<OpenApiParameter, 'description' | 'deprecated'>;
  const head = {
    name,
    in: location,
    required,
    ...(description !== undefined && { description }),
    ...(deprecated && { deprecated }),
  };

  const inner = style === 'nested' || (style === 'object' && !takesStyle) ? propertiesOf(schema) : [];
  const type = fields.find((field) => isKeyed(field.type))?.type;
  // A recursive schema would have endless bracket names, so below the first level it is described as JSON text.
  const mayRecur = isInBrackets && type !== undefined && isKeyed(type) && type.lazies !== 'none';
  if (inner.length > 0 && !mayRecur) {
    const parts = inner.flatMap(([part, partSchema, isNeeded]) =>
      parametersAt(type, [part, partSchema, required && isNeeded], `${name}[${part}]`, location, hasDeepObject),
    );
    // The other alternatives of a `oneOf` go by the bare name.
    const singles = fields.length > 1 ? choicesOf(schema).filter((one) => !opened(one).properties) : [];
    return singles.length > 0 ? [{ ...head, required: false, schema: anyOf(singles) }, ...parts] : parts;
  }
  if (style === 'json' || style === 'nested' || (style === 'map' && !takesStyle))
    return [{ ...head, content: { 'application/json': { schema } } }];
  return [{ ...head, ...styleKeywords(parameter, location), schema }];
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
  if (!isKeyed(root.type) && !(root.type.kind === 'scalar' && propertiesOf(schema).length > 0))
    throwSchemaError('', `the ${location} parameters of an operation need an object schema`);
  return propertiesOf(schema).flatMap(([key, property, isRequired]) =>
    parametersAt(root.type, [key, property, isRequired || location === 'path'], key, location, hasDeepObject),
  );
}
