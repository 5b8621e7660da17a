import type { StandardSchemaV1 } from '@standard-schema/spec';
import { silence } from '../../errors/exceptions.js';
import type { Validate } from './library.js';
import {
  allNodesOf,
  callbacksOf,
  childrenOf,
  type FunctionSlot,
  getterSlotsOf,
  parserSlotOf,
  promiseSlotsOf,
  type ZodNode,
} from './zod-internals.js';

// Zod drops promises. Its `validate` starts again when it meets the first one, and then awaits several in turn. If a
// dropped promise rejects, Node ends the process. So we wrap the functions that return promises, in place. When the app
// itself uses the schema, a wrapper marks the promise as handled and changes nothing else.

type Func = (...args: unknown[]) => unknown;
type ParseResult = { data?: unknown; error?: StandardSchemaV1.FailureResult };

interface Parser extends ZodNode {
  safeParse(value: unknown): ParseResult;
  safeParseAsync(value: unknown): Promise<ParseResult>;
}

/** Set during `parseSync`. A promise then aborts the parse, before Zod can derive other promises from it. */
let syncParse: { metPromise: boolean } | undefined;

const wrappers = new WeakSet<Func>();
const wrappedNodes = new WeakSet<ZodNode>();

const isAsync = (func: unknown): boolean =>
  typeof func === 'function' && (func.constructor.name === 'AsyncFunction' || Reflect.get(func, 'isAsync') === true);

function handlePromise(result: unknown): void {
  if (!(result instanceof Promise)) return;
  silence(result);
  if (syncParse === undefined) return;
  syncParse.metPromise = true;
  throw new Error('The schema is async');
}

/** Replaces the function in a slot with one that also passes each result to `onResult`. */
function wrap([container, key]: FunctionSlot, onResult: (result: never) => void = handlePromise): void {
  const func = Reflect.get(container, key) as Func;
  if (typeof func !== 'function' || wrappers.has(func)) return;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const result = func.apply(this, args);
    onResult(result as never);
    return result;
  }
  wrappers.add(Object.assign(wrapper, { isAsync: isAsync(func), toString: () => String(func) }));
  Reflect.set(container, key, wrapper);
}

function wrapCallbacks(node: ZodNode): void {
  wrappedNodes.add(node);
  for (const slot of promiseSlotsOf(node)) wrap(slot);
  for (const slot of getterSlotsOf(node)) wrap(slot, wrapLazyResult);
}

/** Wraps a schema that a Zod 3 `z.lazy` has just created, and everything inside it. */
function wrapLazyResult(node: ZodNode): void {
  if (wrappedNodes.has(node)) return;
  wrapCallbacks(node);
  wrap(parserSlotOf(node));
  childrenOf(node).forEach(wrapLazyResult);
}

/** Returns `undefined` if the schema met a promise, and so has to be awaited. */
function parseSync(schema: Parser, value: unknown): ParseResult | undefined {
  const [outer, current] = [syncParse, { metPromise: false }];
  syncParse = current;
  try {
    const result = schema.safeParse(value);
    return current.metPromise ? undefined : result;
  } catch (error) {
    if (current.metPromise) return undefined;
    throw error;
  } finally {
    syncParse = outer;
  }
}

const toStandardResult = ({ data, error }: ParseResult): StandardSchemaV1.Result<unknown> => error ?? { value: data };

/** Returns a validator that is synchronous until the schema turns out to be async, and leaves no rejection unhandled. */
export function zodValidator(schema: StandardSchemaV1): Validate {
  const zod = schema as unknown as Parser;
  if (!zod.safeParseAsync) return schema['~standard'].validate;
  let nodes: ZodNode[] | undefined;
  let isAsyncSchema = false;
  const switchToAsync = (): void => {
    isAsyncSchema = true;
    for (const node of nodes!) wrap(parserSlotOf(node));
  };
  return (value) => {
    if (nodes === undefined) {
      (nodes = allNodesOf(zod)).forEach(wrapCallbacks);
      if (nodes.flatMap(callbacksOf).some(isAsync)) switchToAsync();
    }
    // The OpenAPI writer asks whether `undefined` passes, and cannot await the result.
    if (!isAsyncSchema || value === undefined) {
      const result = parseSync(zod, value);
      if (result) return toStandardResult(result);
      switchToAsync();
    }
    return zod.safeParseAsync(value).then(toStandardResult);
  };
}
