import type { Fault, Voice } from '../errors/wording.js';
import { type Guide, headOf } from '../input/flat-keys.js';
import type { Limits } from '../input/limits.js';
import type { Key } from '../input/place.js';
import type { Dictionary } from '../input/records.js';
import type { Context } from '../rules/rule.js';
import type { Family, ScalarType } from '../types/scalar.js';
import type { Callback } from './callbacks.js';
import { allChecks, type Check, type RuleCheck } from './checks.js';
import { foldKey } from './settings.js';

// The tree that engines and writers walk. Shorthands and inherited options are gone by now.

export const ABSENT = Symbol('absent');

/** What becomes of a value that is absent, null or blank. */
export type Outcome = 'read' | 'omit' | 'null' | 'untick' | 'default' | Fault;

export interface Default {
  /** The cast value, where it is the same primitive each time. */
  constant: unknown;
  /** A fresh raw value, already known to pass. */
  make(context: () => Context): unknown;
  /** The field as it reads defaults: without `castFunc` or `numberLocale`. */
  reader(): FieldNode;
  /** The value as the schema gives it, unless it is computed. */
  written: unknown;
}

/** A size so far past a fixed `maxLength`, `maxItems` or `length` that the value gets that error alone. */
export interface Ceiling {
  most: number;
  /** Text of up to this `length` is sure to be under it. */
  safeLength: number;
  fault: Fault;
}

/** Which steps a field needs, and what they need. A `lazy` field is taken to need all. */
export interface Needs {
  /** Whether it or anything inside it has a `func`, `into`, `castFunc`, `ref` or condition. */
  hasCallbacks: boolean;
  /** Whether its checks wait until its siblings are cast. If not, they are all fixed rules. */
  checksLater: boolean;
  checksItemsLater: boolean;
  /** Its fixed rules, if it has no other checks but `func`s that take no `ref`. They run as soon as it is cast. */
  rulesAtOnce: readonly RuleCheck[];
  /** Those `func`s, which are then all that is left for later. */
  onlyFuncs: readonly RuleCheck[] | undefined;
  /** Whether it or its items have an `into`. */
  transforms: boolean;
  /** Whether it or its items have a `castFunc` that takes the raw siblings. */
  needsSiblings: boolean;
  /** The siblings that its own checks look at. */
  looksAt: readonly string[] | 'all';
}

export interface FieldNode extends Voice, Needs {
  /** The field's name in a `SchemaError`. */
  where: string;
  type: TypeNode;
  /** Set on a `lazy` field, which stands in for the one that this gives. */
  resolve: (() => FieldNode) | undefined;
  /** What `resolve` gave, once it has been called. */
  target: FieldNode | undefined;
  /** Reads a single value in its common spelling, with no `Visit`. `undefined` sends it the long way. */
  quick(raw: unknown): unknown;
  /** What a field that was not sent comes to, where that takes no work: `ABSENT`, or a constant default. */
  absentValue: unknown;
  ifAbsent: Outcome;
  ifNull: Outcome;
  ifBlank: Outcome;
  ifEmptyValue: Outcome;
  emptyValues: readonly string[];
  readsNullText: boolean;
  default: Default | undefined;
  /** `tried` is the same field without its fallback. It takes its first two steps at once, and this one has no checks left. */
  fallback: { tried: FieldNode; standIn: Default } | undefined;
  /** Whether it is an object that is absent if all in it is blank. */
  dropsBlank: boolean;
  /** Whether it is an object with no option or fixed rule that acts on a record before or after it is read. */
  isPlainObject: boolean;
  coerce: boolean;
  repeated: 'first' | 'last' | undefined;
  castFunc: Callback | undefined;
  isJson: boolean;
  /** Whether it is an object that can be sent as `min,1,max,9`. */
  readsPairs: boolean;
  wrongType: Fault;
  checks: Check[];
  /** How many of `checks` were written before `each`, and so report before the items do. */
  checksBeforeItems: number;
  ceiling: Ceiling | undefined;
  /** A number, or the `length` of text, from here to there passes all of `rulesAtOnce`. */
  safeRange: { low: number; high: number };
  into: Callback | undefined;
  limits: Limits;
  /** JSON Schema's annotations. */
  about: Dictionary;
  /** Set on a root that a `../` reaches out of. It can be defined, to go inside another, but not be cast. */
  refuseAlone: (() => never) | undefined;
}

export interface Member {
  name: string;
  outputKey: string;
  /** Empty for a nested object that reads its parent's keys. */
  from: readonly Key[];
  aliases: readonly string[];
  /** Whether it needs the other members' values while it is being cast, and so is cast after them. */
  isCastLast: boolean;
  /** Where `from[0]` stands among the object's keys. */
  slot: number;
  field: FieldNode;
}

/** What the nodes of composite types have in common. */
export interface Composite {
  hasCallbacks: boolean;
  /** The engine's own: how often it has read the type, and the code that it has generated for it. */
  readers: { reads: number; atRoot: unknown; nested: unknown };
}

export const composite = (hasCallbacks: boolean): Composite => ({
  hasCallbacks,
  readers: { reads: 0, atRoot: undefined, nested: undefined },
});

