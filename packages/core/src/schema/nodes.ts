import type { Fault, Voice } from '../errors/wording.js';
import type { Guide } from '../input/flat-keys.js';
import type { Limits } from '../input/limits.js';
import type { Key } from '../input/place.js';
import type { Dictionary } from '../input/records.js';
import type { Context, Data, RuleDefinition } from '../rules/rule.js';
import type { Family, ScalarType } from '../types/scalar.js';

// The tree that engines and writers walk. Shorthands and inherited options are gone by now.

/** A rule's argument comes from a sibling that is absent. */
export const SKIP = Symbol('skip');

export interface RuleCheck {
  /** A `func` is a rule that runs last and may return a promise. */
  kind: 'rule' | 'func';
  fault: Fault;
  test: RuleDefinition['test'];
  arg: unknown;
  /** Gives the argument where it varies: `SKIP` skips the rule, and `undefined` fails it. */
  findArg?: (data: Data, ctx: Context) => unknown;
  /** Whether `test` looks at nothing but the value and a fixed argument. */
  isPure: boolean;
  judgesAbsence: boolean;
  comparesItems?: boolean;
  jsonSchema?: RuleDefinition['jsonSchema'];
}

export interface WhenCheck {
  kind: 'when';
  applies(data: Data, ctx: Context): boolean;
  checks: Check[];
}

export interface ConfirmationCheck {
  kind: 'confirmation';
  fault: Fault;
  key: string;
}

/** Rules for some or all items. */
export interface ItemRules {
  /** The position or key; all items if absent. */
  at?: string;
  checks: Check[];
}

/** Tries rules on the value or on its items, and reports one error of its own. */
export interface LogicCheck {
  kind: 'logic';
  fault: Fault;
  over: 'value' | 'items';
  needs: 'some' | 'none' | 'every';
  cases: ItemRules[];
}

/** Runs rules on items, and reports their errors at the items' paths. */
export interface ItemsCheck {
  kind: 'items';
  cases: ItemRules[];
}

export type Check = RuleCheck | WhenCheck | ConfirmationCheck | LogicCheck | ItemsCheck;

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

export interface FieldNode extends Voice {
  /** The field's name in a `SchemaError`. */
  where: string;
  type: TypeNode;
  /** Set on a `lazy` field, which stands in for the one that this gives. */
  resolve: (() => FieldNode) | undefined;
  /** Reads the common spelling; `undefined` sends the value the long way. For objects and lists it is generated. */
  quick(raw: unknown): unknown;
  ifAbsent: Outcome;
  ifNull: Outcome;
  ifBlank: Outcome;
  ifEmptyValue: Outcome;
  emptyValues: readonly string[];
  readsNullText: boolean;
  default: Default | undefined;
  coerce: boolean;
  repeated: 'first' | 'last' | undefined;
  castFunc: ((value: unknown, params: Dictionary, ctx: Context) => unknown) | undefined;
  isJson: boolean;
  wrongType: Fault;
  checks: Check[];
  /** How many of `checks` were written before `each`, and so report before the items do. */
  checksBeforeItems: number;
  into: ((value: unknown, data: Data, ctx: Context) => unknown) | undefined;
  /** Whether it needs the three steps kept apart. If not, one pass does all, and `checks` are pure rules. */
  isStaged: boolean;
  limits: Limits;
  /** JSON Schema's annotations. */
  about: Dictionary;
}

export interface Member {
  name: string;
  outputKey: string;
  /** Empty for a nested object that reads its parent's keys. */
  from: readonly Key[];
  /** Where `from[0]` stands among the object's keys. */
  slot: number;
  field: FieldNode;
}

/** The input keys that an object reads. */
export interface Keyed extends Guide {
  keys: string[];
}

export interface ObjectNode extends Keyed {
  kind: 'object';
  isStaged: boolean;
  where: string;
  members: Member[];
  slots: Map<string, number>;
  unknown: 'strip' | 'reject' | 'keep';
  neverKept: Set<string>;
  /** Whether it reads its parent's keys, which leaves the unknown ones to the parent. */
  sharesKeys: boolean;
  /** If not, a nested object looks up its own keys and never counts the others, which cost it nothing. */
  looksAtAllKeys: boolean;
  coerce: boolean;
  limits: Limits;
  func: ((data: Data, ctx: Context) => unknown) | undefined;
  into: ((value: Dictionary, ctx: Context) => unknown) | undefined;
  /** Words the object's own errors: unknown keys, and those of `func` and `into`. */
  voice: Voice;
  /** The one error that replaces all others. */
  summary: Fault | undefined;
  about: Dictionary;
}

export interface Sequence {
  isStaged: boolean;
  separator: string | undefined;
  /** A declared separator also trims an item that stands alone. */
  trimsItems: boolean;
}

export interface ListNode extends Sequence {
  kind: 'list';
  item: FieldNode;
}

export interface TupleNode extends Sequence {
  kind: 'tuple';
  items: FieldNode[];
  wrongLength: Fault;
}

export interface MapNode {
  kind: 'map';
  isStaged: boolean;
  item: FieldNode;
  key: FieldNode | undefined;
}

export interface OneOfNode {
  kind: 'oneOf';
  isStaged: boolean;
  alternatives: FieldNode[];
}

export interface VariantsNode extends Keyed {
  kind: 'variants';
  isStaged: boolean;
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

export const isKeyed = (type: TypeNode): type is ObjectNode | VariantsNode =>
  type.kind === 'object' || type.kind === 'variants';

/** Whether the field takes an object of keys, as a request part is. */
export const takesKeys = ({ type }: FieldNode): boolean =>
  isKeyed(type) ||
  type.kind === 'map' ||
  (type.kind === 'oneOf' && type.alternatives.every((alternative) => takesKeys(resolved(alternative))));

export function familyOf(type: TypeNode): Family {
  return type.kind === 'scalar' ? type.family : type.kind === 'list' || type.kind === 'map' ? type.kind : 'other';
}

/** Every check, with those inside others. */
export function allChecks(checks: readonly Check[]): Check[] {
  return checks.flatMap((check) => {
    const inner =
      check.kind === 'when' ? check.checks : 'cases' in check ? check.cases.flatMap((one) => one.checks) : [];
    return [check, ...allChecks(inner)];
  });
}

export const confirmationKeys = ({ checks }: FieldNode): string[] =>
  allChecks(checks).flatMap((check) => (check.kind === 'confirmation' ? check.key : []));
