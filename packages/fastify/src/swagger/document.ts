import type { JsonSchema } from '@paramcast/core';
import {
  Definition,
  type Dictionary,
  isRecord,
  mergeComponents,
  type OpenApiWriter,
  withDefinitions,
} from '@paramcast/core/internal';
import { mapValues } from '../replies.js';
import { bodiesOf, declaredResponsesOf, type RouteInfo, responseObjectOf, routeParametersOf } from './route-schema.js';
import { convertComponent, convertOperation, SWAGGER_2 } from './versions.js';

// Finishes a document in which @fastify/swagger has put all the routes. Only then is it known which of ours are in it,
// and so which components it needs and what they are called.

/** @fastify/swagger copies this key from a route's `schema` to its operation, which tells us whose that is. */
export const ROUTE_NUMBER = 'x-paramcast-route';

const PLACEHOLDER = /^#\/components\/schemas\/paramcast-(\d+)$/;

/** What @fastify/swagger hands to a route's `swaggerTransform`: one of the two. */
export interface Documents {
  openapiObject?: {
    openapi: string;
    paths: Record<string, Dictionary>;
    components: { schemas: Record<string, object> };
  };
  swaggerObject?: { paths: Record<string, Dictionary>; definitions: Record<string, object> };
}

interface Operation extends Dictionary {
  parameters?: Dictionary[];
  requestBody?: Dictionary;
  responses: Record<string, Dictionary>;
}

/** What is ours in a route, as OpenAPI 3 has it. */
interface OperationParts {
  parameters: Dictionary[];
  body: Dictionary | undefined;
  responses: Record<string, Dictionary>;
}

/** The order in which @fastify/swagger lists parameters. */
const rankOf = (parameter: Dictionary): number =>
  ['query', 'body', 'path', 'header', 'cookie'].indexOf(parameter.in as string);

/** The routes of one server that are in its documents. */
export class RouteRegistry {
  private readonly definitions = new Map<number, Definition>();
  private readonly routes: { info: RouteInfo; buildParts: () => OperationParts; isInRouteSchema: boolean }[] = [];
  private readonly finished = new WeakSet<object>();

  constructor(readonly writer: OpenApiWriter) {}

  /** A copy as plain JSON, with placeholders for the names of components. */
  withPlaceholders<Value>(value: Value): Value {
    const { definitions } = this;
    const text = JSON.stringify(value, function (this: Dictionary, key, inner) {
      const definition = this[key];
      if (!(definition instanceof Definition)) return inner;
      definitions.set(definition.serial, definition);
      return `#/components/schemas/paramcast-${definition.serial}`;
    });
    return JSON.parse(text);
  }

  /** Gives the route's number, from 1. Unless our parts are shown to @fastify/swagger, they are written into its operation here. */
  add(info: RouteInfo, isInRouteSchema: boolean): number {
    const { writer } = this;
    const responses = declaredResponsesOf(info);
    const bodies = bodiesOf(info);
    const buildParts = (): OperationParts => ({
      parameters: routeParametersOf(info.schemas, writer).map((parameter) => ({ ...parameter })),
      body: bodies[0] && {
        content: Object.fromEntries(bodies.map(([type, item]) => [type, { schema: writer.body(item) }])),
      },
      responses: Object.fromEntries(
        responses.map((response) => [response[0].replace('xx', 'XX'), responseObjectOf(response, writer)]),
      ),
    });
    return this.routes.push({ info, buildParts, isInRouteSchema });
  }

