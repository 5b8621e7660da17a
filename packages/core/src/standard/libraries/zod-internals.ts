import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Dictionary } from '../../values/records.js';
import { probe } from './library.js';

// Everything that paramcast relies on and Zod does not make public. test/standard/zod-internals.test.js checks each item
// on the oldest and the newest Zod 3 and Zod 4.

/** A check of a Zod 3 string or number, such as `{ kind: 'min', value: 1 }`. */
export interface Zod3Check {
  kind: string;
  value: number;
  inclusive?: boolean;
  regex?: RegExp;
  version?: string;
}

type Zod3Child =
  'innerType' | 'schema' | 'type' | 'in' | 'out' | 'left' | 'right' | 'keyType' | 'valueType' | 'catchall';

/** Each type of Zod 3 schema has a few of these properties. */
export interface Zod3Definition
  extends Record<Zod3Child, Zod3Schema>,
    Record<'minLength' | 'maxLength' | 'exactLength', { value: number } | null> {
  typeName: string;
  description?: string;
  checks: Zod3Check[];
  value: unknown;
  values: unknown;
  options: Zod3Schema[];
  items: Zod3Schema[];
  rest: Zod3Schema | null;
  unknownKeys: string;
  effect: { type: 'refinement' | 'transform' | 'preprocess'; refinement(value: unknown, context: object): unknown };
  shape(): Record<string, Zod3Schema>;
  getter(): Zod3Schema;
  defaultValue(): unknown;
}

export interface Zod3Schema {
  _def: Zod3Definition;
}

/** Each type of Zod 4 schema or check has a few of these properties. */
interface Zod4Definition extends Partial<Record<'in' | 'out' | 'keyType' | 'valueType' | 'catchall', Zod4Schema>> {
  type: string;
  values?: unknown[];
  checks?: Zod4Schema[];
  check?: string;
  fn?(value: unknown): unknown;
  defaultValue?: unknown;
  catchValue?(): unknown;
  reverseTransform?: unknown;
}

export interface Zod4Schema {
  _zod: {
    def: Zod4Definition;
    bag: { Class?: { name: string } };
    /** The schema that this one is a copy of, after `.refine()` or `.describe()`. */
    parent?: Zod4Schema;
    /** What a `z.lazy` resolves to. */
    innerType?: unknown;
    version?: { minor: number };
  };
}

/** A schema or a check of either version. */
export type ZodNode = Partial<Zod3Schema & Zod4Schema>;

export const isZod3 = (schema: StandardSchemaV1): boolean =>
  !('_zod' in schema) && typeof (schema as ZodNode)._def?.typeName === 'string';

/** Zod 4.0 and `zod/mini` both lack a JSON Schema, and need different remedies. */
export const zod4MinorVersionOf = (schema: StandardSchemaV1): number => (schema as ZodNode)._zod?.version?.minor ?? 0;

/** Zod 3 has no JSON Schema, and no other way to inspect a schema. Its definitions no longer change. */
export const zod3DefinitionOf = (schema: Zod3Schema): Zod3Definition => schema._def;

/** Zod 4's JSON Schema omits dates, transforms and maps. Its `override` hook provides only the schema that has them. */
export const zod4DefinitionOf = (schema: Zod4Schema): Zod4Definition => schema._zod.def;

/**
 * Returns the name of the class that a Zod 4 `z.instanceof` tests for. Zod 4.2 forgets the class in `.refine()`, so there
 * its test, `(data) => data instanceof cls`, is tried on the two classes that matter.
 */
export function zod4ClassNameOf({ _zod: { bag, parent, def } }: Zod4Schema): string | undefined {
  if (bag.Class || parent) return bag.Class?.name ?? zod4ClassNameOf(parent!);
  if (!/^\(?(\w+)\)? ?=> ?\1 instanceof \w+$/.test(String(def.fn))) return undefined;
  return [{}, new File([], 'a'), new Date()].find((sample) => probe(() => def.fn!(sample)))?.constructor.name;
}

/**
 * Whether a Zod 3 effect is `z.instanceof(File)`, or a `z.custom` like it. Both keep their test in a closure, so the only
 * way to find out is to call it. The word `fatal` in its source tells `z.custom` from a user's own refinement.
 */
export function zod3AcceptsOnlyFiles({ _def: { schema, effect } }: Zod3Schema): boolean {
  if (schema._def.typeName !== 'ZodAny' || !String(effect.refinement).includes('fatal')) return false;
  const accepts = (value: unknown): boolean | undefined => {
    let hasIssue = false;
    const result = probe(() => effect.refinement(value, { addIssue: () => (hasIssue = true) }) ?? 'returned');
    return result === undefined ? undefined : !hasIssue;
  };
  return accepts({}) === false && accepts('') === false && accepts(new File([], 'a')) === true;
}

