import type { Dictionary } from '../input/records.js';
import type { FieldNode } from '../schema/nodes.js';
import { familyOf, holdsAnywhere, isKeyed, namedKeysOf, resolved } from '../schema/walk.js';
import type { JsonSchema, JsonSchemaOptions } from '../types/scalar.js';
import { JsonSchemaWriter } from './json-schema.js';
import { type OpenApiParameter, parametersOf, propertiesOf, styleKeywords } from './parameters.js';
import { parameterAt } from './styles.js';

/** An OpenAPI 3.1 operation, to which you add your own responses. */
export interface OpenApiOperation {
  parameters: OpenApiParameter[];
  requestBody?: { required: boolean; content: Record<string, { schema: JsonSchema; encoding?: JsonSchema }> };
  responses: Record<string, { description: string; content: Record<string, { schema: JsonSchema }> }>;
}

const LOCATIONS = {
  params: 'path',
  query: 'query',
  headers: 'header',
  cookies: 'cookie',
  signedCookies: 'cookie',
} as const;

type Roots = Partial<Record<keyof typeof LOCATIONS | 'body', FieldNode>>;

// An operation does not know where in a document it will stand, so it cannot point into itself.
const describe = (field: FieldNode, target: JsonSchemaOptions['target'] = 'draft-2020-12'): JsonSchema =>
  new JsonSchemaWriter({ io: 'input', target }).field(field);

/** A client sends a signed cookie back as the text that it got. */
const asSigned = ({ name, required, description }: OpenApiParameter): OpenApiParameter => ({
  name,
  in: 'cookie',
  required,
  ...(description !== undefined && { description }),
  schema: { type: 'string' },
});

export function describeParameters(
  roots: Roots,
  { target, hasDeepObject }: { target?: JsonSchemaOptions['target']; hasDeepObject: boolean },
): OpenApiParameter[] {
  const dialect = { describe: (root: FieldNode) => describe(root, target), hasDeepObject };
  return Object.entries(LOCATIONS).flatMap(([part, location]) => {
    const root = roots[part as keyof typeof LOCATIONS];
    const parameters = root ? parametersOf(resolved(root), location, dialect) : [];
    return part === 'signedCookies' ? parameters.map(asSigned) : parameters;
  });
}

const holdsFile = (field: FieldNode): boolean => holdsAnywhere(field, ({ type }) => familyOf(type) === 'file');

function requestBodyOf(root: FieldNode): OpenApiOperation['requestBody'] {
  const schema = describe(root);
  const required = !isKeyed(root.type)
    ? root.type.kind !== 'map'
    : 'allOf' in schema || propertiesOf(schema).some(([, , isRequired]) => isRequired);
  const encoding: Dictionary = {};
  for (const name of namedKeysOf(root.type)) {
    const parameter = parameterAt(root.type, name, false);
    const keywords = styleKeywords(parameter, 'query');
    const isJson = parameter.style === 'json' || parameter.style === 'nested';
    if (isJson && !parameter.fields.some((field) => holdsFile(field)))
      encoding[name] = { contentType: 'application/json' };
    else if (parameter.style !== 'single') encoding[name] = keywords;
  }
  const form = { schema: describe(root), ...(Object.keys(encoding).length > 0 && { encoding }) };
  if (holdsFile(root)) return { required, content: { 'multipart/form-data': form } };
  const takesForms = isKeyed(root.type) && root.reading.coerce && root.type.expandsKeys;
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
    in: { type: 'string', enum: ['params', 'query', 'headers', 'cookies', 'body'] },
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

export function writeOperation(roots: Roots): OpenApiOperation {
  const parameters = describeParameters(roots, { hasDeepObject: true });
  const content = { 'application/problem+json': { schema: problemSchema() } };
  return {
    parameters,
    ...(roots.body && { requestBody: requestBodyOf(resolved(roots.body)) }),
    responses: { 400: { description: 'The request has invalid input', content } },
  };
}
