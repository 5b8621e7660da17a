import { STATUS_CODES } from 'node:http';
import { type JsonSchema, toJsonSchema } from '@paramcast/core';
import {
  containsFile,
  type Dictionary,
  isRecord,
  type OpenApiParameter,
  type OpenApiWriter,
  planOf,
  toResponseSpec,
  unwrapField,
} from '@paramcast/core/internal';
import type { FastifyInstance, RouteOptions } from 'fastify';
import { hasContent, hasParamcastHeaders, isParamcastResponse, isParamcastSchema } from '../response-notations.js';
import { mapValues, type RouteResponses, WRITTEN_AS } from '../responses.js';
import type { RouteSchemas } from '../schemas.js';

// Converts a route's paramcast schemas to the JSON Schemas that @fastify/swagger expects in a route's `schema`.

/** A paramcast route, with what is needed to describe it. */
export interface RouteInfo {
  route: RouteOptions;
  instance: FastifyInstance;
  schemas: RouteSchemas;
  responses: RouteResponses | undefined;
  /** Returns the status of the response to bad input, if that response is known to be an RFC 9457 problem. */
  problemStatus(): number | undefined;
}

type DeclaredResponse = [status: string, declared: unknown, added: Dictionary];

const SCHEMA_KEYS = { query: 'querystring', path: 'params', header: 'headers', cookie: 'cookies' } as const;

const phraseOf = (status: string): string => STATUS_CODES[status] ?? 'Response';

/** Adds keywords to a schema. @fastify/swagger drops the siblings of a `$ref`, so a reference goes inside `allOf`. */
const withKeyword = (schema: JsonSchema, keywords: JsonSchema): JsonSchema => ({
  ...(schema.$ref ? { allOf: [schema] } : schema),
  ...keywords,
});

/**
 * Converts one location's parameters to an object schema. @fastify/swagger allows one `style` for all of them, so if
 * one cookie is JSON, every list or object cookie is. It also allows no `content` for a path parameter.
 */
function toObjectSchema(parameters: OpenApiParameter[]): JsonSchema {
  const isCookie = parameters[0]!.in === 'cookie';
  const hasJson = parameters.some(({ content }) => content);
  const propertyOf = ({ in: location, schema, content, style }: OpenApiParameter): JsonSchema => {
    if (!content && !(isCookie && style && hasJson)) return schema!;
    if (location === 'path') return { type: 'string', description: 'JSON text' };
    return withKeyword(schema ?? content!['application/json']!.schema, { 'x-consume': 'application/json' });
  };
  return {
    type: 'object',
    properties: Object.fromEntries(parameters.map((parameter) => [parameter.name, propertyOf(parameter)])),
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
    ...(isCookie && !hasJson && parameters.some(({ style }) => style) && { style: 'form', explode: false }),
  };
}

export function routeParametersOf(
  { parts: { body: _, ...parts } }: RouteSchemas,
  writer: OpenApiWriter,
): OpenApiParameter[] {
  // Skip a part with no named parameters, such as a `oneOf` or a map of headers. Throwing would stop the server.
  const describable = Object.entries(parts).filter(([part, schema]) => {
    const { root } = planOf(schema);
    const { type } = unwrapField(root);
    const readsOwnKeys = root.delegate && type.kind === 'scalar' && toJsonSchema(schema).properties;
    return 'keys' in type || readsOwnKeys || (type.kind === 'map' && part === 'query');
  });
  return writer.parameters(Object.fromEntries(describable), false);
}

/** Returns the route's paramcast body schemas by media type. */
export function bodiesOf({ route, schemas: { parts, bodies } }: RouteInfo): [type: string, schema: object][] {
  if (bodies) return [...bodies].flatMap(([type, value]): [string, object][] => (value ? [[type, value]] : []));
  const { body } = parts;
  if (!body) return [];
  const defaultType = containsFile(planOf(body).root) ? 'multipart/form-data' : 'application/json';
  return ((route.schema as { consumes?: string[] }).consumes ?? [defaultType]).map((type) => [type, body]);
}

