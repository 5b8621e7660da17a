import type { IssueDef, MessageOptions } from '../../errors/messages.js';
import type { KeyHints } from '../../input/flat-keys.js';
import type { Limits } from '../../input/limits.js';
import type { Key, Place } from '../../input/place.js';
import type { Context } from '../../rules/rule.js';
import type { ScalarType } from '../../types/scalar.js';
import type { Callback } from './callbacks.js';
import type { Check, RuleCheck } from './checks.js';
import type { Delegate, Metadata, NamedField, SchemaId } from './metadata.js';

// The graph that engines and writers walk. Shorthands and inherited options are gone by now. A field belongs to one
// place; an object or union may be the type of many fields.

export const ABSENT = Symbol('absent');

/**
 * What becomes of a value that is absent, null or blank. It goes on to the type (`'read'`), is left out, becomes `null`,
 * `false` (`'unchecked'`) or the default, or is an error.
 */
export type PresenceAction = 'read' | 'omit' | 'null' | 'unchecked' | 'default' | IssueDef;

export interface Default {
  /** The cast value, where it is the same primitive each time. */
  constant: unknown;
  /** A fresh raw value, already known to pass. */
  make(context: () => Context): unknown;
  /** The field as it reads defaults: without `castFunc` or `numberLocale`. */
  reader(): FieldNode;
  /** The value as the schema gives it, unless it is computed. */
  written: unknown;
  /** The same once cast, without callbacks. */
  value: unknown;
}

/**
 * A size so far past a fixed `maxLength`, `maxItems` or `length` that the value gets only that error, and no other rule
 * runs.
 */
export interface SizeCutoff {
  max: number;
  /** Text of up to this `length` is sure to be under it. */
  safeLength: number;
  issueDef: IssueDef;
}

/** What becomes of a field that has no value to read. */
export interface Presence {
  ifAbsent: PresenceAction;
  ifNull: PresenceAction;
  /** For text that is empty or all white space. */
  ifBlank: PresenceAction;
  /** For one of `emptyValues`, or a value that the type calls empty, such as an untouched file input. */
  ifEmptyValue: PresenceAction;
  emptyValues: readonly string[];
  /** Whether it says `blank: 'reject'`. Strict JSON ignores `ifBlank`, but honours this. */
  rejectsBlank: boolean;
  readsNullText: boolean;
  /** Whether it is an object that is absent if all in it is blank. */
  absentIfAllBlank: boolean;
  /** The result for a field that was not sent, if it is known in advance: `ABSENT`, or a constant default. */
  absentValue: unknown;
}

/** How a raw value gets to the field's type. */
export interface Casting {
  /**
   * Reads a single value in its common spelling, with no `Frame`. `undefined` leaves the value to
   * `engine/cast/field.ts`.
   */
  fastCast(raw: unknown): unknown;
  coerce: boolean;
  repeated: 'first' | 'last' | undefined;
  castFunc: Callback | undefined;
  isJson: boolean;
  /** Whether it is an object that can be sent as `min,1,max,9`. */
  readsPairs: boolean;
  /** Whether a list or an object goes to its type just as it was sent. */
  skipsPrepare: boolean;
  wrongType: IssueDef;
}

/** A field's rules. A fixed one looks at nothing but the value and an argument that the schema gives. */
export interface Rules {
  checks: Check[];
  /** How many of `checks` were written before `each`, and so report before the items do. */
  checksBeforeItems: number;
  /** Whether all of `checks` are fixed. */
  areStatic: boolean;
  /**
   * The fixed checks, if all others are `func`s that take no `ref`, and else none. They run as soon as the value is
   * cast.
   */
  staticChecks: readonly RuleCheck[];
  /** The field's `func`s, if they are the only checks that are not in `fixed`. */
  onlyFuncs: readonly RuleCheck[] | undefined;
  /** The siblings that the checks look at. */
  dependsOn: readonly string[] | 'all';
  cutoff: SizeCutoff | undefined;
  /** A number, or text whose `length`, is in this range passes all of `fixed`, so those need not be run. */
  safeRange: { low: number; high: number };
}

/** Which steps of a cast a field needs, counting what is inside it. A `lazy` field needs all until it is linked. */
export interface Needs {
  /** Whether it or anything inside it has a `func`, `into`, `castFunc`, `ref` or condition. */
  hasCallbacks: boolean;
  /** Whether its checks wait until its siblings are cast. */
  checksLater: boolean;
  checksItemsLater: boolean;
  /** Whether it or its items have an `into`. */
  transforms: boolean;
  /** Whether an `into` changes it or a part of it, while `keepValid` or `unique` also wants that as it was before. */
  changesOnTransform: boolean;
  /** Whether it or its items need the object around them while they are cast. */
  needsSiblings: boolean;
}

export interface Fallback {
  /** The same field without its fallback. */
  inner: FieldNode;
  replacement: Default | undefined;
  /**
   * For `castJsonSchemas`, in place of a default. It gets what was sent and its cast value or `FAILED`, and returns the
   * value to use, or `FAILED`. A scalar that is valid in its common format is not shown to it.
   */
  override: ((sent: unknown, value: unknown, place: Place) => unknown) | undefined;
  /** Whether it is a member whose rules look at siblings, so that the verdict waits until those are cast. */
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
  /** Set on a `lazy` field, which stands in for the one that `resolve` gives. */
  lazy: Lazy | undefined;
  metadata: Metadata;
  named: NamedField | undefined;
  delegate: Delegate | undefined;
}

