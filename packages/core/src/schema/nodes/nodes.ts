import type { IssueDef, MessageOptions } from '../../errors/messages.js';
import type { KeyHints } from '../../input/flat-keys.js';
import type { Limits } from '../../input/limits.js';
import type { Key, Place } from '../../input/place.js';
import type { Context } from '../../rules/rule.js';
import type { ScalarType } from '../../types/scalar.js';
import type { Callback } from './callbacks.js';
import type { Check, RuleCheck } from './checks.js';
import type { Delegate, Metadata, NamedField, SchemaId } from './metadata.js';

// The graph that the engine and the writers walk. Shorthands and inherited options have been resolved by now. A field
// belongs to one position in a schema, while an object or union node may be the type of many fields.

export const ABSENT = Symbol('absent');

/**
 * What to do with a value that is absent, `null` or blank: pass it to the type (`'read'`), leave it out, use `null`,
 * use `false` (`'unchecked'`), use the default, or report this error.
 */
export type PresenceAction = 'read' | 'omit' | 'null' | 'unchecked' | 'default' | IssueDef;

export interface Default {
  /** The cast value, if it is the same primitive each time. */
  constant: unknown;
  /** Returns a fresh raw value, which has been validated already. */
  make(context: () => Context): unknown;
  /** The field that casts that raw value: a copy without `castFunc` or `numberLocale`. */
  reader(): FieldNode;
  /** The default as the schema gives it. `undefined` if it is a function. */
  written: unknown;
  /** `written` after casting, without running callbacks. */
  value: unknown;
}

/**
 * A size so far past a static `maxLength`, `maxItems` or `length` that the value gets only that error. No other rule
 * runs on it, which bounds the work that a huge value can cause.
 */
export interface SizeCutoff {
  max: number;
  /** Text of up to this `length` is sure to be under `max`, in whatever unit the rule counts. */
  safeLength: number;
  issueDef: IssueDef;
}

/** What a field does when there is no value to cast. */
export interface Presence {
  ifAbsent: PresenceAction;
  ifNull: PresenceAction;
  /** For text that is empty or all white space. */
  ifBlank: PresenceAction;
  /** For one of `emptyValues`, or a value that the type calls empty, such as an untouched file input. */
  ifEmptyValue: PresenceAction;
  emptyValues: readonly string[];
  /** Whether the field has `blank: 'reject'`. Strict JSON ignores `ifBlank`, but honours this. */
  rejectsBlank: boolean;
  /** Whether the text `null` counts as `null`. */
  readsNullText: boolean;
  /** Whether the field is an object that counts as absent if everything in it is blank. */
  absentIfAllBlank: boolean;
  /** The result for a field that was not sent, if it is known in advance: `ABSENT`, or a constant default. */
  absentValue: unknown;
}

/** How a raw value is prepared and passed to the field's type. */
export interface Casting {
  /** Casts a scalar in its common format, without a `Frame`. `undefined` leaves it to `engine/cast/field.ts`. */
  fastCast(raw: unknown): unknown;
  coerce: boolean;
  repeated: 'first' | 'last' | undefined;
  castFunc: Callback | undefined;
  isJson: boolean;
  /** Whether the field is an object that can be sent as `min,1,max,9`. */
  readsPairs: boolean;
  /** Whether a raw list or object can go straight to the type, without `prepare` in `engine/cast/presence.ts`. */
  skipsPrepare: boolean;
  wrongType: IssueDef;
}

/** A field's rules. A static rule depends only on the value and a constant argument, as `min: 1` does. */
export interface Rules {
  checks: Check[];
  /** How many of `checks` were written before `each`, and so report before the items do. */
  checksBeforeItems: number;
  /** Whether all of `checks` are static. */
  areStatic: boolean;
  /** The checks that run as soon as the value is cast. Empty unless `areStatic` or `onlyFuncs` is set. */
  staticChecks: readonly RuleCheck[];
  /** A scalar's `func`s, if they take no `ref` and all its other checks are static. */
  onlyFuncs: readonly RuleCheck[] | undefined;
  /** The names of the siblings that the checks read. */
  dependsOn: readonly string[] | 'all';
  cutoff: SizeCutoff | undefined;
  /** A number in this range, or text whose `length` is in it, is sure to pass all of `staticChecks`. */
  safeRange: { low: number; high: number };
}