/** The input keys that an object reads. */
export interface Keyed extends Guide {
  keys: string[];
  /** Gives the one of those that an alias or another spelling stands for, and any other key as it is. */
  respell: ((key: string) => string) | undefined;
  /** If not, it is for JSON, whose keys are never expanded. */
  expandsKeys: boolean;
}

export interface ObjectNode extends Keyed, Composite {
  kind: 'object';
  where: string;
  members: Member[];
  /** The positions of those that are cast last. */
  castLast: number[];
  /** What a `../` further in knows it by. */
  identity: object;
  /** The position of each input key. */
  slots: Map<string, number>;
  /** All that its members read, if some have a `from` path. */
  paths: readonly (readonly Key[])[];
  unknown: 'strip' | 'reject' | 'keep';
  /** The names and keys of the fields that `pick` or `omit` took out. */
  removed: string[];
  neverKept: Set<string>;
  /** Whether it, or an object that shares its keys, reads keys in any letter case. */
  foldsKeys: boolean;
  /** Whether it reads its parent's keys, which leaves the unknown ones to the parent. */
  sharesKeys: boolean;
  /** If not, a nested object looks up its own keys and never counts the others, which cost it nothing. */
  looksAtAllKeys: boolean;
  coerce: boolean;
  limits: Limits;
  func: Callback | undefined;
  into: Callback | undefined;
  /** Whether it or a member has an `into`. */
  transforms: boolean;
  /** Whether something further out will ask for it as it was before any `into`. */
  keepsAsCast: boolean;
  /** Words the object's own errors: unknown keys, and those of `func` and `into`. */
  voice: Voice;
  /** The one error that replaces all others. */
  summary: Fault | undefined;
  about: Dictionary;
}

/** How the text of a list or tuple is split. */
export interface Splitting {
  separator: string | undefined;
  /** A separator that the schema names always splits, and also trims an item that stands alone. */
  isDeclared: boolean;
  /** Whether a comma could be a decimal sign, unless the text is all that was sent. */
  splitsBareOnly: boolean;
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
  wrongLength: Fault;
}

export interface MapNode extends Composite {
  kind: 'map';
  item: FieldNode;
  key: FieldNode | undefined;
}

export interface OneOfNode extends Composite {
  kind: 'oneOf';
  alternatives: FieldNode[];
}

export interface VariantsNode extends Keyed, Composite {
  kind: 'variants';
  /** Reads nothing but the tag. */
  selector: ObjectNode;
  branches: Map<string, ObjectNode>;
}

export type CollectionNode = ListNode | TupleNode | MapNode;
export type CompositeNode = ObjectNode | CollectionNode | OneOfNode | VariantsNode;
export type TypeNode = ScalarType | CompositeNode;

export const resolved = (field: FieldNode): FieldNode => field.resolve?.() ?? field;

export const isCollection = (type: TypeNode): type is CollectionNode =>
  type.kind === 'list' || type.kind === 'tuple' || type.kind === 'map';

export const itemFieldsOf = (type: TypeNode): readonly FieldNode[] => {
  if (type.kind === 'map') return type.key ? [type.item, type.key] : [type.item];
  return type.kind === 'list' ? [type.item] : type.kind === 'tuple' ? type.items : [];
};

export const isKeyed = (type: TypeNode): type is ObjectNode | VariantsNode =>
  type.kind === 'object' || type.kind === 'variants';

/** `role.admin` is no more kept than `role` is, since a database may take it for a path. */
export const mayKeep = ({ neverKept, removed, foldsKeys }: ObjectNode, key: string): boolean =>
  !neverKept.has(key) &&
  !removed.includes(headOf(key)) &&
  !(foldsKeys && [key, headOf(key)].some((one) => removed.includes(foldKey(one))));

export const objectsOf = (type: TypeNode): ObjectNode[] =>
  type.kind === 'object' ? [type] : type.kind === 'variants' ? [...type.branches.values()] : [];

/** The members that read an object's keys, in any of its variants, with those of nested objects that share them. */
export const membersOf = (type: TypeNode): Member[] =>
  objectsOf(type).flatMap(({ members }) =>
    members.flatMap((member) => (member.from.length === 0 ? membersOf(member.field.type) : member)),
  );

/** The fields that read all of what is under a key. */
export const readersOf = (type: TypeNode, key: string): FieldNode[] =>
  membersOf(type).flatMap(({ from, aliases, field }) =>
    from.length === 1 && (from[0] === key || aliases.includes(key)) ? field : [],
  );

/** The keys that an object reads by name: its own, and its members' aliases. */
export const namedKeysOf = (type: TypeNode): string[] =>
  isKeyed(type) ? [...new Set([...type.keys, ...membersOf(type).flatMap(({ aliases }) => aliases)])] : [];

/** Whether the field takes an object of keys, as a request part is. */
export const takesKeys = ({ type }: FieldNode): boolean =>
  isKeyed(type) ||
  type.kind === 'map' ||
  (type.kind === 'oneOf' && type.alternatives.every((alternative) => takesKeys(resolved(alternative))));

export function familyOf(type: TypeNode): Family {
  return type.kind === 'scalar' ? type.family : type.kind === 'list' || type.kind === 'map' ? type.kind : 'other';
}

export const confirmationKeys = ({ checks }: FieldNode): string[] =>
  allChecks(checks).flatMap((check) => (check.kind === 'confirmation' ? check.key : []));
