import { type JsonSchema, toJsonSchema, toOpenApi } from '@paramcast/core';
import { type Dictionary, describeParameters, isRecord, type OpenApiParameter, planOf } from '@paramcast/core/internal';
import type { RouteOptions } from 'fastify';
import type { RouteSchemas } from './schemas.js';

// @fastify/swagger reads a route's `schema` as JSON Schema, for whichever OpenAPI version it was set to.

/** 3.0 and 3.1 spell an exclusive bound differently, so it is given as the plain bound. */
function forAnyVersion(schema: JsonSchema): JsonSchema {
  return JSON.parse(
    JSON.stringify(schema, (key, value) => (/^exclusiveM..imum$/.test(key) && value === true ? undefined : value)),
  );
}

const describe = (schema: object): JsonSchema => forAnyVersion(toJsonSchema(schema, { target: 'openapi-3.0' }));

const KEYS = { query: 'querystring', path: 'params', header: 'headers', cookie: 'cookies' } as const;

/** The plugin has one `style` for all of a part's parameters, and no `content` for those of a path. */
function asProperties(parameters: OpenApiParameter[]): JsonSchema {
  const isCookie = parameters[0]!.in === 'cookie';
  const hasContent = parameters.some(({ content }) => content);
  const propertyOf = ({ in: location, schema, content, style }: OpenApiParameter): JsonSchema => {
    if (!content && !(isCookie && style && hasContent)) return schema!;
    if (location === 'path') return { type: 'string', description: 'JSON text' };
    return { ...(schema ?? content!['application/json']!.schema), 'x-consume': 'application/json' };
  };
  return {
    type: 'object',
    properties: Object.fromEntries(
      parameters.map((parameter) => [parameter.name, forAnyVersion(propertyOf(parameter))]),
    ),
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
    ...(isCookie && !hasContent && parameters.some(({ style }) => style) && { style: 'form', explode: false }),
  };
}

/** A route's `schema` with our parts put back as JSON Schema, and the answer to bad input. */
export function documented(
  schema: Dictionary,
  { parts, bodies }: RouteSchemas,
  status: number | undefined,
): Dictionary {
  const { body, ...others } = parts;
  const described = { ...schema };
  const roots = Object.entries(others).map(([part, partSchema]) => [part, planOf(partSchema).root] as const);
  // A `oneOf` or a map of headers has no parameters to name, which must not stop the server.
  const named = roots.filter(([part, { type }]) => 'keys' in type || (type.kind === 'map' && part === 'query'));
  const parameters = describeParameters(Object.fromEntries(named), { target: 'openapi-3.0', hasDeepObject: false });
  for (const [location, key] of Object.entries(KEYS)) {
    const here = parameters.filter((parameter) => parameter.in === location);
    if (here.length > 0) described[key] = asProperties(here);
  }
  const { requestBody, responses } = toOpenApi(body ? { body } : {});
  if (body) described.body = describe(body);
  if (bodies) {
    const ours = [...bodies].flatMap(([type, one]) => (one ? [[type, { schema: describe(one) }]] : []));
    described.body = { content: { ...(schema.body as { content?: object })?.content, ...Object.fromEntries(ours) } };
  }
  if (requestBody?.content['multipart/form-data']) described.consumes ??= ['multipart/form-data'];
  if (status !== undefined) {
    const own = schema.response ?? { 200: { description: 'Default Response', type: 'null' } };
    described.response = { [status]: responses[400], ...own };
  }
  return described;
}

type Converter = (options: { target: string }) => JsonSchema;

/** Writes the schemas of other libraries through Standard JSON Schema. */
function inJsonSchema(value: unknown, io: 'input' | 'output', target: string, depth = 0): unknown {
  const convert = (value as { '~standard'?: { jsonSchema?: Record<string, Converter> } })?.['~standard']?.jsonSchema?.[
    io
  ];
  if (convert) return { ...convert({ target }), $schema: undefined };
  if (!isRecord(value) || depth > 4) return value;
  const entries = Object.entries(value).map(([key, inner]) => [
    key,
    inJsonSchema(inner, key === 'response' ? 'output' : io, target, depth + 1),
  ]);
  return Object.fromEntries(entries);
}

interface TransformInput {
  schema: Dictionary;
  url: string;
  openapiObject?: { openapi?: string };
}

/** Another provider's `transform` takes every schema for one of its own, so the route gets one that does not. */
export function bypassTransform(route: RouteOptions): void {
  const swaggerTransform = ({ schema, url, openapiObject }: TransformInput) => ({
    schema: inJsonSchema(schema, 'input', openapiObject?.openapi?.startsWith('3.1') ? 'draft-2020-12' : 'openapi-3.0'),
    url,
  });
  route.config = { swaggerTransform, ...route.config } as RouteOptions['config'];
}
