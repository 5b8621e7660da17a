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
import { fill, namesIn } from './route-paths.js';
import { findRoutes, type Mounts, type Route } from './routes.js';

/** The `paths` of an OpenAPI 3.1 document: an operation for each path and method. */
export type OpenApiPaths = Record<string, Record<string, OpenApiOperation & { [field: string]: unknown }>>;

/** What you give of a document: `info`, and any other of its fields. */
export interface OpenApiBase {
  /** The API's title and version. */
  info: { title: string; version: string; [field: string]: unknown };
  /** Paths of your own. Where a route has the same path and method, its operation is laid under yours. */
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

/** Gives a function that gives each name once, and a number after it from then on. `wanted` are those that will be asked for. */
function uniqueAmong(wanted: unknown[]): (name: string) => string {
  const given = new Set<string>();
  return (name) => {
    const unique = uniqueName(name, (one) => given.has(one) || (one !== name && wanted.includes(one)));
    given.add(unique);
    return unique;
  };
}

function pathsOf(mounts: Mounts, writer: OpenApiWriter): OpenApiPaths {
  const paths: OpenApiPaths = {};
  // To OpenAPI, templates that differ only in the names of their parameters are one path.
  const outlineOf = ({ template }: Route): string => fill(template, namesIn(template).fill('{}'));
  for (const routes of groupBy(findRoutes(mounts), outlineOf)) {
    const { template } = routes[0]!;
    const names = namesIn(template).map(uniqueAmong(namesIn(template)));
    const operations = groupBy(routes, ({ method }) => method).map((same) => [
      same[0]!.method,
      operationOf(same, names, writer),
    ]);
    const inBraces = names.map((name) => `{${name}}`);
    paths[fill(template, inBraces) || '/'] = Object.fromEntries(operations);
  }
  const identified = Object.values(paths)
    .flatMap(Object.values)
    .filter(({ operationId }) => operationId !== undefined);
  const once = uniqueAmong(identified.map(({ operationId }) => operationId));
  for (const operation of identified) operation.operationId = once(operation.operationId);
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
    const here = (paths[path] ??= {});
    for (const [field, own] of Object.entries(item)) here[field] = here[field] ? { ...here[field], ...own } : own;
  }
  const components = { ...base.components, schemas: mergeComponents(schemas, base.components?.schemas) };
  return { openapi: '3.1.0', ...base, paths, components };
}
