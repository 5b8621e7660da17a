import type { Key } from '../../input/place.js';
import type { Data } from '../../rules/rule.js';
import type { DynamicArg } from '../../schema/nodes/checks.js';
import type { FieldNode, ObjectNode } from '../../schema/nodes/nodes.js';
import { type Dictionary, setOwn } from '../../values/records.js';
import { FAILED, type Frame, PENDING } from './frame.js';
import { type MatchedKeys, matchKeys, rawSiblings } from './object-keys.js';

const NO_VALUES: never[] = [];

/** One object while it is being read: its members' values, and what rules and callbacks can see of their siblings. */
export class Scope {
  /** Each member's cast value, in the order of `node.members`. */
  values: unknown[] = NO_VALUES;
  /** By member index, the function that decides on a fallback once the siblings are cast. */
  fallBacks: Map<number, () => unknown> | undefined = undefined;
  private frames: (Frame | undefined)[] | undefined = undefined;
  private cachedData: Data | undefined = undefined;
  private cachedSiblings: Dictionary | undefined = undefined;
  private derived: Map<DynamicArg, [from: unknown, result: unknown]> | undefined = undefined;

  constructor(
    readonly field: FieldNode,
    readonly node: ObjectNode,
    /** The raw object. `undefined` for a query string that is scanned directly. */
    private readonly given: unknown,
    readonly frame: Frame,
    /** Unset in generated code, which keeps raw values in variables. The keys are then matched again on demand. */
    public sent?: MatchedKeys,
  ) {}

  get isFilled(): boolean {
    return this.values !== NO_VALUES;
  }

  /** Takes over the values and frames that generated code has kept in variables. */
  fill(values: unknown[], frames: (Frame | undefined)[], data: Data | undefined): this {
    this.values = values;
    this.frames = frames;
    this.cachedData ??= data;
    return this;
  }

  private get raw(): unknown {
    return this.given ?? this.frame.call.root;
  }

  /** The `siblings` argument of a `castFunc`: the object's raw values. */
  get siblings(): Dictionary {
    return (this.cachedSiblings ??= rawSiblings(this.node, this.raw, this.frame));
  }

  /** The `data` argument of a callback: the members that cast successfully, by name. */
  get data(): Data {
    return (this.cachedData ??= this.toData());
  }

  /** The raw value under one of the object's declared keys. */
  sentAt(key: string): unknown {
    this.sent ??= matchKeys(this.node, this.raw, this.frame)!;
    return this.sent.slots[this.node.keys.indexOf(key)];
  }

  /** The key under which a declared key was really sent, such as an alias. Error paths use it. */
  sentKeyOf(key: Key): Key {
    if (this.node.canonicalKey === undefined) return key;
    this.sent ??= matchKeys(this.node, this.raw, this.frame)!;
    return this.sent.sentKeys?.[this.node.slots.get(key as string)!] ?? key;
  }

  /** Stores the value of a member that was deferred or had to wait. */
  setValue(index: number, value: unknown): void {
    this.values[index] = value;
    this.cachedData = undefined;
  }

  /** A member's value as its siblings see it: `undefined` if it failed or is still pending. */
  valueAt(position: number): unknown {
    const value = this.values[position];
    return value === FAILED || value === PENDING ? undefined : value;
  }

  /** A member's frame, if one has been created. */
  existingFrameAt(index: number): Frame | undefined {
    return this.frames?.[index];
  }

  setFrame(index: number, frame: Frame): Frame {
    (this.frames ??= new Array(this.node.members.length))[index] = frame;
    return frame;
  }

  /** A member's frame, created on first use. */
  frameAt(index: number): Frame {
    const existing = this.existingFrameAt(index);
    if (existing !== undefined) return existing;
    const { from } = this.node.members[index]!;
    if (from.length !== 1) return this.setFrame(index, this.frame.descendant(from, index));
    return this.setFrame(index, this.frame.child(this.sentKeyOf(from[0]!), index));
  }

  /** Computes a dynamic argument and caches it, since every item of a list may need it from the same large sibling. */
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
      // An absent field called `constructor` must read as `undefined`, and not as the inherited `Object`.
      else if (name in data) setOwn(data, name, undefined);
    }
    return data;
  }
}

/** Evaluates a `../name` reference, by walking out from a frame to the object that declares `name`. */
export function evaluateOuter(dynamicArg: DynamicArg, inside: Frame): unknown {
  let frame = inside;
  while (frame.deferredScope?.node.identity !== dynamicArg.outer) frame = frame.parentFrame!;
  return frame.deferredScope!.derive(dynamicArg, frame.deferredScope!.valueAt(dynamicArg.position));
}
