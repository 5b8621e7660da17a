import { refuse } from '../errors/exceptions.js';
import { type Dictionary, getOwn } from '../input/records.js';
import { type FieldNode, isKeyed, objectsOf, readersOf, resolved } from '../schema/nodes.js';
import type { JsonSchema } from '../types/scalar.js';
import { JsonSchemaWriter } from './json-schema.js';

export interface OpenApiParameter {
  name: string;
  in: 'path' | 'query' | 'header' | 'cookie';
  required?: boolean;
  description?: string;
  deprecated?: boolean;
  style?: 'simple' | 'form' | 'deepObject' | 'pipeDelimited' | 'spaceDelimited';
  explode?: boolean;
  schema?: JsonSchema;
  /** In place of `schema`, for a `json` field. */
  content?: Record<string, { schema: JsonSchema }>;
}

/** An OpenAPI 3.1 operation, to which you add your own responses. */
export interface OpenApiOperation {
  parameters: OpenApiParameter[];
  requestBody?: { required: boolean; content: Record<string, { schema: JsonSchema; encoding?: JsonSchema }> };
  responses: Record<string, { description: string; content: Record<string, { schema: JsonSchema }> }>;
}

const LOCATIONS = { params: 'path', query: 'query', headers: 'header', cookies: 'cookie' } as const;

// An operation does not know where in a document it will stand, so it cannot point into itself.
const describe = (field: FieldNode): JsonSchema =>
  new JsonSchemaWriter({ io: 'input', target: 'draft-2020-12' }).field(field);

const isObjectLike = (schema: JsonSchema): boolean =>
  [schema.type].flat().includes('object') ||
  [schema.anyOf ?? schema.oneOf ?? []].flat().some((one) => isObjectLike(one as JsonSchema));

function styleOf(
  schema: JsonSchema,
  field: FieldNode | undefined,
  location: OpenApiParameter['in'],
): Partial<OpenApiParameter> {
  const isList = [schema.type].flat().includes('array');
  if (!isList && !isObjectLike(schema)) return {};
  if (location === 'path' || location === 'header') return { style: 'simple', explode: false };
  const separator = field && 'isDeclared' in field.type && field.type.isDeclared ? field.type.separator : undefined;
  if (location === 'cookie' || separator === ',') return { style: 'form', explode: false };
  if (separator === '|' || separator === ' ')
    return { style: separator === '|' ? 'pipeDelimited' : 'spaceDelimited', explode: false };
  return { style: isList && !isObjectLike((schema.items ?? {}) as JsonSchema) ? 'form' : 'deepObject', explode: true };
}

/** The properties of an object's schema; of variants, those of any branch, required if all need them. */
function propertiesOf(schema: JsonSchema): [name: string, schema: JsonSchema, isRequired: boolean][] {
  const branches = (schema.oneOf ?? [schema]) as { properties?: Record<string, JsonSchema>; required?: string[] }[];
  const names = new Set(branches.flatMap((branch) => Object.keys(branch.properties ?? {})));
  return [...names].map((name) => {
    const found = branches.map((branch) => getOwn(branch.properties ?? {}, name)).filter((one) => one !== undefined);
    const choices = [...new Map(found.map((one) => [JSON.stringify(one), one])).values()];
    return [
      name,
      choices.length > 1 ? { anyOf: choices } : choices[0]!,
      branches.every((branch) => branch.required?.includes(name)),
    ];
  });
}

function parametersOf(root: FieldNode, location: OpenApiParameter['in']): OpenApiParameter[] {
  const schema = describe(root);
  if (root.type.kind === 'map' && location === 'query')
    return [{ name: 'query', in: location, style: 'form', explode: true, schema }];
  if (!isKeyed(root.type)) refuse('', `the ${location} parameters of an operation need an object schema`);
  return propertiesOf(schema).map(([name, property, isRequired]) => {
    const [field] = readersOf(root.type, name).map(resolved);
    const { description, deprecated } = property as Pick<OpenApiParameter, 'description' | 'deprecated'>;
    return {
      name,
      in: location,
      required: isRequired || location === 'path',
      ...(description !== undefined && { description }),
      ...(deprecated && { deprecated }),
      ...(field?.isJson
        ? { content: { 'application/json': { schema: property } } }
        : { ...styleOf(property, field, location), schema: property }),
    };
  });
}

function holdsFile(declared: FieldNode, seen = new Set<FieldNode>()): boolean {
  const field = resolved(declared);
  if (seen.has(field)) return false;
  seen.add(field);
  const { type } = field;
  if (type.kind === 'scalar') return type.family === 'file';
  const members = objectsOf(type).flatMap((object) => object.members.map((member) => member.field));
  const inner =
    'item' in type ? [type.item] : 'items' in type ? type.items : type.kind === 'oneOf' ? type.alternatives : members;
  return inner.some((one) => holdsFile(one, seen));
}

function requestBodyOf(root: FieldNode): OpenApiOperation['requestBody'] {
  const schema = describe(root);
  const required = !isKeyed(root.type)
    ? root.type.kind !== 'map'
    : propertiesOf(schema).some(([, , isRequired]) => isRequired);
  const encoding: Dictionary = {};
  for (const { name, style, explode } of isKeyed(root.type) ? parametersOf(root, 'query') : []) {
    if (style === 'deepObject' || explode === false) encoding[name] = { style, explode };
  }
  const form = { schema: describe(root), ...(Object.keys(encoding).length > 0 && { encoding }) };
  if (holdsFile(root)) return { required, content: { 'multipart/form-data': form } };
  const takesForms = isKeyed(root.type) && root.coerce;
  return {
    required,
    content: { 'application/json': { schema }, ...(takesForms && { 'application/x-www-form-urlencoded': form }) },
  };
}

const allRequired = (properties: Dictionary): JsonSchema => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
});

/** The body that the adapters answer bad input with. */
function problemSchema(): JsonSchema {
  const text = (): JsonSchema => ({ type: 'string' });
  const error = allRequired({
    in: { type: 'string', enum: [...Object.keys(LOCATIONS), 'body'] },
    path: { type: 'array', items: { anyOf: [text(), { type: 'integer' }] } },
    code: text(),
    message: text(),
    params: { type: 'object', additionalProperties: true },
  });
  return allRequired({
    type: text(),
    title: text(),
    status: { type: 'integer' },
    detail: text(),
    errors: { type: 'array', items: error },
  });
}

export function writeOperation(roots: Partial<Record<keyof typeof LOCATIONS | 'body', FieldNode>>): OpenApiOperation {
  const parameters = Object.entries(LOCATIONS).flatMap(([part, location]) => {
    const root = roots[part as keyof typeof LOCATIONS];
    return root ? parametersOf(resolved(root), location) : [];
  });
  const content = { 'application/problem+json': { schema: problemSchema() } };
  return {
    parameters,
    ...(roots.body && { requestBody: requestBodyOf(resolved(roots.body)) }),
    responses: { 400: { description: 'The request has invalid input', content } },
  };
}
