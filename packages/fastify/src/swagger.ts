import { type JsonSchema, toJsonSchema, toOpenApi } from '@paramcast/core';
import { isRecord, type Parts } from '@paramcast/core/internal';

// @fastify/swagger reads a route's `schema` as JSON Schema, for whichever OpenAPI version it was set to.

/** 3.0 and 3.1 spell an exclusive bound differently, so it is given as the plain bound. */
function forAnyVersion(schema: object): JsonSchema {
  const text = JSON.stringify(toJsonSchema(schema, { target: 'openapi-3.0' }), (key, value) =>
    /^exclusiveM..imum$/.test(key) && value === true ? undefined : value,
  );
  return JSON.parse(text);
}

type Parameter = [name: string, schema: JsonSchema, isRequired: boolean];

function propertiesOf(schema: JsonSchema): Parameter[] {
  const required = (schema.required ?? []) as string[];
  return Object.entries((schema.properties ?? {}) as Record<string, JsonSchema>).map(([name, property]) => [
    name,
    property,
    required.includes(name),
  ]);
}

/** The plugin has no `style` for one parameter, so a nested object is given as its bracket keys. */
function inBrackets([name, schema, isRequired]: Parameter): Parameter[] {
  if (!isRecord(schema.properties)) return [[name, schema, isRequired]];
  return propertiesOf(schema).flatMap(([key, inner, isNeeded]) =>
    inBrackets([`${name}[${key}]`, inner, isRequired && isNeeded]),
  );
}

function parameters(part: Exclude<keyof Parts, 'body'>, schema: object): JsonSchema {
  const described = forAnyVersion(schema);
  const found = ((described.oneOf ?? [described]) as JsonSchema[]).flatMap(propertiesOf);
  if (found.length === 0) return { type: 'object', properties: {} };
  const all = toOpenApi({ [part]: schema }).parameters.flatMap(({ name, required = false, content }): Parameter[] => {
    const choices = found.filter(([key]) => key === name).map(([, property]) => property);
    const property = choices.length > 1 ? { anyOf: choices } : choices[0]!;
    return content
      ? [[name, { ...property, 'x-consume': 'application/json' }, required]]
      : inBrackets([name, property, required]);
  });
  return {
    type: 'object',
    properties: Object.fromEntries(all.map(([name, property]) => [name, property])),
    required: all.filter(([, , isRequired]) => isRequired).map(([name]) => name),
  };
}

/** A route's `schema` with our parts put back as JSON Schema, and the answer to bad input. */
export function documented(
  schema: Record<string, unknown>,
  parts: Parts,
  status: number | undefined,
): Record<string, unknown> {
  const { body, ...others } = parts;
  const described = { ...schema };
  for (const [part, partSchema] of Object.entries(others)) {
    described[part === 'query' ? 'querystring' : part] = parameters(part as keyof typeof others, partSchema);
  }
  const { requestBody, responses } = toOpenApi(body ? { body } : {});
  if (body) described.body = forAnyVersion(body);
  if (requestBody?.content['multipart/form-data']) described.consumes ??= ['multipart/form-data'];
  if (status !== undefined) {
    const own = schema.response ?? { 200: { description: 'Default Response', type: 'null' } };
    described.response = { [status]: responses[400], ...own };
  }
  return described;
}
