import type { JsonSchema } from '@paramcast/core';
import { besideOwn, type Dictionary, getOwn, mapSchemas } from '@paramcast/core/internal';
import type { FastifyInstance } from 'fastify';

// @fastify/swagger has no way for another plugin to add components under their own names. It does show the document to
// a route's `swaggerTransform`, but then skips the app's `transform`. So it alone is told of one more, hidden route.

type RouteHook = (route: Dictionary) => void;

/** The hooks by which @fastify/swagger learns of an instance's routes. Without one, schemas are written in place. */
export function swaggerHooksOf(instance: FastifyInstance): RouteHook[] {
  const key = Object.getOwnPropertySymbols(instance).find(({ description }) => description === 'fastify.hooks');
  const hooks = (instance as unknown as Record<symbol, { onRoute?: RouteHook[] } | undefined>)[key!]?.onRoute ?? [];
  return hooks.filter((hook) => String(hook).includes('exposeHeadRoute'));
}

interface Documents {
  openapiObject?: { openapi: string; paths: object; components: { schemas: Record<string, object> } };
  swaggerObject?: { paths: object; definitions: Record<string, object> };
}

/** Leaves out those that only hidden routes use. */
function usedIn(paths: object, schemas: Record<string, JsonSchema>): [name: string, schema: JsonSchema][] {
  const namesIn = (value: unknown): string[] =>
    Array.from(
      JSON.stringify(value).matchAll(/"#\/(?:components\/schemas|definitions)\/([\w.-]+)"/g),
      ([, name]) => name!,
    );
  const names = new Set(namesIn(paths));
  for (const name of names) for (const inner of namesIn(getOwn(schemas, name) ?? {})) names.add(inner);
  return Object.entries(schemas).filter(([name]) => names.has(name));
}

/** From OpenAPI 3.0's spellings. */
function inOpenApi31({ nullable, example, ...schema }: JsonSchema): JsonSchema {
  if (nullable && schema.type) schema.type = [schema.type, 'null'];
  if (example !== undefined) schema.examples = [example];
  for (const [bound, exclusive] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ] as const) {
    if (schema[exclusive] !== true) continue;
    schema[exclusive] = schema[bound];
    delete schema[bound];
  }
  return schema;
}

function inSwagger2({ discriminator: _, ...schema }: JsonSchema): JsonSchema {
  return typeof schema.$ref === 'string' ? { $ref: toDefinitions(schema.$ref) } : schema;
}

const toDefinitions = (text: string): string => text.replaceAll('#/components/schemas/', '#/definitions/');

function addTo({ openapiObject, swaggerObject }: Documents, schemas: Record<string, JsonSchema>): void {
  const written = (paths: object, change: (schema: JsonSchema) => JsonSchema): Record<string, JsonSchema> =>
    Object.fromEntries(usedIn(paths, schemas).map(([name, schema]) => [name, mapSchemas(schema, change)]));
  if (openapiObject) {
    const { openapi, paths, components } = openapiObject;
    components.schemas = besideOwn(
      written(paths, openapi.startsWith('3.0') ? (same) => same : inOpenApi31),
      components.schemas,
    );
  } else if (swaggerObject) {
    swaggerObject.paths = JSON.parse(toDefinitions(JSON.stringify(swaggerObject.paths)));
    swaggerObject.definitions = besideOwn(written(swaggerObject.paths, inSwagger2), swaggerObject.definitions);
  }
}

/** Call it once all routes are known, so that the hidden one comes last. */
export function addComponents(hook: RouteHook, schemas: Record<string, JsonSchema>): void {
  const swaggerTransform = (documents: Documents): Dictionary => {
    addTo(documents, schemas);
    return {};
  };
  hook({ method: 'GET', url: '/', schema: { hide: true }, config: { swaggerTransform } });
}