export interface Lazy {
  resolve(): FieldNode;
  /** What `resolve` gave, once it has been called. */
  target: FieldNode | undefined;
  /** How many `lazy` fields had been written before this one. */
  serial: number;
}

/** A root field, as `buildRoot` gives it. */
export interface RootNode extends FieldNode {
  /** Set if a `../` reaches out of it. It can be defined, to go inside another, but not be cast. */
  throwIfNeedsParent?: () => never;
}

export interface Member {
  name: string;
  outputKey: string;
  /** Empty for a nested object that reads its parent's keys. */
  from: readonly Key[];
  aliases: readonly string[];
  /** Whether it needs the other members' values while it is being cast, and so is cast after them. */
  isDeferred: boolean;
  /** Where `from[0]` stands among the object's keys. */
  slot: number;
  field: FieldNode;
}

/** What the nodes of composite types have in common. */
export interface Composite {
  hasCallbacks: boolean;
  /** Whether there is a `lazy` field inside it, and if so whether all that it needs is known. */
  lazies: 'none' | 'unlinked' | 'linked';
  /** The engine's own: how often it has read the type, and the code that it has generated for it. */
  readers: { reads: number; atRoot: unknown; nested: unknown; pure: unknown };
}

/** The last things to do before an object is checked: to cast a member, or to decide on its fallback. */
export interface DeferredStep {
  at: number;
  action: 'cast' | 'fallBack';
}

/** The input keys that an object reads. */
export interface Keyed extends KeyHints {
  keys: string[];
  /** Gives the one of those that an alias or another spelling stands for, and any other key as it is. */
  canonicalKey: ((key: string) => string) | undefined;
  /** Whether keys such as `a[b]` and `a.b` are read as paths. In a schema for JSON they are not. */
  expandsKeys: boolean;
}

export interface ObjectNode extends Keyed, Composite {
  kind: 'object';
  members: Member[];
  deferredSteps: DeferredStep[];
  /** Whether a `../` leads out of it, so that it belongs to one place. */
  refersToOuter: boolean;
  /** The token by which a `../` further in finds this object during a cast. */
  identity: object;
  /** The shape as the user wrote it. It is one object for all the places where the schema is used. */
  shape: object;
  /** The position of each input key. */
  slots: Map<string, number>;
  /** All that its members read, if some have a `from` path. */
  paths: readonly (readonly Key[])[];
  unknown: 'strip' | 'reject' | 'keep';
  /** Whether it keeps unknown keys only for another library, which drops them. */
  isStrippedLater: boolean;
  /** The names and keys of the fields that `pick` or `omit` took out. */
  removed: string[];
  /** Under `unknown: 'keep'`, the keys that are dropped all the same, since they would pass for one of its fields. */
  reservedKeys: Set<string> | undefined;
  /** Whether it, or an object that shares its keys, reads keys in any letter case. */
  ignoresKeyCase: boolean;
  /** Whether it reads its parent's keys, which leaves the unknown ones to the parent. */
  usesParentKeys: boolean;
  /** Whether it says `expandKeys: true`, which holds for a JSON body too. */
  expandsJson: boolean;
  /** Whether it must go through every sent key. If not, a nested object looks up its own and never counts the rest. */
  scansAllKeys: boolean;
  coerce: boolean;
  limits: Limits;
  func: Callback | undefined;
  into: Callback | undefined;
  /** Whether it or a member has an `into`. */
  transforms: boolean;
  /** Whether `keepValid`, or a `unique` further out, will ask for it as it was before any `into`. */
  wantsUntransformed: boolean;
  /** Whether such a copy from before `into` must be made, because something in it is transformed. */
  keepsUntransformed: boolean;
  /** Words the object's own errors: unknown keys, and those of `func` and `into`. */
  messageOptions: MessageOptions;
  /** Set if the object has text as its own `message`, which then replaces all the errors inside it. */
  summaryIssue: IssueDef | undefined;
  metadata: Metadata;
  name: SchemaId | undefined;
}

/** How the text of a list or tuple is split. */
export interface Splitting {
  separator: string | undefined;
  /** A separator that the schema names always splits, and also trims an item that stands alone. */
  isExplicit: boolean;
  /** Whether it splits only text that was sent alone under its key. Elsewhere a comma could be a decimal sign. */
  splitsLoneTextOnly: boolean;
  splitsIfPiecesCast: boolean;
  /** Whether the schema says `separator: false`. */
  neverSplits: boolean;
  /** Whether an array here comes from JSON or a default, and so holds just the items. */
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
  /** Whether it reads for another library, which then makes its own choice. */
  isForLibrary: boolean;
  /** Whether the other library's union takes any text, so that JSON text must not be parsed for it. */
  takesAnyText: boolean;
  /** Reads a single value that one of the first alternatives plainly takes. */
  fastCast(raw: unknown): unknown;
  /** The alternatives with those of inner unions in their place, once `flatAlternativesOf` has been asked. */
  flatAlternatives: FieldNode[] | undefined;
}

export interface VariantsNode extends Keyed, Composite {
  kind: 'variants';
  /** Reads nothing but the tag. */
  selector: ObjectNode;
  /** By the tag's cast value. */
  branches: Map<unknown, ObjectNode>;
}

export type CollectionNode = ListNode | TupleNode | MapNode;
export type CompositeNode = ObjectNode | CollectionNode | OneOfNode | VariantsNode;
export type TypeNode = ScalarType | CompositeNode;