/** Which steps of a cast a field needs, counting what is inside it. A `lazy` field needs all until it is linked. */
export interface Needs {
  /** Whether the field or anything inside it has a `func`, `into`, `castFunc`, `ref` or condition. */
  hasCallbacks: boolean;
  /** Whether its checks wait until its siblings are cast. */
  checksLater: boolean;
  checksItemsLater: boolean;
  /** Whether it or its items have an `into`. */
  transforms: boolean;
  /** Whether an `into` changes the value or a part of it, so `keepValid` or `unique` needs a copy from before. */
  changesOnTransform: boolean;
  /** Whether it or its items need the object around them while they are cast. */
  needsSiblings: boolean;
}

export interface Fallback {
  /** The same field without its fallback. */
  inner: FieldNode;
  /** The value to use if `inner` fails. `undefined` if there is an `override`. */
  replacement: Default | undefined;
  /**
   * For `castJsonSchemas`, instead of a replacement. It is called with the raw value and the cast value or `FAILED`,
   * and returns the value to use, or `FAILED`. It is not called for a valid scalar in its common format.
   */
  override: ((sent: unknown, value: unknown, place: Place) => unknown) | undefined;
  /** Whether the field is a member whose rules read siblings, so that the decision waits until those are cast. */
  waitsForSiblings: boolean;
}

export interface FieldNode extends MessageOptions {
  /** The field's name in a `SchemaError`. */
  where: string;
  type: TypeNode;
  presence: Presence;
  casting: Casting;
  rules: Rules;
  default: Default | undefined;
  fallback: Fallback | undefined;
  into: Callback | undefined;
  needs: Needs;
  limits: Limits;
  /** Set on a `lazy` field, which is only a placeholder for the field that `resolve` returns. */
  lazy: Lazy | undefined;
  metadata: Metadata;
  named: NamedField | undefined;
  delegate: Delegate | undefined;
}

export interface Lazy {
  resolve(): FieldNode;
  /** The result of `resolve`, once it has been called. */
  target: FieldNode | undefined;
  /** How many `lazy` fields had been written before this one. */
  serial: number;
}

/** A root field, as `buildRoot` returns it. */
export interface RootNode extends FieldNode {
  /** Set if a `../` refers to something outside the schema, which can then be nested but not cast alone. */
  throwIfNeedsParent?: () => never;
}

/** A field of an object, with its name and keys. */
export interface Member {
  name: string;
  outputKey: string;
  /** The path of input keys that the member reads. Empty for a nested object that reads its parent's keys. */
  from: readonly Key[];
  aliases: readonly string[];
  /** Whether the member needs its siblings' values while it is being cast, and so is cast after them. */
  isDeferred: boolean;
  /** The index of `from[0]` in the object's `keys`, or -1. */
  slot: number;
  field: FieldNode;
}

/** What the nodes of composite types have in common. */
export interface Composite {
  hasCallbacks: boolean;
  /** Whether there is a `lazy` field inside the node and, if so, whether link.ts has computed its needs. */
  lazies: 'none' | 'unlinked' | 'linked';
  /** The engine's cache: how often it has read the type, and the readers that it has generated for it. */
  readers: { reads: number; atRoot: unknown; nested: unknown; pure: unknown };
}

/** Work between an object's cast and check steps: casting the member at `index`, or deciding on its fallback. */
export interface DeferredStep {
  index: number;
  action: 'cast' | 'fallBack';
}

/** The input keys that an object reads. */
export interface Keyed extends KeyHints {
  keys: string[];
  /** Maps an alias or another letter case to the declared key. Any other key is returned unchanged. */
  canonicalKey: ((key: string) => string) | undefined;
  /** Whether keys such as `a[b]` and `a.b` are read as paths. In a schema for JSON they are not. */
  expandsKeys: boolean;
}

