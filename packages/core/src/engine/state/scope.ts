import type { Key } from '../../input/place.js';
import type { Data } from '../../rules/rule.js';
import type { Source } from '../../schema/nodes/checks.js';
import type { FieldNode, ObjectNode } from '../../schema/nodes/nodes.js';
import { type Dictionary, setOwn } from '../../values/records.js';
import { rawSiblings, type SentObject, sortKeys } from './object-keys.js';
import { FAILED, LATER, type Visit } from './visit.js';

const NOTHING_YET: never[] = [];

/** One object while it is being read: its members' values, and what their rules and callbacks see of each other. */
export class Scope {
  /** By member. */
  values: unknown[] = NOTHING_YET;
  /** By member, what decides on a fallback that waits for the siblings. */
  fallBacks: Map<number, () => unknown> | undefined = undefined;
  private visits: (Visit | undefined)[] | undefined = undefined;
  private knownData: Data | undefined = undefined;
  private knownSiblings: Dictionary | undefined = undefined;
  private derived: Map<Source, [from: unknown, result: unknown]> | undefined = undefined;

  constructor(
    readonly field: FieldNode,
    readonly node: ObjectNode,
    /** `undefined` for a query string that is read in place. */
    private readonly given: unknown,
    readonly visit: Visit,
    /** Unset in generated code, which keeps the raw values in variables. They are sorted again if something asks. */
    public sent?: SentObject,
  ) {}

  get isFilled(): boolean {
    return this.values !== NOTHING_YET;
  }

  /** Takes over the variables of generated code. */
  fill(values: unknown[], visits: (Visit | undefined)[], data: Data | undefined): this {
    this.values = values;
    this.visits = visits;
    this.knownData ??= data;
    return this;
  }

  private get raw(): unknown {
    return this.given ?? this.visit.call.root;
  }

  /** The raw values that `castFunc` is handed. */
  get siblings(): Dictionary {
    return (this.knownSiblings ??= rawSiblings(this.node, this.raw, this.visit));
  }

  /** The members that cast, by name. */
  get data(): Data {
    return (this.knownData ??= this.toData());
  }

  sentAt(key: string): unknown {
    this.sent ??= sortKeys(this.node, this.raw, this.visit)!;
    return this.sent.slots[this.node.keys.indexOf(key)];
  }

  /** The spelling in which one of the object's keys was sent. */
  spellingOf(key: Key): Key {
    if (this.node.respell === undefined) return key;
    this.sent ??= sortKeys(this.node, this.raw, this.visit)!;
    return this.sent.spellings?.[this.node.slots.get(key as string)!] ?? key;
  }

  /** Takes the value of a member that was cast after the others, or had to wait. */
  settle(at: number, value: unknown): void {
    this.values[at] = value;
    this.knownData = undefined;
  }

  valueAt(position: number): unknown {
    const value = this.values[position];
    return value === FAILED || value === LATER ? undefined : value;
  }

  /** A member's visit, if it has needed one so far. */
  knownAt(at: number): Visit | undefined {
    return this.visits?.[at];
  }

  keep(at: number, visit: Visit): Visit {
    (this.visits ??= new Array(this.node.members.length))[at] = visit;
    return visit;
  }

  visitAt(at: number): Visit {
    const { from } = this.node.members[at]!;
    return (
      this.knownAt(at) ??
      this.keep(at, from.length === 1 ? this.visit.child(this.spellingOf(from[0]!), at) : this.visit.along(from, at))
    );
  }

  /** A rule's argument from a sibling. It is kept, since every item of a list may ask the same of one large sibling. */
  derive(source: Source, from: unknown): unknown {
    const known = this.derived?.get(source);
    if (known !== undefined && known[0] === from) return known[1];
    const result = source.derive(from);
    (this.derived ??= new Map()).set(source, [from, result]);
    return result;
  }

  private toData(): Data {
    const data: Dictionary = {};
    const { members } = this.node;
    for (let at = 0; at < members.length; at++) {
      const { name } = members[at]!;
      const value = this.valueAt(at);
      if (value !== undefined) setOwn(data, name, value);
      // A callback must not find `Object` under an absent field called `constructor`.
      else if (name in data) setOwn(data, name, undefined);
    }
    return data;
  }
}

/** The value that a `../` names, found by going outwards from a visit inside the member that has it. */
export function consultOuter(source: Source, inside: Visit): unknown {
  let visit = inside;
  while (visit.around?.node.identity !== source.outer) visit = visit.holder!;
  return visit.around!.derive(source, visit.around!.valueAt(source.position));
}
