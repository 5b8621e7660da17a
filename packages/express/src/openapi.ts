import { type OpenApiOperation, toOpenApi } from '@paramcast/core';
import type { OpenApiParameter } from '@paramcast/core/internal';
import { namesIn } from './route-paths.js';
import { type Cast, findRoutes } from './routes.js';

/** The `paths` of an OpenAPI 3.1 document: an operation for each path and method. */
export type OpenApiPaths = Record<string, Record<string, OpenApiOperation & { [field: string]: unknown }>>;

type Body = OpenApiOperation['requestBody'];

/** Every cast reads the original input, so all of them hold. */
function bothOf(one: Body, other: Body): Body {
  if (!one || !other) return one ?? other;
  const content = Object.entries(other.content).map(([type, media]) => {
    const earlier = one.content[type]?.schema;
    const isNew = earlier && JSON.stringify(earlier) !== JSON.stringify(media.schema);
    return [type, isNew ? { ...media, schema: { allOf: [earlier, media.schema] } } : media];
  });
  return { required: one.required || other.required, content: Object.fromEntries(content) };
}

const keyOf = ({ in: place, name }: OpenApiParameter): string =>
  `${place} ${place === 'header' ? name.toLowerCase() : name}`;

function operationOf(path: string, casts: Cast[]): OpenApiPaths[string][string] {
  const inPath = namesIn(path);
  const parameters = new Map<string, OpenApiParameter>();
  const add = (parameter: OpenApiParameter): void => {
    const required = parameter.required || parameters.get(keyOf(parameter))?.required;
    const isElsewhere = parameter.in === 'path' && !inPath.includes(parameter.name);
    if (!isElsewhere) parameters.set(keyOf(parameter), { ...parameter, ...(required && { required }) });
  };
  for (const name of inPath) add({ name, in: 'path', required: true, schema: { type: 'string' } });

  const [more, responses, ownResponses] = [{}, {}, {}];
  let requestBody: Body;
  for (const { parts, options, names } of casts) {
    const { status = 400, onError, openapi = {} } = options;
    const described = toOpenApi(parts);
    for (const parameter of described.parameters) {
      add(parameter.in === 'path' ? { ...parameter, name: names?.get(parameter.name) ?? parameter.name } : parameter);
    }
    for (const parameter of (openapi.parameters ?? []) as OpenApiParameter[]) {
      parameters.set(parameter.name ? keyOf(parameter) : JSON.stringify(parameter), parameter);
    }
    requestBody = bothOf(requestBody, described.requestBody);
    // What `onError` answers is not known.
    const { description, content } = described.responses[400]!;
    Object.assign(responses, { [status]: onError ? { description } : { description, content } });
    Object.assign(ownResponses, openapi.responses);
    Object.assign(more, openapi);
  }
  return {
    ...(requestBody && { requestBody }),
    ...more,
    parameters: [...parameters.values()],
    responses: { ...responses, ...ownResponses },
  };
}

/**
 * Describes every route that has a `castParams`. Express does not keep mount paths, so the keys give them. Routers that
 * share a path go in a list.
 * @example openApiPaths({ '/': app, '/shops/:shop': shopRouter })
 */
export function openApiPaths(mounts: Record<string, object | readonly object[]>): OpenApiPaths {
  const byPath: Record<string, Record<string, Cast[]>> = {};
  for (const { path, method, casts } of findRoutes(mounts)) ((byPath[path] ??= {})[method] ??= []).push(...casts);
  const operationsAt = (path: string): OpenApiPaths[string] =>
    Object.fromEntries(Object.entries(byPath[path]!).map(([method, casts]) => [method, operationOf(path, casts)]));
  return Object.fromEntries(Object.keys(byPath).map((path) => [path, operationsAt(path)]));
}
