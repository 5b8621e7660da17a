import { throwSchemaError } from '../errors/exceptions.js';
import type { SchemaId } from '../schema/nodes/metadata.js';
import type { JsonSchema, JsonSchemaOptions } from '../types/scalar.js';
import { type Dictionary, groupBy, isRecord } from '../values/records.js';

// The parts of a document that are written once and referred to. Only when all are known can they be named: two that
// say the same become one, and two that share an `id` but differ need a suffix.

type Direction = Required<JsonSchemaOptions>['io'];

let nextSerial = 0;

/** Stands as the value of a `$ref` until the document is finished. */
export class Definition {
  readonly serial: number = nextSerial++;
  address = `#${this.serial}`;
  private cachedSchema: JsonSchema | undefined;

  constructor(
    /** `undefined` for a recursive part that has no `id`. */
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

/** A value as text with its references left out, and those references. */
type Fingerprint = [text: string, references: Definition[]];

/** The order of an object's keys says nothing, so it does not count where two are compared. */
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
 * Every definition that a value refers to, directly or not. It goes depth first, so that a `lazy` which makes new
 * schemas without end hits the writer's depth limit early.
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

/** Groups the definitions that have one `id` and say the same. A group is split until all in it refer to the same groups. */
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

/**
 * Throws if two different schemas have one `id`. One schema may have several groups, as its input and its output can
 * differ.
 */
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

/** The suffix of each group of one `id`. The schema as it was defined comes first, and its output before its input. */
function suffixesOf(sameId: Definition[][]): [group: Definition[], suffix: string][] {
  const rank = (group: Definition[]): number => 2 * Number(isAsDefined(group)) + Number(isUsedFor(group, 'output'));
  return sameId
    .toSorted((left, other) => rank(other) - rank(left))
    .map((group) => {
      const peers = sameId.filter((other) => isPartial(other) === isPartial(group));
      const partial = isPartial(group) && peers.length < sameId.length ? 'Partial' : '';
      const input = !isUsedFor(group, 'output') && peers.some((other) => isUsedFor(other, 'output')) ? 'Input' : '';
      return [group, partial + input];
    });
}

/** A name as it is, or with the first number after it that makes it free. */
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

/** Gives the value as plain JSON, and the definitions that it leads to by name. `home` is where those will stand. */
export function withDefinitions<Value>(value: Value, basePath: string): [Value, Record<string, JsonSchema>] {
  const named = [...nameGroups(groupEquivalent(reachableDefinitions(value)))].sort(([one], [other]) =>
    one < other ? -1 : 1,
  );
  for (const [name, group] of named) for (const one of group) one.address = `#/${basePath}/${name}`;
  const definitions = Object.fromEntries(named.map(([name, group]) => [name, group[0]!.schema]));
  return JSON.parse(JSON.stringify([value, definitions]));
}

/**
 * Adds our components to those that a document has already. If the document has a `Problem`, that one describes the
 * answer to bad input.
 */
export function mergeComponents(
  schemas: Record<string, JsonSchema>,
  groupsOfFirst: Record<string, object> = {},
): Record<string, JsonSchema> {
  const taken = Object.keys(schemas).find((name) => name !== 'Problem' && Object.hasOwn(groupsOfFirst, name));
  if (taken) throwSchemaError('', `the document has a component "${taken}" of its own; give the schema another id`);
  return { ...schemas, ...(groupsOfFirst as Record<string, JsonSchema>) };
}