const definitionOf = (node: ZodNode): Dictionary => (node._zod?.def ?? node._def) as unknown as Dictionary;

const isNode = (value: unknown): value is ZodNode => Boolean(definitionOf(Object(value)));

/** Returns the schemas and checks directly inside a node. Zod has no visitor. */
export function childrenOf(node: ZodNode): ZodNode[] {
  const definition = definitionOf(node);
  // `defaultValue` is a getter, which would call the user's function.
  const keys = Object.keys(definition).filter((key) => key !== 'defaultValue');
  const { shape } = definition;
  const fields = Object.values((typeof shape === 'function' ? shape() : shape) ?? {});
  return [...keys.flatMap((key) => definition[key]), ...fields].filter(isNode);
}

/** Returns a schema and every schema and check inside it, including those behind `z.lazy`. */
export function allNodesOf(root: ZodNode): ZodNode[] {
  const nodes = new Set([root]);
  const calledGetters = new Set<unknown>();
  for (const node of nodes) {
    const { getter } = definitionOf(node);
    const isNewLazy = getter && !calledGetters.has(getter) && calledGetters.add(getter);
    const target = isNewLazy && (node._zod?.innerType ?? Reflect.get(node, 'schema'));
    for (const child of [...childrenOf(node), target]) if (isNode(child)) nodes.add(child);
  }
  return [...nodes];
}

/** A function that Zod looks up each time it calls it, so that it can be replaced. Zod has no hook around its calls. */
export type FunctionSlot = [container: object, key: string];

/** The function that validates a value for a node, which returns a promise if anything inside it does. */
export const parserSlotOf = (node: ZodNode): FunctionSlot => (node._zod ? [node._zod, 'run'] : [node, '_parse']);

/** The function of a Zod 3 `z.lazy`, which is called for each value and may create a new schema each time. */
export const getterSlotsOf = (node: ZodNode): FunctionSlot[] => (node._zod ? [] : [[node._def!, 'getter']]);

const callbackContainerOf = (node: ZodNode): Dictionary =>
  (definitionOf(node).effect ?? definitionOf(node)) as Dictionary;

/** The functions through which a node's own promise reaches Zod: its refinement, its transform, or `z.promise` itself. */
export function promiseSlotsOf(node: ZodNode): FunctionSlot[] {
  const { check, type } = definitionOf(node);
  const slots = ['transform', 'refinement'].map((key): FunctionSlot => [callbackContainerOf(node), key]);
  if (check === 'custom') slots.push([node._zod!, 'check']);
  if (type === 'promise') slots.push(parserSlotOf(node));
  return slots;
}

/** The user's functions in a node, as far as Zod keeps them outside closures. */
export const callbacksOf = (node: ZodNode): unknown[] =>
  ['fn', 'transform', 'refinement'].map((key) => callbackContainerOf(node)[key]);

/** Returns the key of a Zod 4 definition's default or `catch` value, if its function throws or is async. */
function failingValueKeyOf(definition: Zod4Definition): string | undefined {
  if ('defaultValue' in definition)
    return probe(() => definition.defaultValue) === undefined ? 'defaultValue' : undefined;
  return definition.catchValue && probe(definition.catchValue) === undefined ? 'catchValue' : undefined;
}

/**
 * Zod 4 calls the function of each default and `catch` to describe it, and no option prevents that. One that throws would
 * fail the boot, and one that rejects would end the process. So those give `null` while `describe` runs.
 */
export function withSafeDefaults<Result>(
  root: Zod4Schema,
  describe: (isReplaced: (schema: Zod4Schema) => boolean) => Result,
): Result {
  const originals = new Map<object, PropertyDescriptorMap>();
  // The result of `z.toJSONSchema` is a Zod Standard Schema too, but has no definition to walk.
  for (const { _zod } of probe(() => allNodesOf(root)) ?? []) {
    const key = _zod && failingValueKeyOf(_zod.def);
    if (!key) continue;
    originals.set(_zod.def, Object.getOwnPropertyDescriptors(_zod.def));
    Object.defineProperty(_zod.def, key, { value: key === 'catchValue' ? () => null : null });
  }
  try {
    return describe(({ _zod }) => originals.has(_zod.def));
  } finally {
    for (const [definition, original] of originals) Object.defineProperties(definition, original);
  }
}