/** Returns the keys of a route's `schema` that describe the request, such as `querystring` and `body`. */
export function requestSchemasOf(info: RouteInfo, writer: OpenApiWriter): Dictionary {
  const { parts, bodies } = info.schemas;
  const request: Dictionary = {};
  const parameters = routeParametersOf(info.schemas, writer);
  for (const [location, key] of Object.entries(SCHEMA_KEYS)) {
    const inLocation = parameters.filter((parameter) => parameter.in === location);
    if (inLocation.length > 0) request[key] = toObjectSchema(inLocation);
  }
  const mediaTypes = bodiesOf(info);
  if (bodies)
    request.body = {
      content: Object.fromEntries(mediaTypes.map(([type, value]) => [type, { schema: writer.body(value) }])),
    };
  if (parts.body) request.body = writer.body(parts.body);
  if (parts.body && containsFile(planOf(parts.body).root)) request.consumes = mediaTypes.map(([type]) => type);
  return request;
}

/**
 * Returns the responses that use paramcast, as the app declared them before they were replaced with placeholders.
 * `added` has the keys that later `onRoute` hooks put on a placeholder.
 */
export function declaredResponsesOf({ route, responses }: RouteInfo): DeclaredResponse[] {
  const restoreContent = (declared: unknown): unknown => {
    if (!hasContent(declared)) return declared;
    const content = Object.entries(declared.content).map(([type, media]) => {
      const [schema = media.schema, added] = responses?.resolvePlaceholder(media.schema) ?? [];
      return [added?.[WRITTEN_AS] ?? type, { ...media, schema }];
    });
    return { ...declared, content: Object.fromEntries(content) };
  };
  return Object.entries(isRecord(route.schema?.response) ? route.schema.response : {}).flatMap(([status, value]) => {
    const [declared, added] = responses?.resolvePlaceholder(value) ?? [restoreContent(value), {}];
    return isParamcastResponse(declared) ? [[status, declared, added]] : [];
  });
}

/** Returns OpenAPI's response object for a declared response. */
export function responseObjectOf([status, declared, added]: DeclaredResponse, writer: OpenApiWriter): Dictionary {
  const isPlainSchema = hasParamcastHeaders(declared) && !hasContent(declared) && !isParamcastSchema(declared);
  const { headers, description, ...plain } = isPlainSchema ? declared : { ...added };
  const { content, ...response } = toResponseSpec(isPlainSchema ? (plain.type === 'null' ? null : plain) : declared);
  const spec = { description: description as string | undefined, headers, ...response, content };
  return writer.responseObject(spec, phraseOf(status), (schema) =>
    isParamcastSchema(schema) ? writer.responseSchema(schema) : schema,
  );
}

/**
 * Returns a declared response in the form that @fastify/swagger expects in `schema.response`. A schema that was
 * declared without `content` stays that way, since Swagger 2.0 has no `content`.
 */
export function responseSchemaOf(response: DeclaredResponse, writer: OpenApiWriter): Dictionary {
  const { headers, content, description } = responseObjectOf(response, writer);
  const toHeaderSchemas = (headerObjects: Record<string, Dictionary>): Dictionary =>
    mapValues(headerObjects, ({ schema, description }) =>
      withKeyword({ ...(schema as JsonSchema) }, description ? { description } : {}),
    );
  const headerKeywords = headers ? { headers: toHeaderSchemas(headers as Record<string, Dictionary>) } : {};
  if (hasContent(response[1])) return { description, ...headerKeywords, content };
  const schema = (content as Record<string, { schema: JsonSchema }> | undefined)?.['application/json']?.schema ?? {
    type: 'null',
  };
  const key = schema.$ref || schema.description !== undefined ? 'description' : 'x-response-description';
  return { [key]: description, ...headerKeywords, ...schema };
}
