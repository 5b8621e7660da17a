import type { StandardSchemaV1 } from '@standard-schema/spec';
import { silence } from '../../errors/exceptions.js';
import type { Dictionary } from '../../input/records.js';
import type { Validate } from './library.js';

// Zod drops promises: its `validate` starts over at the first one, and later on it awaits several in turn. If a dropped
// one rejects, Node ends the process. Zod has no hook for this, so the functions that give promises are wrapped in place.
// A wrapper marks a promise as handled, and changes nothing else.

type Func = (...args: unknown[]) => unknown;

/** A schema or a check. Zod 4 keeps its parts in `_zod`, and Zod 3 in `_def`. */
interface Node {
  _zod?: { def: Dictionary; innerType?: Node };
  _def?: Dictionary;
  schema?: Node;
  safeParseAsync?(value: unknown): Promise<{ data?: unknown; error?: StandardSchemaV1.FailureResult }>;
}

const definitionOf = (node: Node): Dictionary => node._zod?.def ?? node._def!;

const isNode = (value: unknown): value is Node =>
  Boolean((value as Node | undefined)?._zod ?? (value as Node | undefined)?._def);

function nodesIn(root: Node): Set<Node> {
  const nodes = new Set([root]);
  const called = new Set<unknown>();
  for (const node of nodes) {
    const definition = definitionOf(node);
    // To read a default would call the user's function for it.
    const keys = Object.keys(definition).filter((key) => key !== 'defaultValue');
    const { shape, getter } = definition;
    const fields = Object.values((typeof shape === 'function' ? shape() : shape) ?? {});
    const target = getter && !called.has(getter) && called.add(getter) && (node._zod?.innerType ?? node.schema);
    for (const inner of [...keys.flatMap((key) => definition[key]), ...fields, target])
      if (isNode(inner)) nodes.add(inner);
  }
  return nodes;
}

const wrappers = new WeakSet<Func>();

/** How many promises the wrappers have seen, so that a caller can tell whether its own value met one. */
let promises = 0;

function wrap(holder: unknown, key: string): void {
  const func = (holder as Dictionary | undefined)?.[key] as Func;
  if (typeof func !== 'function' || wrappers.has(func)) return;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const result = func.apply(this, args);
    if (result instanceof Promise && ++promises) silence(result);
    return result;
  }
  wrappers.add(Object.assign(wrapper, { isAsync: isAsync(func) }));
  Reflect.set(holder as object, key, wrapper);
}

const isAsync = (func: unknown): boolean =>
  typeof func === 'function' && (func.constructor.name === 'AsyncFunction' || Reflect.get(func, 'isAsync') === true);

/** Wraps where a node calls the user's code, and says whether that is known to give a promise. */
function guardCallbacks(node: Node): boolean {
  const { effect, ...definition } = Object.getOwnPropertyDescriptors(definitionOf(node));
  const holder = (effect?.value ?? definitionOf(node)) as Dictionary;
  if (definition.check?.value === 'custom') wrap(node._zod, 'check');
  // A codec hands its transform's promise on, in a promise of its own.
  if (definition.reverseTransform) wrap(node._zod, 'run');
  for (const key of ['transform', 'refinement']) wrap(holder, key);
  return [holder.fn, holder.transform, holder.refinement].some(isAsync);
}

export function zodValidator(schema: StandardSchemaV1): Validate {
  const { validate } = schema['~standard'];
  const zod = schema as Node;
  if (!zod.safeParseAsync) return validate;
  let nodes: Node[] | undefined;
  let waits = false;
  const startWaiting = (): void => {
    waits = true;
    for (const node of nodes!) wrap(node._zod ?? node, node._zod ? 'run' : '_parse');
  };
  return (value) => {
    if (nodes === undefined && (nodes = [...nodesIn(zod)]).filter(guardCallbacks).length > 0) startWaiting();
    // A document asks about `undefined` too, and cannot wait.
    if (!waits || value === undefined) {
      const before = promises;
      try {
        const { data, error } = (zod as unknown as { safeParse: Func }).safeParse(value) as {
          data?: unknown;
          error?: StandardSchemaV1.FailureResult;
        };
        if (promises === before) return error ?? { value: data };
      } catch (error) {
        if (promises === before && !/promise|async/i.test((error as Error | undefined)?.message ?? '')) throw error;
      }
      startWaiting();
    }
    return zod.safeParseAsync!(value).then(({ data, error }) => error ?? { value: data });
  };
}
