import type { JsonSchema, OpenApiOperation } from '@paramcast/core';
import {
  groupBy,
  isRecord,
  mergeComponents,
  OpenApiWriter,
  throwSchemaError,
  uniqueName,
  withDefinitions,
} from '@paramcast/core/internal';
import { operationOf } from './operation.js';
import { fillTemplate, parameterNamesOf } from './route-paths.js';
import { findRoutes, type Mounts, type Route } from './routes.js';

/** The `paths` of an OpenAPI 3.1 document: an operation for each path and method. */
export type OpenApiPaths = Record<string, Record<string, OpenApiOperation & { [field: string]: unknown }>>;

/** The fields that you supply for a document. Only `info` is required. */
export interface OpenApiBase {
  /** The API's title and version. */
  info: { title: string; version: string; [field: string]: unknown };
  /** Paths of your own. Where a route has the same path and method, your fields override those of its operation. */
  paths?: Record<string, object>;
  /** Components of your own, such as `securitySchemes`. The named schemas are added to them. */
  components?: { schemas?: Record<string, object>; [kind: string]: unknown };
  [field: string]: unknown;
}

/** A whole OpenAPI document. */
export interface OpenApiDocument extends OpenApiBase {
  /** The version of OpenAPI. */
  openapi: string;
  /** An operation for each path and method. */
  paths: OpenApiPaths;
  /** The named schemas, beside your own components. */
  components: { schemas: Record<string, JsonSchema>; [kind: string]: unknown };
}

/**
 * Returns a function that makes names unique: `id` the first time, and `id` with a number after that. A numbered name
 * avoids those in `wanted`, which are all the names that will be requested.
 */
function nameDeduplicator(wanted: unknown[]): (name: string) => string {
  const used = new Set<string>();
  return (name) => {
    const unique = uniqueName(
      name,
      (candidate) => used.has(candidate) || (candidate !== name && wanted.includes(candidate)),
    );
    used.add(unique);
    return unique;
  };
}

function pathsOf(mounts: Mounts, writer: OpenApiWriter): OpenApiPaths {
  const paths: OpenApiPaths = {};
  // To OpenAPI, templates that differ only in the names of their parameters are one path.
  const withoutParameterNames = ({ template }: Route): string =>
    fillTemplate(template, parameterNamesOf(template).fill('{}'));
  for (const routes of groupBy(findRoutes(mounts), withoutParameterNames)) {
    const { template } = routes[0]!;
    const names = parameterNamesOf(template).map(nameDeduplicator(parameterNamesOf(template)));
    const operations = groupBy(routes, ({ method }) => method).map((sameMethod) => [
      sameMethod[0]!.method,
      operationOf(sameMethod, names, writer),
    ]);
    const inBraces = names.map((name) => `{${name}}`);
    paths[fillTemplate(template, inBraces) || '/'] = Object.fromEntries(operations);
  }
  const identified = Object.values(paths)
    .flatMap(Object.values)
    .filter(({ operationId }) => operationId !== undefined);
  const deduplicate = nameDeduplicator(identified.map(({ operationId }) => operationId));
  for (const operation of identified) operation.operationId = deduplicate(operation.operationId);
  return paths;
}

/**
 * Describes every route that has a `castParams`, with each schema in place. Express does not keep mount paths, so the
 * keys give them. Routers that share a path go in a list.
 * @example openApiPaths({ '/': app, '/shops/:shop': shopRouter })
 */
export function openApiPaths(mounts: Record<string, object | readonly object[]>): OpenApiPaths {
  return pathsOf(mounts, new OpenApiWriter(false));
}

/**
 * A whole document, in which each schema with an `id` is a component. It is OpenAPI 3.1, unless `base.openapi` says 3.0.
 * `mounts` is as for `openApiPaths`.
 * @example openApiDocument({ '/': app }, { info: { title: 'Shop', version: '1' } })
 */
export function openApiDocument(
  mounts: Record<string, object | readonly object[]>,
  base: OpenApiBase,
): OpenApiDocument {
  if (!isRecord(base?.info))
    throwSchemaError('', 'openApiDocument needs a base, as in { info: { title: "Shop", version: "1" } }');
  const target = String(base.openapi).startsWith('3.0') ? 'openapi-3.0' : 'draft-2020-12';
  const [paths, schemas] = withDefinitions(pathsOf(mounts, new OpenApiWriter(true, target)), 'components/schemas');
  for (const [path, item] of Object.entries(base.paths ?? {})) {
    const pathItem = (paths[path] ??= {});
    for (const [field, own] of Object.entries(item))
      pathItem[field] = pathItem[field] ? { ...pathItem[field], ...own } : own;
  }
  const components = { ...base.components, schemas: mergeComponents(schemas, base.components?.schemas) };
  return { openapi: '3.1.0', ...base, paths, components };
}