  private mergeIntoOperation(
    operation: Operation,
    { parameters, body, responses }: OperationParts,
    path: string,
    isSwagger2: boolean,
  ): void {
    const isReplaced = (existing: Dictionary): boolean =>
      parameters.some((item) => item.in === existing.in && (item.in !== 'path' || item.name === existing.name)) ||
      (existing.in === 'path' && !path.includes(`{${existing.name}}`));
    const kept = (operation.parameters ?? []).filter((item) => !isReplaced(item));
    const added = isSwagger2
      ? [...parameters.map(SWAGGER_2.parameter), ...(body ? [SWAGGER_2.body(body)] : [])]
      : parameters;
    if (kept.length + added.length > 0)
      operation.parameters = [...kept, ...added].sort((item, right) => rankOf(item) - rankOf(right));
    if (body && !isSwagger2) {
      const content = { ...(operation.requestBody?.content as object), ...(body.content as object) };
      operation.requestBody = { ...operation.requestBody, content };
    }
    const isOnlyDefault =
      Object.keys(responses).length > 0 && operation.responses[200]?.description === 'Default Response';
    if (isOnlyDefault && !operation.responses[200]!.content && !operation.responses[200]!.schema)
      delete operation.responses[200];
    Object.assign(operation.responses, isSwagger2 ? mapValues(responses, SWAGGER_2.response) : responses);
  }

  /** Adds to one of our operations what @fastify/swagger has no way to say. */
  private completeOperation(operation: Operation, path: string, isSwagger2: boolean): void {
    // Of a HEAD route that has an `operationId`, it keeps a copy that was made before we could describe the route.
    const isHeadOf = ({ route }: RouteInfo): boolean =>
      route.method === 'HEAD' && `${(route.schema as Dictionary).operationId}-head` === operation.operationId;
    const numbered = this.routes[(operation[ROUTE_NUMBER] as number) - 1];
    const found = numbered ?? (operation.operationId ? this.routes.find(({ info }) => isHeadOf(info)) : undefined);
    if (found === undefined) return;
    const { info, buildParts, isInRouteSchema } = found;
    if (!numbered || !isInRouteSchema)
      this.mergeIntoOperation(operation, this.withPlaceholders(buildParts()), path, isSwagger2);
    operation[ROUTE_NUMBER] = true;
    if (isSwagger2) return;

    const bodies = bodiesOf(info);
    if (operation.requestBody && bodies.length > 0)
      operation.requestBody.required = bodies.every(([, body]) => this.writer.isBodyRequired(body));
    const status = info.problemStatus();
    // An app's `transform` that has taken the answer to bad input away is respected.
    if (status === undefined || (numbered && isInRouteSchema && !operation.responses[status])) return;
    const problem = this.withPlaceholders(this.writer.problem());
    const added = operation.responses[status];
    operation.responses[status] = {
      ...problem,
      ...added,
      content: { ...problem.content, ...(added?.content as object) },
    };
  }

  finish({ openapiObject, swaggerObject }: Documents): void {
    const document = (openapiObject ?? swaggerObject)!;
    if (this.finished.has(document)) return;
    this.finished.add(document);
    const { paths } = document;
    const version = openapiObject?.openapi;

    const buildParts: [item: Dictionary, method: string, operation: unknown][] = [];
    for (const [path, item] of Object.entries(paths)) {
      for (const [method, original] of Object.entries(item)) {
        if (!isRecord(original) || !isRecord(original.responses)) continue;
        // The methods of one route share one operation.
        const operation = JSON.parse(JSON.stringify(original)) as Operation;
        this.completeOperation(operation, path, version === undefined);
        const { [ROUTE_NUMBER]: isParamcastRoute, ...unmarked } = operation;
        const text = JSON.stringify(convertOperation(version, unmarked));
        const revive = (_: string, value: unknown): unknown =>
          (typeof value === 'string' && this.definitions.get(Number(PLACEHOLDER.exec(value)?.[1]))) || value;
        if (isParamcastRoute || text.includes('/schemas/paramcast-'))
          buildParts.push([item, method, JSON.parse(text, revive)]);
      }
    }
    const [operations, named] = withDefinitions(
      buildParts.map(([, , operation]) => operation),
      version ? 'components/schemas' : 'definitions',
    );
    for (const [index, [item, method]] of buildParts.entries()) item[method] = operations[index];
    const components = mapValues(named, (schema) => convertComponent(version, schema)) as Record<string, JsonSchema>;
    if (openapiObject) openapiObject.components.schemas = mergeComponents(components, openapiObject.components.schemas);
    else swaggerObject!.definitions = mergeComponents(components, swaggerObject!.definitions);
  }
}
