import type { Key } from '../../input/place.js';
import type { Data } from '../../rules/rule.js';
import type { DynamicArg } from '../../schema/nodes/checks.js';
import type { FieldNode, ObjectNode } from '../../schema/nodes/nodes.js';
import { type Dictionary, setOwn } from '../../values/records.js';
import { FAILED, type Frame, PENDING } from './frame.js';
import { type MatchedKeys, matchKeys, rawSiblings } from './object-keys.js';

const NO_VALUES: never[] = [];

/** One object while it is being read: its members' values, and what their rules and callbacks see of each other. */
export class Scope {
  /** By member. */
  values: unknown[] = NO_VALUES;
  /** By member, what decides on a fallback that waits for the siblings. */
  fallBacks: Map<number, () => unknown> | undefined = undefined;
  private frames: (Frame | undefined)[] | undefined = undefined;
  private cachedData: Data | undefined = undefined;
  private cachedSiblings: Dictionary | undefined = undefined;
  private derived: Map<DynamicArg, [from: unknown, result: unknown]> | undefined = undefined;

  constructor(
    readonly field: FieldNode,
    readonly node: ObjectNode,
    /** `undefined` for a query string that is read in place. */
    private readonly given: unknown,
    readonly frame: Frame,
    /** Unset in generated code, which keeps the raw values in variables. They are sorted again if something asks. */
    public sent?: MatchedKeys,
  ) {}

  get isFilled(): boolean {
    return this.values !== NO_VALUES;
  }

  /** Takes over the variables of generated code. */
  fill(values: unknown[], frames: (Frame | undefined)[], data: Data | undefined): this {
    this.values = values;
    this.frames = frames;
    this.cachedData ??= data;
    return this;
  }

  private get raw(): unknown {
    return this.given ?? this.frame.call.root;
  }

  /** The raw values that `castFunc` is handed. */
  get siblings(): Dictionary {
    return (this.cachedSiblings ??= rawSiblings(this.node, this.raw, this.frame));
  }

  /** The members that cast, by name. */
  get data(): Data {
    return (this.cachedData ??= this.toData());
  }

  sentAt(key: string): unknown {
    this.sent ??= matchKeys(this.node, this.raw, this.frame)!;
    return this.sent.slots[this.node.keys.indexOf(key)];
  }

  /** The spelling in which one of the object's keys was sent. */
  sentKeyOf(key: Key): Key {
    if (this.node.canonicalKey === undefined) return key;
    this.sent ??= matchKeys(this.node, this.raw, this.frame)!;
    return this.sent.sentKeys?.[this.node.slots.get(key as string)!] ?? key;
  }

  /** Takes the value of a member that was cast after the others, or had to wait. */
  setValue(index: number, value: unknown): void {
    this.values[index] = value;
    this.cachedData = undefined;
  }

  valueAt(position: number): unknown {
    const value = this.values[position];
    return value === FAILED || value === PENDING ? undefined : value;
  }

  /** A member's visit, if it has needed one so far. */
  existingFrameAt(index: number): Frame | undefined {
    return this.frames?.[index];
  }

  setFrame(index: number, frame: Frame): Frame {
    (this.frames ??= new Array(this.node.members.length))[index] = frame;
    return frame;
  }

  frameAt(index: number): Frame {
    const { from } = this.node.members[index]!;
    return (
      this.existingFrameAt(index) ??
      this.setFrame(
        index,
        from.length === 1 ? this.frame.child(this.sentKeyOf(from[0]!), index) : this.frame.descendant(from, index),
      )
    );
  }

  /** A rule's argument from a sibling. It is kept, since every item of a list may ask the same of one large sibling. */
  derive(dynamicArg: DynamicArg, from: unknown): unknown {
    const cached = this.derived?.get(dynamicArg);
    if (cached !== undefined && cached[0] === from) return cached[1];
    const result = dynamicArg.derive(from);
    (this.derived ??= new Map()).set(dynamicArg, [from, result]);
    return result;
  }

  private toData(): Data {
    const data: Dictionary = {};
    const { members } = this.node;
    for (let index = 0; index < members.length; index++) {
      const { name } = members[index]!;
      const value = this.valueAt(index);
      if (value !== undefined) setOwn(data, name, value);
      // A callback must not find `Object` under an absent field called `constructor`.
      else if (name in data) setOwn(data, name, undefined);
    }
    return data;
  }
}

/** The value that a `../` names, found by going outwards from a visit inside the member that has it. */
export function evaluateOuter(dynamicArg: DynamicArg, inside: Frame): unknown {
  let frame = inside;
  while (frame.deferredScope?.node.identity !== dynamicArg.outer) frame = frame.parentFrame!;
  return frame.deferredScope!.derive(dynamicArg, frame.deferredScope!.valueAt(dynamicArg.position));
}
