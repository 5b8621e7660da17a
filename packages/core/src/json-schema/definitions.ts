import { throwSchemaError } from '../errors/exceptions.js';
import type { SchemaId } from '../schema/nodes/metadata.js';
import type { JsonSchema, JsonSchemaOptions } from '../types/scalar.js';
import { type Dictionary, groupBy, isRecord } from '../values/records.js';

// The parts of a document that are written once and referred to. Only when all are known can they be named: two that
// say the same become one, and two that share an `id` but differ need a suffix.

type Side = Required<JsonSchemaOptions>['io'];

let serials = 0;

/** Stands as the value of a `$ref` until the document is finished. */
export class Definition {
  readonly serial: number = serials++;
  address = `#${this.serial}`;
  private written: JsonSchema | undefined;

  constructor(
    /** `undefined` for a recursive part that has no `id`. */
    readonly name: SchemaId | undefined,
    readonly io: Side,
    private readonly write: () => JsonSchema,
  ) {}

  get schema(): JsonSchema {
    return (this.written ??= this.write());
  }

  toJSON(): string {
    return this.address;
  }
}

/** A value as text with its references left out, and those references. */
type Fingerprint = [text: string, references: Definition[]];

/** The order of an object's keys says nothing, so it does not count where two are compared. */
function inAnyOrder(key: string, value: unknown): unknown {
  if (key === 'required' && Array.isArray(value)) return value.toSorted();
  return key === 'properties' && isRecord(value)
    ? Object.fromEntries(
        Object.keys(value)
          .sort()
          .map((name) => [name, value[name]]),
      )
    : value;
}

function fingerprintOf(value: unknown, change?: typeof inAnyOrder): Fingerprint {
  const references: Definition[] = [];
  const text = JSON.stringify(value, function (this: Dictionary, key, inner) {
    return this[key] instanceof Definition ? references.push(this[key]) : change ? change(key, inner) : inner;
  });
  return [text, references];
}

/**
 * Every definition that a value refers to, directly or not. It goes depth first, so that a `lazy` which makes new
 * schemas without end hits the writer's depth limit early.
 */
function reachedFrom(value: unknown): Map<Definition, Fingerprint> {
  const fingerprints = new Map<Definition, Fingerprint>();
  const waiting = fingerprintOf(value)[1].reverse();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (fingerprints.has(next)) continue;
    fingerprints.set(next, fingerprintOf(next.schema, inAnyOrder));
    for (const reference of fingerprintOf(next.schema)[1].reverse()) waiting.push(reference);
  }
  return fingerprints;
}

/** Groups the definitions that have one `id` and say the same. A group is split until all in it refer to the same groups. */
function groupAlike(fingerprints: Map<Definition, Fingerprint>): Definition[][] {
  const leaders = new Map<Definition, Definition>();
  const split = (group: Definition[], keyOf: (one: Definition) => string): Definition[][] => {
    const parts = groupBy(group, keyOf);
    for (const part of parts) for (const one of part) leaders.set(one, part[0]!);
    return parts;
  };
  const targetsOf = (one: Definition): string => String(fingerprints.get(one)![1].map((to) => leaders.get(to)!.serial));
  let groups = split([...fingerprints.keys()], (one) => `${one.name?.id ?? ''} ${fingerprints.get(one)![0]}`);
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
function rejectDuplicateIds(namesakes: Definition[][]): void {
  const [first] = namesakes.flat();
  const { id } = first!.name!;
  const own = namesakes.filter((group) => group.some(({ name }) => name!.identity === first!.name!.identity));
  const known = new Set(own.flat().map(({ name }) => name!.identity));
  if (namesakes.flat().some(({ name }) => !known.has(name!.identity)))
    throwSchemaError(
      '',
      `two different schemas have the id "${id}"${id === 'Problem' ? ', one of them the answer to bad input' : ''}`,
    );
}

const serves = (group: Definition[], side: Side): boolean => group.some(({ io }) => io === side);
const isAsDefined = (group: Definition[]): boolean => group.some(({ name }) => name!.isAsDefined);
const isPartial = (group: Definition[]): boolean => group.every(({ name }) => name!.isPartial);

/** The suffix of each group of one `id`. The schema as it was defined comes first, and its output before its input. */
function suffixesOf(namesakes: Definition[][]): [group: Definition[], suffix: string][] {
  const rank = (group: Definition[]): number => 2 * Number(isAsDefined(group)) + Number(serves(group, 'output'));
  return namesakes
    .toSorted((one, other) => rank(other) - rank(one))
    .map((group) => {
      const peers = namesakes.filter((other) => isPartial(other) === isPartial(group));
      const partial = isPartial(group) && peers.length < namesakes.length ? 'Partial' : '';
      const input = !serves(group, 'output') && peers.some((other) => serves(other, 'output')) ? 'Input' : '';
      return [group, partial + input];
    });
}

/** A name as it is, or with the first number after it that makes it free. */
export function uniqueName(stem: string, isTaken: (name: string) => boolean): string {
  let name = stem;
  for (let count = 2; isTaken(name); count++) name = `${stem}_${count}`;
  return name;
}

function nameAll(groups: Definition[][]): Map<string, Definition[]> {
  const named = new Map<string, Definition[]>();
  const idOf = (group: Definition[]): string | undefined => group[0]!.name?.id;
  const ids = new Set(groups.map(idOf));
  let unnamed = 0;
  for (const namesakes of groupBy(groups, idOf)) {
    const id = idOf(namesakes[0]!);
    if (id !== undefined) rejectDuplicateIds(namesakes);
    const suffixed = id ? suffixesOf(namesakes) : namesakes.map((group) => [group, `schema${++unnamed}`] as const);
    for (const [group, suffix] of suffixed) {
      const isTaken = (name: string): boolean => named.has(name) || (name !== id && ids.has(name));
      named.set(uniqueName((id ?? '') + suffix, isTaken), group);
    }
  }
  return named;
}

/** Gives the value as plain JSON, and the definitions that it leads to by name. `home` is where those will stand. */
export function withDefinitions<Value>(value: Value, home: string): [Value, Record<string, JsonSchema>] {
  const named = [...nameAll(groupAlike(reachedFrom(value)))].sort(([one], [other]) => (one < other ? -1 : 1));
  for (const [name, group] of named) for (const one of group) one.address = `#/${home}/${name}`;
  const definitions = Object.fromEntries(named.map(([name, group]) => [name, group[0]!.schema]));
  return JSON.parse(JSON.stringify([value, definitions]));
}

/**
 * Adds our components to those that a document has already. If the document has a `Problem`, that one describes the
 * answer to bad input.
 */
export function mergeComponents(
  schemas: Record<string, JsonSchema>,
  own: Record<string, object> = {},
): Record<string, JsonSchema> {
  const taken = Object.keys(schemas).find((name) => name !== 'Problem' && Object.hasOwn(own, name));
  if (taken) throwSchemaError('', `the document has a component "${taken}" of its own; give the schema another id`);
  return { ...schemas, ...(own as Record<string, JsonSchema>) };
}
