import type { JsonSchema } from '@paramcast/core';
import {
  Definition,
  type Dictionary,
  isRecord,
  mergeComponents,
  type OpenApiWriter,
  withDefinitions,
} from '@paramcast/core/internal';
import { mapValues } from '../responses.js';
import { bodiesOf, declaredResponsesOf, type RouteInfo, responseObjectOf, routeParametersOf } from './route-schema.js';
import { convertComponent, convertOperation, SWAGGER_2 } from './versions.js';

// Finishes a document after @fastify/swagger has added all the routes. Only then is it known which paramcast routes the
// document contains, and so which components it needs and what their names are.

/** Identifies an operation's route. @fastify/swagger copies `x-` keys from a route's `schema` to its operation. */
export const ROUTE_NUMBER = 'x-paramcast-route';

const PLACEHOLDER = /^#\/components\/schemas\/paramcast-(\d+)$/;

/** The argument of a route's `swaggerTransform`. It has one of the two documents. */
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

/** The parts of an operation that paramcast describes, in OpenAPI 3 form. */
interface OperationParts {
  parameters: Dictionary[];
  body: Dictionary | undefined;
  responses: Record<string, Dictionary>;
}

/** The order in which @fastify/swagger lists parameters. */
const rankOf = (parameter: Dictionary): number =>
  ['query', 'body', 'path', 'header', 'cookie'].indexOf(parameter.in as string);

/** Records the paramcast routes of one server, and completes their operations in each document. */
export class RouteRegistry {
  private readonly definitions = new Map<number, Definition>();
  private readonly routes: { info: RouteInfo; buildParts: () => OperationParts; isInRouteSchema: boolean }[] = [];
  private readonly finished = new WeakSet<object>();

  constructor(readonly writer: OpenApiWriter) {}

  /** Returns a plain JSON copy, with a placeholder such as `#/components/schemas/paramcast-7` for each `Definition`. */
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

  /**
   * Records a route and returns its number, counting from 1. `isInRouteSchema` is false if paramcast's parts could not
   * be put in the route's `schema`, so that `finish` has to add them to the operation.
   */
  add(info: RouteInfo, isInRouteSchema: boolean): number {
    const { writer } = this;
    const responses = declaredResponsesOf(info);
    const bodies = bodiesOf(info);
    const buildParts = (): OperationParts => ({
      parameters: routeParametersOf(info.schemas, writer).map((parameter) => ({ ...parameter })),
      body: bodies[0] && {
        content: Object.fromEntries(bodies.map(([type, body]) => [type, { schema: writer.body(body) }])),
      },
      responses: Object.fromEntries(
        responses.map((response) => [response[0].replace('xx', 'XX'), responseObjectOf(response, writer)]),
      ),
    });
    return this.routes.push({ info, buildParts, isInRouteSchema });
  }

  /** Adds paramcast's parameters, body and responses to an operation that @fastify/swagger wrote without them. */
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
      operation.parameters = [...kept, ...added].sort((left, right) => rankOf(left) - rankOf(right));
    if (body && !isSwagger2) {
      const content = { ...(operation.requestBody?.content as object), ...(body.content as object) };
      operation.requestBody = { ...operation.requestBody, content };
    }
    // @fastify/swagger invents a 200 "Default Response" for a route with no responses. The real ones replace it.
    const isOnlyDefault =
      Object.keys(responses).length > 0 && operation.responses[200]?.description === 'Default Response';
    if (isOnlyDefault && !operation.responses[200]!.content && !operation.responses[200]!.schema)
      delete operation.responses[200];
    Object.assign(operation.responses, isSwagger2 ? mapValues(responses, SWAGGER_2.response) : responses);
  }

  /**
   * Completes a paramcast route's operation, and returns `false` for any other. It adds the parts that were not in the
   * route's `schema`, whether the body is required, and the `application/problem+json` response to bad input.
   */
  private completeOperation(operation: Operation, path: string, isSwagger2: boolean): boolean {
    // @fastify/swagger copies a HEAD route that has an `operationId` before it gets its `ROUTE_NUMBER`, so it is found
    // by that id.
    const isHeadOf = ({ route }: RouteInfo): boolean =>
      route.method === 'HEAD' && `${(route.schema as Dictionary).operationId}-head` === operation.operationId;
    const numbered = this.routes[(operation[ROUTE_NUMBER] as number) - 1];
    const found = numbered ?? (operation.operationId ? this.routes.find(({ info }) => isHeadOf(info)) : undefined);
    if (found === undefined) return false;
    const { info, buildParts, isInRouteSchema } = found;
    if (!numbered || !isInRouteSchema)
      this.mergeIntoOperation(operation, this.withPlaceholders(buildParts()), path, isSwagger2);
    if (isSwagger2) return true;

    const bodies = bodiesOf(info);
    if (operation.requestBody && bodies.length > 0)
      operation.requestBody.required = bodies.every(([, body]) => this.writer.isBodyRequired(body));
    const status = info.problemStatus();
    // If the app's `transform` has removed the response to bad input, do not add it again.
    if (status === undefined || (numbered && isInRouteSchema && !operation.responses[status])) return true;
    const problem = this.withPlaceholders(this.writer.problem());
    const existing = operation.responses[status];
    operation.responses[status] = {
      ...problem,
      ...existing,
      content: { ...problem.content, ...(existing?.content as object) },
    };
    return true;
  }

  /** Completes paramcast's operations, replaces the placeholders with real names, and adds the components. */
  finish({ openapiObject, swaggerObject }: Documents): void {
    const document = (openapiObject ?? swaggerObject)!;
    if (this.finished.has(document)) return;
    this.finished.add(document);
    const { paths } = document;
    const version = openapiObject?.openapi;

    const toResolve: [item: Dictionary, method: string, operation: unknown][] = [];
    for (const [path, item] of Object.entries(paths)) {
      for (const [method, original] of Object.entries(item)) {
        if (!isRecord(original) || !isRecord(original.responses)) continue;
        // Copy the operation, since the methods of one route share the same object.
        const operation = JSON.parse(JSON.stringify(original)) as Operation;
        const isParamcastRoute = this.completeOperation(operation, path, version === undefined);
        const { [ROUTE_NUMBER]: _number, ...unmarked } = operation;
        const text = JSON.stringify(convertOperation(version, unmarked));
        const revive = (_: string, value: unknown): unknown =>
          (typeof value === 'string' && this.definitions.get(Number(PLACEHOLDER.exec(value)?.[1]))) || value;
        if (isParamcastRoute || text.includes('/schemas/paramcast-'))
          toResolve.push([item, method, JSON.parse(text, revive)]);
      }
    }
    const [operations, named] = withDefinitions(
      toResolve.map(([, , operation]) => operation),
      version ? 'components/schemas' : 'definitions',
    );
    for (const [index, [item, method]] of toResolve.entries()) item[method] = operations[index];
    const components = mapValues(named, (schema) => convertComponent(version, schema)) as Record<string, JsonSchema>;
    if (openapiObject) openapiObject.components.schemas = mergeComponents(components, openapiObject.components.schemas);
    else swaggerObject!.definitions = mergeComponents(components, swaggerObject!.definitions);
  }
}
