import { STATUS_CODES } from 'node:http';
import { type OpenApiOperation, SchemaError } from '@paramcast/core';
import { type Dictionary, type OpenApiParameter, type OpenApiWriter, toResponseSpec } from '@paramcast/core/internal';
import { asPattern } from './route-paths.js';
import type { Route, RouteCast } from './routes.js';

// Joins all the casts that run for a route into one operation.

export type Operation = OpenApiOperation & { [field: string]: unknown };

type Body = OpenApiOperation['requestBody'];

/** Merges the bodies of two casts. Each cast reads the original input, so a body must satisfy both. */
function mergeBodies(first: Body, second: Body): Body {
  if (!first || !second) return first ?? second;
  const content = Object.entries(second.content).map(([type, media]) => {
    const earlier = first.content[type]?.schema;
    const isNew = earlier && JSON.stringify(earlier) !== JSON.stringify(media.schema);
    return [type, isNew ? { ...media, schema: { allOf: [earlier, media.schema] } } : media];
  });
  return { required: first.required || second.required, content: Object.fromEntries(content) };
}

const keyOf = ({ in: location, name }: OpenApiParameter): string =>
  `${location} ${location === 'header' ? name.toLowerCase() : name}`;

/**
 * `pathNames` are the path parameters' names in the document. A cast in `app.use('/:shop')` may use other names, so its
 * parameters are renamed by position.
 */
function parametersOf(casts: RouteCast[], pathNames: string[], writer: OpenApiWriter): OpenApiParameter[] {
  const parameters = new Map<string, OpenApiParameter>();
  const add = (parameter: OpenApiParameter): void => {
    const required = parameter.required || parameters.get(keyOf(parameter))?.required;
    parameters.set(keyOf(parameter), { ...parameter, ...(required && { required }) });
  };
  for (const name of pathNames) add({ name, in: 'path', required: true, schema: { type: 'string' } });
  for (const { parts, options, positions } of casts) {
    const renamed = (parameter: OpenApiParameter): OpenApiParameter | [] => {
      if (parameter.in !== 'path') return parameter;
      const name = pathNames[positions.get(parameter.name) ?? pathNames.indexOf(parameter.name)];
      return name === undefined ? [] : { ...parameter, name };
    };
    writer.parameters(parts).flatMap(renamed).forEach(add);
    for (const parameter of ((options.openapi?.parameters ?? []) as OpenApiParameter[]).flatMap(renamed)) {
      parameters.set(parameter.name ? keyOf(parameter) : JSON.stringify(parameter), parameter);
    }
  }
  return [...parameters.values()];
}

function responsesOf(casts: RouteCast[], writer: OpenApiWriter): Operation['responses'] {
  const responses: Record<string, Dictionary> = {};
  const add = (status: string | number, response: Dictionary): void => {
    const earlier = responses[status];
    const content = earlier?.content && response.content && { content: { ...earlier.content, ...response.content } };
    responses[status] = { ...response, ...earlier, ...(content as object) };
  };
  for (const { parts, options } of casts) {
    // A `castParams` with no parts never rejects a request.
    if (Object.keys(parts).length === 0 && options.responses) continue;
    const { status = 400, onError } = options;
    const { description, content } = writer.problem();
    // The body that `onError` sends is not known.
    add(status, onError ? { description } : { description, content });
  }
  for (const [status, written] of casts.flatMap(({ options }) => Object.entries(options.responses ?? {}))) {
    const spec = toResponseSpec(written);
    const key = status.replace('xx', 'XX');
    add(key, writer.responseObject(spec, STATUS_CODES[status] ?? 'Response'));
    if (spec.description !== undefined) responses[key]!.description = spec.description;
  }
  for (const [status, userResponse] of casts.flatMap(({ options }) =>
    Object.entries(options.openapi?.responses ?? {}),
  )) {
    const addsToSchema =
      !('$ref' in userResponse) && casts.some(({ options }) => Object.hasOwn(options.responses ?? {}, status));
    responses[status] = { ...(addsToSchema && responses[status]), ...userResponse };
  }
  // OpenAPI 3.0 and code generators require at least one response.
  if (Object.keys(responses).length === 0) responses.default = { description: 'Response' };
  return responses as Operation['responses'];
}

function buildOperation(routes: Route[], pathNames: string[], writer: OpenApiWriter): Operation {
  const casts = routes.flatMap((route) => route.casts);
  const parsed = routes.flatMap((route) => route.parsedTypes);
  const requestBody = casts.reduce<Body>(
    (earlier, { parts }) => mergeBodies(earlier, parts.body && writer.requestBody(parts.body, parsed)),
    undefined,
  );
  return {
    ...(requestBody && { requestBody }),
    ...Object.assign({}, ...casts.map(({ options }) => options.openapi)),
    parameters: parametersOf(casts, pathNames, writer),
    responses: responsesOf(casts, writer),
  };
}

/** Returns the operation for routes that share a path and method. A `SchemaError` gets the route's name. */
export function operationOf(routes: Route[], pathNames: string[], writer: OpenApiWriter): Operation {
  try {
    return buildOperation(routes, pathNames, writer);
  } catch (error) {
    const { method, template } = routes[0]!;
    if (error instanceof SchemaError) error.message += ` (in ${method.toUpperCase()} ${asPattern(template)})`;
    throw error;
  }
}
