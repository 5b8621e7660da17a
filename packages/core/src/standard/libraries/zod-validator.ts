import type { StandardSchemaV1 } from '@standard-schema/spec';
import { silence } from '../../errors/exceptions.js';
import type { Dictionary } from '../../values/records.js';
import type { Validate } from './library.js';

// Zod drops promises: its `validate` starts over at the first one, and later on it awaits several in turn. If a dropped
// one rejects, Node ends the process. Zod has no hook for this, so the functions that give promises are wrapped in place.
// When the app itself calls the schema, a wrapper marks a promise as handled and changes nothing else.

type Func = (...args: unknown[]) => unknown;
type Parsed = { data?: unknown; error?: StandardSchemaV1.FailureResult };

/** A schema or a check. Zod 4 keeps its parts in `_zod`, and Zod 3 in `_def`. */
export interface Node {
  _zod?: { def: Dictionary; innerType?: Node };
  _def?: Dictionary;
  schema?: Node;
  safeParse(value: unknown): Parsed;
  safeParseAsync(value: unknown): Promise<Parsed>;
}

const definitionOf = (node: Node): Dictionary => node._zod?.def ?? node._def!;

const isNode = (value: unknown): value is Node =>
  Boolean((value as Node | undefined)?._zod ?? (value as Node | undefined)?._def);

function partsOf(node: Node): Node[] {
  const definition = definitionOf(node);
  // `defaultValue` is a getter, which would call the user's function.
  const keys = Object.keys(definition).filter((key) => key !== 'defaultValue');
  const { shape } = definition;
  const fields = Object.values((typeof shape === 'function' ? shape() : shape) ?? {});
  return [...keys.flatMap((key) => definition[key]), ...fields].filter(isNode);
}

/** Every schema and check that can be reached from a schema. */
export function nodesIn(root: Node): Node[] {
  const nodes = new Set([root]);
  const called = new Set<unknown>();
  for (const node of nodes) {
    const { getter } = definitionOf(node);
    const target = getter && !called.has(getter) && called.add(getter) && (node._zod?.innerType ?? node.schema);
    for (const inner of [...partsOf(node), target]) if (isNode(inner)) nodes.add(inner);
  }
  return [...nodes];
}

/** Set while we try a schema without waiting. A promise then ends the try, before Zod can derive others from it. */
let attempt: { metPromise: boolean } | undefined;

const wrappers = new WeakSet<Func>();
const guarded = new WeakSet<Node>();

const isAsync = (func: unknown): boolean =>
  typeof func === 'function' && (func.constructor.name === 'AsyncFunction' || Reflect.get(func, 'isAsync') === true);

function handle(result: unknown): void {
  if (!(result instanceof Promise)) return;
  silence(result);
  if (attempt === undefined) return;
  attempt.metPromise = true;
  throw new Error('The schema is async');
}

function wrap(holder: unknown, key: string, onResult: (result: never) => void = handle): void {
  const func = (holder as Dictionary | undefined)?.[key] as Func;
  if (typeof func !== 'function' || wrappers.has(func)) return;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const result = func.apply(this, args);
    onResult(result as never);
    return result;
  }
  wrappers.add(Object.assign(wrapper, { isAsync: isAsync(func), toString: () => String(func) }));
  Reflect.set(holder as object, key, wrapper);
}

const guardParser = (node: Node): void => wrap(node._zod ?? node, node._zod ? 'run' : '_parse');

/** Wraps where a node calls the user's code, and says whether that is known to give a promise. */
function guardCallbacks(node: Node): boolean {
  guarded.add(node);
  const definition = definitionOf(node);
  const holder = (definition.effect ?? definition) as Dictionary;
  if (definition.check === 'custom') wrap(node._zod, 'check');
  if (definition.type === 'promise') guardParser(node);
  // Zod 3 calls a lazy's function for each value, and it may make a new schema each time.
  if (!node._zod) wrap(definition, 'getter', guardNew);
  for (const key of ['transform', 'refinement']) wrap(holder, key);
  return [holder.fn, holder.transform, holder.refinement].some(isAsync);
}

function guardNew(node: Node): void {
  if (guarded.has(node)) return;
  guardCallbacks(node);
  guardParser(node);
  partsOf(node).forEach(guardNew);
}

/** The result, or nothing if the schema has to be awaited. */
function parseNow(schema: Node, value: unknown): Parsed | undefined {
  const [outer, own] = [attempt, { metPromise: false }];
  attempt = own;
  try {
    const parsed = schema.safeParse(value);
    return own.metPromise ? undefined : parsed;
  } catch (error) {
    if (own.metPromise) return undefined;
    throw error;
  } finally {
    attempt = outer;
  }
}

const resultOf = ({ data, error }: Parsed): StandardSchemaV1.Result<unknown> => error ?? { value: data };

export function zodValidator(schema: StandardSchemaV1): Validate {
  const zod = schema as unknown as Node;
  if (!zod.safeParseAsync) return schema['~standard'].validate;
  let nodes: Node[] | undefined;
  let waits = false;
  const startWaiting = (): void => {
    waits = true;
    nodes!.forEach(guardParser);
  };
  return (value) => {
    if (nodes === undefined && (nodes = nodesIn(zod)).filter(guardCallbacks).length > 0) startWaiting();
    // A document asks whether `undefined` passes and cannot await that, so it is always tried at once.
    if (!waits || value === undefined) {
      const parsed = parseNow(zod, value);
      if (parsed) return resultOf(parsed);
      startWaiting();
    }
    return zod.safeParseAsync(value).then(resultOf);
  };
}
