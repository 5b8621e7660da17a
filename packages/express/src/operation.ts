import { STATUS_CODES } from 'node:http';
import { type OpenApiOperation, SchemaError } from '@paramcast/core';
import { type Dictionary, type OpenApiParameter, type OpenApiWriter, toAnswer } from '@paramcast/core/internal';
import { asPattern } from './route-paths.js';
import type { PlacedCast, Route } from './routes.js';

// Joins all the casts that run for a route into one operation.

export type Operation = OpenApiOperation & { [field: string]: unknown };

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

/** `inPath` has the names of the path's parameters. A cast may know them by others. */
function parametersOf(casts: PlacedCast[], inPath: string[], writer: OpenApiWriter): OpenApiParameter[] {
  const parameters = new Map<string, OpenApiParameter>();
  const add = (parameter: OpenApiParameter): void => {
    const required = parameter.required || parameters.get(keyOf(parameter))?.required;
    parameters.set(keyOf(parameter), { ...parameter, ...(required && { required }) });
  };
  for (const name of inPath) add({ name, in: 'path', required: true, schema: { type: 'string' } });
  for (const { parts, options, positions } of casts) {
    const renamed = (parameter: OpenApiParameter): OpenApiParameter | [] => {
      if (parameter.in !== 'path') return parameter;
      const name = inPath[positions.get(parameter.name) ?? inPath.indexOf(parameter.name)];
      return name === undefined ? [] : { ...parameter, name };
    };
    writer.parameters(parts).flatMap(renamed).forEach(add);
    for (const parameter of ((options.openapi?.parameters ?? []) as OpenApiParameter[]).flatMap(renamed)) {
      parameters.set(parameter.name ? keyOf(parameter) : JSON.stringify(parameter), parameter);
    }
  }
  return [...parameters.values()];
}

function responsesOf(casts: PlacedCast[], writer: OpenApiWriter): Operation['responses'] {
  const responses: Record<string, Dictionary> = {};
  const add = (status: string | number, response: Dictionary): void => {
    const earlier = responses[status];
    const content = earlier?.content && response.content && { content: { ...earlier.content, ...response.content } };
    responses[status] = { ...response, ...earlier, ...(content as object) };
  };
  for (const { parts, options } of casts) {
    // With no part to cast, no input is bad.
    if (Object.keys(parts).length === 0 && options.responses) continue;
    const { status = 400, onError } = options;
    const { description, content } = writer.problem();
    // What `onError` answers is not known.
    add(status, onError ? { description } : { description, content });
  }
  for (const [status, written] of casts.flatMap(({ options }) => Object.entries(options.responses ?? {}))) {
    const answer = toAnswer(written);
    const key = status.replace('xx', 'XX');
    add(key, writer.responseObject(answer, STATUS_CODES[status] ?? 'Response'));
    if (answer.description !== undefined) responses[key]!.description = answer.description;
  }
  for (const [status, own] of casts.flatMap(({ options }) => Object.entries(options.openapi?.responses ?? {}))) {
    const addsToSchema =
      !('$ref' in own) && casts.some(({ options }) => Object.hasOwn(options.responses ?? {}, status));
    responses[status] = { ...(addsToSchema && responses[status]), ...own };
  }
  // OpenAPI 3.0 asks for at least one, and generators do too.
  if (Object.keys(responses).length === 0) responses.default = { description: 'Response' };
  return responses as Operation['responses'];
}

function describe(routes: Route[], inPath: string[], writer: OpenApiWriter): Operation {
  const casts = routes.flatMap((route) => route.casts);
  const parsed = routes.flatMap((route) => route.parsed);
  const requestBody = casts.reduce<Body>(
    (earlier, { parts }) => bothOf(earlier, parts.body && writer.requestBody(parts.body, parsed)),
    undefined,
  );
  return {
    ...(requestBody && { requestBody }),
    ...Object.assign({}, ...casts.map(({ options }) => options.openapi)),
    parameters: parametersOf(casts, inPath, writer),
    responses: responsesOf(casts, writer),
  };
}

/** `routes` have one path and method. */
export function operationOf(routes: Route[], inPath: string[], writer: OpenApiWriter): Operation {
  try {
    return describe(routes, inPath, writer);
  } catch (error) {
    const { method, template } = routes[0]!;
    if (error instanceof SchemaError) error.message += ` (in ${method.toUpperCase()} ${asPattern(template)})`;
    throw error;
  }
}