export interface ObjectNode extends Keyed, Composite {
  kind: 'object';
  members: Member[];
  deferredSteps: DeferredStep[];
  /** Whether a `../` refers to something outside the object, so that the node cannot be shared between fields. */
  refersToOuter: boolean;
  /** The token by which a `../` further in finds this object during a cast. */
  identity: object;
  /** The shape as the user wrote it. It is the same object for every use of the schema. */
  shape: object;
  /** The index of each input key in `keys`. */
  slots: Map<string, number>;
  /** The `from` paths of all the members, if any is longer than one key. Otherwise empty. */
  paths: readonly (readonly Key[])[];
  unknown: 'strip' | 'reject' | 'keep';
  /** Whether the object keeps unknown keys only to pass them to another library, which strips them. */
  isStrippedLater: boolean;
  /** The names and keys of the fields that `pick` or `omit` took out. */
  removed: string[];
  /** Under `unknown: 'keep'`, the keys that are dropped anyway, since they would be mistaken for declared fields. */
  reservedKeys: Set<string> | undefined;
  /** Whether this object, or a `from: []` object inside it, has `keyCase: 'any'`. */
  ignoresKeyCase: boolean;
  /** Whether the object has `from: []`. Its parent then deals with unknown keys. */
  usesParentKeys: boolean;
  /** Whether the schema says `expandKeys: true`, which then applies to a JSON body too. */
  expandsJson: boolean;
  /** Whether every sent key must be examined. If not, a nested object looks up its own keys and ignores the rest. */
  scansAllKeys: boolean;
  coerce: boolean;
  limits: Limits;
  func: Callback | undefined;
  into: Callback | undefined;
  /** Whether it or a member has an `into`. */
  transforms: boolean;
  /** Whether `keepValid`, or a `unique` further out, needs the object as it was before any `into`. */
  wantsUntransformed: boolean;
  /** Whether the engine must keep such a copy: it is wanted, and the object has an `into` somewhere. */
  keepsUntransformed: boolean;
  /** The message options for the object's own errors: unknown keys, and those from its `func` and `into`. */
  messageOptions: MessageOptions;
  /** Set if the object's `message` is a string. This one error then replaces all the errors inside the object. */
  summaryIssue: IssueDef | undefined;
  metadata: Metadata;
  name: SchemaId | undefined;
}

/** How the text of a list or tuple is split. */
export interface Splitting {
  separator: string | undefined;
  /** Whether the schema names the separator. It then always splits, and a lone item is trimmed too. */
  isExplicit: boolean;
  /** Whether to split only text that is all that was sent for the list. Elsewhere a comma could be a decimal sign. */
  splitsLoneTextOnly: boolean;
  /** Whether to split only if the whole text does not cast and its pieces do. A date can contain a comma. */
  splitsIfPiecesCast: boolean;
  /** Whether the schema says `separator: false`. */
  neverSplits: boolean;
  /** Whether an array here comes from JSON or a default, so that its items are never split. */
  isInJson: boolean;
}

export interface ListNode extends Splitting, Composite {
  kind: 'list';
  item: FieldNode;
}

export interface TupleNode extends Splitting, Composite {
  kind: 'tuple';
  items: FieldNode[];
  wrongLength: IssueDef;
}

export interface MapNode extends Composite {
  kind: 'map';
  item: FieldNode;
  key: FieldNode | undefined;
}

export interface OneOfNode extends Composite {
  kind: 'oneOf';
  alternatives: FieldNode[];
  /** Whether the union only prepares input for another library, which then makes its own choice. */
  isForLibrary: boolean;
  /** Whether the other library's union takes any text, so that JSON text must not be parsed for it. */
  takesAnyText: boolean;
  /** Casts a scalar that one of the leading plain alternatives accepts. Otherwise returns `undefined`. */
  fastCast(raw: unknown): unknown;
  /** The cached result of `flatAlternativesOf`. */
  flatAlternatives: FieldNode[] | undefined;
}

export interface VariantsNode extends Keyed, Composite {
  kind: 'variants';
  /** An object node that reads only the tag. */
  selector: ObjectNode;
  /** By the tag's cast value. */
  branches: Map<unknown, ObjectNode>;
}

export type CollectionNode = ListNode | TupleNode | MapNode;
export type CompositeNode = ObjectNode | CollectionNode | OneOfNode | VariantsNode;
export type TypeNode = ScalarType | CompositeNode;
