import { STATUS_CODES } from 'node:http';
import { type JsonSchema, toJsonSchema } from '@paramcast/core';
import {
  type Dictionary,
  holdsFile,
  isRecord,
  mapSchemas,
  type OpenApiParameter,
  OpenApiWriter,
  outlined,
  planOf,
  withDefinitions,
} from '@paramcast/core/internal';
import type { FastifyInstance, RouteOptions } from 'fastify';
import { addComponents, swaggerHooksOf } from './components.js';
import { mapResponses } from './replies.js';
import type { RouteSchemas } from './schemas.js';

// @fastify/swagger reads a route's `schema` as JSON Schema, for whichever OpenAPI version it was set to.

/** 3.0 and 3.1 spell an exclusive bound differently, so it is given as the plain bound. */
const forAnyVersion = (whole: JsonSchema): JsonSchema =>
  mapSchemas(whole, ({ exclusiveMinimum, exclusiveMaximum, ...schema }) => schema);

/** It drops all that stands beside a `$ref`. */
const withKeyword = (schema: JsonSchema, more: JsonSchema): JsonSchema => ({
  ...(schema.$ref ? { allOf: [schema] } : schema),
  ...more,
});

const KEYS = { query: 'querystring', path: 'params', header: 'headers', cookie: 'cookies' } as const;

/** The plugin has one `style` for all of a part's parameters, and no `content` for those of a path. */
function asProperties(parameters: OpenApiParameter[]): JsonSchema {
  const isCookie = parameters[0]!.in === 'cookie';
  const hasContent = parameters.some(({ content }) => content);
  const propertyOf = ({ in: location, schema, content, style }: OpenApiParameter): JsonSchema => {
    if (!content && !(isCookie && style && hasContent)) return schema!;
    if (location === 'path') return { type: 'string', description: 'JSON text' };
    return withKeyword(schema ?? content!['application/json']!.schema, { 'x-consume': 'application/json' });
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

/** A route of ours, with what is needed to describe it. */
export interface Described {
  route: RouteOptions;
  instance: FastifyInstance;
  schemas: RouteSchemas;
  /** That of the answer to bad input, if it is known to be a problem. */
  status: number | undefined;
}

/** Our parts of a route's `schema`, as JSON Schema. */
function requestOf({ route, schemas: { parts, bodies } }: Described, writer: OpenApiWriter): Dictionary {
  const { body, ...others } = parts;
  const described: Dictionary = {};
  // A `oneOf` or a map of headers has no parameters to name, which must not stop the server.
  const named = Object.entries(others).filter(([part, schema]) => {
    const { root } = planOf(schema);
    const { type } = outlined(root);
    const readsOwnKeys = root.delegate && type.kind === 'scalar' && toJsonSchema(schema).properties;
    return 'keys' in type || readsOwnKeys || (type.kind === 'map' && part === 'query');
  });
  const parameters = writer.parameters(Object.fromEntries(named), false);
  for (const [location, key] of Object.entries(KEYS)) {
    const here = parameters.filter((parameter) => parameter.in === location);
    if (here.length > 0) described[key] = asProperties(here);
  }
  const describe = (schema: object): JsonSchema => forAnyVersion(writer.body(schema));
  if (body) described.body = describe(body);
  if (bodies) {
    const ours = [...bodies].flatMap(([type, one]) => (one ? [[type, { schema: describe(one) }]] : []));
    described.body = { content: Object.fromEntries(ours) };
  }
  if (body && holdsFile(planOf(body).root) && !('consumes' in route.schema!))
    described.consumes = ['multipart/form-data'];
  return described;
}

/** All that is ours in a route's `schema`. Others' schemas may be any kind of object, so they are kept apart. */
interface Ours {
  request: Dictionary;
  /** In the order that `mapResponses` comes to them. */
  responses: JsonSchema[];
  problem: object;
}

function oursIn(described: Described, writer: OpenApiWriter): Ours {
  const responses: JsonSchema[] = [];
  mapResponses(described.schemas.response ?? {}, (schema) => responses.push(forAnyVersion(writer.response(schema))));
  return { request: requestOf(described, writer), responses, problem: writer.problem() };
}

function putBack({ route, schemas, status }: Described, { request, responses, problem }: Ours): void {
  const schema: Dictionary = { ...route.schema, ...request };
  const contentOf = (body: unknown): object | undefined => (body as { content?: object } | undefined)?.content;
  if (schemas.bodies) schema.body = { content: { ...contentOf(route.schema!.body), ...contentOf(request.body) } };
  if (schemas.response) {
    schema.response = mapResponses(schemas.response, (_, code, isAlone) => {
      const one = responses.shift()!;
      return isAlone
        ? { [one.$ref ? 'description' : 'x-response-description']: STATUS_CODES[code] ?? 'Response', ...one }
        : one;
    });
  }
  if (status !== undefined) {
    schema.response = {
      [status]: problem,
      ...(schema.response ?? { 200: { description: 'Default Response', type: 'null' } }),
    };
  }
  route.schema = schema;
}

/** Gives routes the `schema` that is to be documented, and the document its components. */
export function describeAll(routes: Described[]): void {
  const hooks = new Set(routes.flatMap(({ instance }) => swaggerHooksOf(instance)));
  const writer = new OpenApiWriter(hooks.size > 0, 'openapi-3.0');
  const [written, components] = withDefinitions(
    routes.map((route) => oursIn(route, writer)),
    'components/schemas',
  );
  for (const [at, route] of routes.entries()) putBack(route, written[at]!);
  for (const hook of hooks) addComponents(hook, components);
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
