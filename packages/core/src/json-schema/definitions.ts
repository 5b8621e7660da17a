import { throwSchemaError } from '../errors/exceptions.js';
import type { SchemaId } from '../schema/nodes/metadata.js';
import type { JsonSchema, JsonSchemaOptions } from '../types/scalar.js';
import { type Dictionary, groupBy, isRecord } from '../values/records.js';

// Names the schemas that a document defines once and refers to with `$ref`. Names are assigned last, when all
// definitions are known: equal ones are merged, and different ones with the same `id` get a suffix, as in `User` and
// `UserInput`.

type Direction = Required<JsonSchemaOptions>['io'];

let nextSerial = 0;

/** The value of a `$ref` until `withDefinitions` replaces it with an address. Its schema is written on first use. */
export class Definition {
  readonly serial: number = nextSerial++;
  address = `#${this.serial}`;
  private cachedSchema: JsonSchema | undefined;

  constructor(
    /** `undefined` for a recursive schema that has no `id`. */
    readonly name: SchemaId | undefined,
    readonly io: Direction,
    private readonly write: () => JsonSchema,
  ) {}

  get schema(): JsonSchema {
    return (this.cachedSchema ??= this.write());
  }

  toJSON(): string {
    return this.address;
  }
}

/** A value's JSON text with a number in place of each reference, and those references in order. */
type Fingerprint = [text: string, references: Definition[]];

/** A JSON replacer that sorts `required` and `properties`, so that their order does not affect a comparison. */
function sortKeys(key: string, value: unknown): unknown {
  if (key === 'required' && Array.isArray(value)) return value.toSorted();
  return key === 'properties' && isRecord(value)
    ? Object.fromEntries(
        Object.keys(value)
          .sort()
          .map((name) => [name, value[name]]),
      )
    : value;
}

function fingerprintOf(value: unknown, replacer?: typeof sortKeys): Fingerprint {
  const references: Definition[] = [];
  const text = JSON.stringify(value, function (this: Dictionary, key, inner) {
    return this[key] instanceof Definition ? references.push(this[key]) : replacer ? replacer(key, inner) : inner;
  });
  return [text, references];
}

/**
 * Returns every definition that a value refers to, directly or not. The search is depth first, so that a `lazy` that
 * creates new schemas without end reaches the writer's depth limit early.
 */
function reachableDefinitions(value: unknown): Map<Definition, Fingerprint> {
  const fingerprints = new Map<Definition, Fingerprint>();
  const stack = fingerprintOf(value)[1].reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    if (fingerprints.has(next)) continue;
    fingerprints.set(next, fingerprintOf(next.schema, sortKeys));
    for (const reference of fingerprintOf(next.schema)[1].reverse()) stack.push(reference);
  }
  return fingerprints;
}

/**
 * Groups the definitions that can share a name. It starts with groups of the same `id` and text, and then splits them
 * until the members of each group refer to the same groups, as in the minimization of a state machine.
 */
function groupEquivalent(fingerprints: Map<Definition, Fingerprint>): Definition[][] {
  const representatives = new Map<Definition, Definition>();
  const split = (group: Definition[], keyOf: (definition: Definition) => string): Definition[][] => {
    const subgroups = groupBy(group, keyOf);
    for (const subgroup of subgroups) for (const definition of subgroup) representatives.set(definition, subgroup[0]!);
    return subgroups;
  };
  const targetsOf = (definition: Definition): string =>
    String(fingerprints.get(definition)![1].map((target) => representatives.get(target)!.serial));
  let groups = split(
    [...fingerprints.keys()],
    (definition) => `${definition.name?.id ?? ''} ${fingerprints.get(definition)![0]}`,
  );
  for (let before = 0; before < groups.length; ) {
    before = groups.length;
    groups = groups
      .toReversed()
      .flatMap((group) => split(group, targetsOf).reverse())
      .reverse();
  }
  return groups;
}

