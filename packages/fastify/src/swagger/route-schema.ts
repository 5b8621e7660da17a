import { STATUS_CODES } from 'node:http';
import { type JsonSchema, toJsonSchema } from '@paramcast/core';
import {
  containsFile,
  type Dictionary,
  isRecord,
  type OpenApiParameter,
  type OpenApiWriter,
  planOf,
  toAnswer,
  unwrapField,
} from '@paramcast/core/internal';
import type { FastifyInstance, RouteOptions } from 'fastify';
import { mapValues, type Replies, WRITTEN_AS } from '../replies.js';
import { hasContent, hasOurHeaders, isOurAnswer, isOurSchema } from '../response-spellings.js';
import type { RouteSchemas } from '../schemas.js';

// Puts our parts of a route in the form in which @fastify/swagger reads a route's `schema`.

/** A route of ours, with what is needed to describe it. */
export interface Described {
  route: RouteOptions;
  instance: FastifyInstance;
  schemas: RouteSchemas;
  replies: Replies | undefined;
  /** That of the answer to bad input, if it is known to be a problem. */
  problemStatus(): number | undefined;
}

const SCHEMA_KEYS = { query: 'querystring', path: 'params', header: 'headers', cookie: 'cookies' } as const;

const phraseOf = (status: string): string => STATUS_CODES[status] ?? 'Response';

/** @fastify/swagger drops the keywords that stand beside a `$ref`, so the reference goes inside `allOf`. */
const withKeyword = (schema: JsonSchema, more: JsonSchema): JsonSchema => ({
  ...(schema.$ref ? { allOf: [schema] } : schema),
  ...more,
});

/** @fastify/swagger has one `style` for all of a part's parameters, and no `content` for those of a path. */
function asProperties(parameters: OpenApiParameter[]): JsonSchema {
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

export function parametersOf(
  { parts: { body: _, ...parts } }: RouteSchemas,
  writer: OpenApiWriter,
): OpenApiParameter[] {
  // A `oneOf` or a map of headers has no parameters to name, which must not stop the server.
  const named = Object.entries(parts).filter(([part, schema]) => {
    const { root } = planOf(schema);
    const { type } = unwrapField(root);
    const readsOwnKeys = root.delegate && type.kind === 'scalar' && toJsonSchema(schema).properties;
    return 'keys' in type || readsOwnKeys || (type.kind === 'map' && part === 'query');
  });
  return writer.parameters(Object.fromEntries(named), false);
}

/** Our bodies by media type. */
export function bodiesOf({ route, schemas: { parts, bodies } }: Described): [type: string, schema: object][] {
  if (bodies) return [...bodies].flatMap(([type, one]): [string, object][] => (one ? [[type, one]] : []));
  const { body } = parts;
  if (!body) return [];
  const usual = containsFile(planOf(body).root) ? 'multipart/form-data' : 'application/json';
  return ((route.schema as { consumes?: string[] }).consumes ?? [usual]).map((type) => [type, body]);
}

export function requestOf(described: Described, writer: OpenApiWriter): Dictionary {
  const { parts, bodies } = described.schemas;
  const request: Dictionary = {};
  const parameters = parametersOf(described.schemas, writer);
  for (const [location, key] of Object.entries(SCHEMA_KEYS)) {
    const here = parameters.filter((parameter) => parameter.in === location);
    if (here.length > 0) request[key] = asProperties(here);
  }
  const ours = bodiesOf(described);
  if (bodies)
    request.body = { content: Object.fromEntries(ours.map(([type, one]) => [type, { schema: writer.body(one) }])) };
  if (parts.body) request.body = writer.body(parts.body);
  if (parts.body && containsFile(planOf(parts.body).root)) request.consumes = ours.map(([type]) => type);
  return request;
}

/** The route's answers that have something of ours, as they were written, with what later hooks have added. */
export function answersOf({ route, replies }: Described): [status: string, written: unknown, added: Dictionary][] {
  const restored = (written: unknown): unknown => {
    if (!hasContent(written)) return written;
    const content = Object.entries(written.content).map(([type, media]) => {
      const [schema = media.schema, added] = replies?.behind(media.schema) ?? [];
      return [added?.[WRITTEN_AS] ?? type, { ...media, schema }];
    });
    return { ...written, content: Object.fromEntries(content) };
  };
  return Object.entries(isRecord(route.schema?.response) ? route.schema.response : {}).flatMap(([status, one]) => {
    const [written, added] = replies?.behind(one) ?? [restored(one), {}];
    return isOurAnswer(written) ? [[status, written, added]] : [];
  });
}

/** OpenAPI's response object for one of those. */
export function responseObjectOf(
  [status, written, added]: ReturnType<typeof answersOf>[number],
  writer: OpenApiWriter,
): Dictionary {
  const isPlainSchema = hasOurHeaders(written) && !hasContent(written) && !isOurSchema(written);
  const { headers, description, ...plain } = isPlainSchema ? written : { ...added };
  const { content, ...answer } = toAnswer(isPlainSchema ? (plain.type === 'null' ? null : plain) : written);
  const whole = { description: description as string | undefined, headers, ...answer, content };
  return writer.responseObject(whole, phraseOf(status), (schema) =>
    isOurSchema(schema) ? writer.responseSchema(schema) : schema,
  );
}

/** The same as @fastify/swagger takes it. Swagger 2.0 has no `content`, so a lone schema stays one. */
export function responseOf(answer: ReturnType<typeof answersOf>[number], writer: OpenApiWriter): Dictionary {
  const { headers, content, description } = responseObjectOf(answer, writer);
  const asSchemas = (all: Record<string, Dictionary>): Dictionary =>
    mapValues(all, ({ schema, description }) =>
      withKeyword({ ...(schema as JsonSchema) }, description ? { description } : {}),
    );
  const own = headers ? { headers: asSchemas(headers as Record<string, Dictionary>) } : {};
  if (hasContent(answer[1])) return { description, ...own, content };
  const schema = (content as Record<string, { schema: JsonSchema }> | undefined)?.['application/json']?.schema ?? {
    type: 'null',
  };
  const key = schema.$ref || schema.description !== undefined ? 'description' : 'x-response-description';
  return { [key]: description, ...own, ...schema };
}
