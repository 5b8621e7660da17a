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
import { answersOf, bodiesOf, type Described, parametersOf, responseObjectOf } from './route-schema.js';
import { componentIn, operationIn, SWAGGER_2 } from './versions.js';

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
interface Ours {
  parameters: Dictionary[];
  body: Dictionary | undefined;
  responses: Record<string, Dictionary>;
}

/** The order in which @fastify/swagger lists parameters. */
const rankOf = (parameter: Dictionary): number =>
  ['query', 'body', 'path', 'header', 'cookie'].indexOf(parameter.in as string);

/** The routes of one server that are in its documents. */
export class Register {
  private readonly definitions = new Map<number, Definition>();
  private readonly routes: { described: Described; ours: () => Ours; isShown: boolean }[] = [];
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
  add(described: Described, isShown: boolean): number {
    const { writer } = this;
    const answers = answersOf(described);
    const bodies = bodiesOf(described);
    const ours = (): Ours => ({
      parameters: parametersOf(described.schemas, writer).map((parameter) => ({ ...parameter })),
      body: bodies[0] && {
        content: Object.fromEntries(bodies.map(([type, one]) => [type, { schema: writer.body(one) }])),
      },
      responses: Object.fromEntries(
        answers.map((answer) => [answer[0].replace('xx', 'XX'), responseObjectOf(answer, writer)]),
      ),
    });
    return this.routes.push({ described, ours, isShown });
  }

  private writeInto(
    operation: Operation,
    { parameters, body, responses }: Ours,
    path: string,
    isSwagger2: boolean,
  ): void {
    const isReplaced = (theirs: Dictionary): boolean =>
      parameters.some((one) => one.in === theirs.in && (one.in !== 'path' || one.name === theirs.name)) ||
      (theirs.in === 'path' && !path.includes(`{${theirs.name}}`));
    const kept = (operation.parameters ?? []).filter((one) => !isReplaced(one));
    const own = isSwagger2
      ? [...parameters.map(SWAGGER_2.parameter), ...(body ? [SWAGGER_2.body(body)] : [])]
      : parameters;
    if (kept.length + own.length > 0)
      operation.parameters = [...kept, ...own].sort((one, other) => rankOf(one) - rankOf(other));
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
  private complete(operation: Operation, path: string, isSwagger2: boolean): void {
    // Of a HEAD route that has an `operationId`, it keeps a copy that was made before we could describe the route.
    const isHeadOf = ({ route }: Described): boolean =>
      route.method === 'HEAD' && `${(route.schema as Dictionary).operationId}-head` === operation.operationId;
    const numbered = this.routes[(operation[ROUTE_NUMBER] as number) - 1];
    const found =
      numbered ?? (operation.operationId ? this.routes.find(({ described }) => isHeadOf(described)) : undefined);
    if (found === undefined) return;
    const { described, ours, isShown } = found;
    if (!numbered || !isShown) this.writeInto(operation, this.withPlaceholders(ours()), path, isSwagger2);
    operation[ROUTE_NUMBER] = true;
    if (isSwagger2) return;

    const bodies = bodiesOf(described);
    if (operation.requestBody && bodies.length > 0)
      operation.requestBody.required = bodies.every(([, body]) => this.writer.isBodyRequired(body));
    const status = described.problemStatus();
    // An app's `transform` that has taken the answer to bad input away is respected.
    if (status === undefined || (numbered && isShown && !operation.responses[status])) return;
    const problem = this.withPlaceholders(this.writer.problem());
    const own = operation.responses[status];
    operation.responses[status] = { ...problem, ...own, content: { ...problem.content, ...(own?.content as object) } };
  }

  finish({ openapiObject, swaggerObject }: Documents): void {
    const document = (openapiObject ?? swaggerObject)!;
    if (this.finished.has(document)) return;
    this.finished.add(document);
    const { paths } = document;
    const version = openapiObject?.openapi;

    const ours: [item: Dictionary, method: string, operation: unknown][] = [];
    for (const [path, item] of Object.entries(paths)) {
      for (const [method, written] of Object.entries(item)) {
        if (!isRecord(written) || !isRecord(written.responses)) continue;
        // The methods of one route share one operation.
        const operation = JSON.parse(JSON.stringify(written)) as Operation;
        this.complete(operation, path, version === undefined);
        const { [ROUTE_NUMBER]: isOurs, ...unmarked } = operation;
        const text = JSON.stringify(operationIn(version, unmarked));
        const revive = (_: string, value: unknown): unknown =>
          (typeof value === 'string' && this.definitions.get(Number(PLACEHOLDER.exec(value)?.[1]))) || value;
        if (isOurs || text.includes('/schemas/paramcast-')) ours.push([item, method, JSON.parse(text, revive)]);
      }
    }
    const [operations, named] = withDefinitions(
      ours.map(([, , operation]) => operation),
      version ? 'components/schemas' : 'definitions',
    );
    for (const [at, [item, method]] of ours.entries()) item[method] = operations[at];
    const components = mapValues(named, (schema) => componentIn(version, schema)) as Record<string, JsonSchema>;
    if (openapiObject) openapiObject.components.schemas = mergeComponents(components, openapiObject.components.schemas);
    else swaggerObject!.definitions = mergeComponents(components, swaggerObject!.definitions);
  }
}