/** Throws if different schemas share an `id`. One schema may have two groups, if its input and output differ. */
function rejectDuplicateIds(sameId: Definition[][]): void {
  const [first] = sameId.flat();
  const { id } = first!.name!;
  const groupsOfFirst = sameId.filter((group) => group.some(({ name }) => name!.identity === first!.name!.identity));
  const identities = new Set(groupsOfFirst.flat().map(({ name }) => name!.identity));
  if (sameId.flat().some(({ name }) => !identities.has(name!.identity)))
    throwSchemaError(
      '',
      `two different schemas have the id "${id}"${id === 'Problem' ? ', one of them the answer to bad input' : ''}`,
    );
}

const isUsedFor = (group: Definition[], direction: Direction): boolean => group.some(({ io }) => io === direction);
const isAsDefined = (group: Definition[]): boolean => group.some(({ name }) => name!.isAsDefined);
const isPartial = (group: Definition[]): boolean => group.every(({ name }) => name!.isPartial);

/**
 * Returns the suffix for each group with the same `id`: `Partial`, `Input`, both or none. The order decides who gets a
 * contested name: the schema as it was defined comes first, and output comes before input.
 */
function suffixesOf(sameId: Definition[][]): [group: Definition[], suffix: string][] {
  const rank = (group: Definition[]): number => 2 * Number(isAsDefined(group)) + Number(isUsedFor(group, 'output'));
  return sameId
    .toSorted((left, right) => rank(right) - rank(left))
    .map((group) => {
      const peers = sameId.filter((other) => isPartial(other) === isPartial(group));
      const partial = isPartial(group) && peers.length < sameId.length ? 'Partial' : '';
      const input = !isUsedFor(group, 'output') && peers.some((other) => isUsedFor(other, 'output')) ? 'Input' : '';
      return [group, partial + input];
    });
}

/** Returns `base` if that name is free, or else the first free one of `base_2`, `base_3` and so on. */
export function uniqueName(base: string, isTaken: (name: string) => boolean): string {
  let name = base;
  for (let count = 2; isTaken(name); count++) name = `${base}_${count}`;
  return name;
}

function nameGroups(groups: Definition[][]): Map<string, Definition[]> {
  const named = new Map<string, Definition[]>();
  const idOf = (group: Definition[]): string | undefined => group[0]!.name?.id;
  const ids = new Set(groups.map(idOf));
  let unnamed = 0;
  for (const sameId of groupBy(groups, idOf)) {
    const id = idOf(sameId[0]!);
    if (id !== undefined) rejectDuplicateIds(sameId);
    const suffixed = id ? suffixesOf(sameId) : sameId.map((group) => [group, `schema${++unnamed}`] as const);
    for (const [group, suffix] of suffixed) {
      const isTaken = (name: string): boolean => named.has(name) || (name !== id && ids.has(name));
      named.set(uniqueName((id ?? '') + suffix, isTaken), group);
    }
  }
  return named;
}

/**
 * Returns the value as plain JSON, and the definitions that it refers to by name. With the `basePath` `$defs`, a
 * reference becomes `#/$defs/User`.
 */
export function withDefinitions<Value>(value: Value, basePath: string): [Value, Record<string, JsonSchema>] {
  const named = [...nameGroups(groupEquivalent(reachableDefinitions(value)))].sort(([left], [right]) =>
    left < right ? -1 : 1,
  );
  for (const [name, group] of named) for (const definition of group) definition.address = `#/${basePath}/${name}`;
  const definitions = Object.fromEntries(named.map(([name, group]) => [name, group[0]!.schema]));
  return JSON.parse(JSON.stringify([value, definitions]));
}

/**
 * Adds paramcast's components to a document's existing ones, and throws if a name is taken. The exception is `Problem`:
 * if the document has its own, that one describes the response to bad input.
 */
export function mergeComponents(
  schemas: Record<string, JsonSchema>,
  groupsOfFirst: Record<string, object> = {},
): Record<string, JsonSchema> {
  const taken = Object.keys(schemas).find((name) => name !== 'Problem' && Object.hasOwn(groupsOfFirst, name));
  if (taken) throwSchemaError('', `the document has a component "${taken}" of its own; give the schema another id`);
  return { ...schemas, ...(groupsOfFirst as Record<string, JsonSchema>) };
}
