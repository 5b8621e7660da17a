import type { IssueDef } from '../../errors/messages.js';
import type { BuiltInRule, Context, Data, RuleDefinition } from '../../rules/rule.js';
import type { Callback } from './callbacks.js';

// A field's rules, in the form that the engine runs them.

/** Returned in place of a rule's argument when the sibling that it refers to is absent, so that the rule is skipped. */
export const SKIP = Symbol('skip');

/** A rule's argument or a condition that is computed during the cast, from a sibling (`ref('start')`) or a callback. */
export interface DynamicArg {
  /** The sibling's name. `undefined` for a callback or a `../` reference. */
  sibling: string | undefined;
  /** The sibling's index among the members of its object. */
  position: number;
  /** For a `../` reference: the `identity` of the enclosing object that has the sibling. */
  outer?: object;
  callback: Callback | undefined;
  /** Makes the argument from the sibling or the callback's result. `SKIP` skips the rule; `undefined` fails it. */
  derive(value: unknown): unknown;
  /** Whether all the items of a list use it, so that its result should be cached. */
  isShared: boolean;
}

export interface RuleCheck extends Omit<Callback, 'call'> {
  /** A `func` is a rule that runs last and may return a promise. */
  kind: 'rule' | 'func';
  issueDef: IssueDef;
  test(value: unknown, arg: unknown, data?: Data, ctx?: Context): unknown;
  inline?: BuiltInRule['inline'];
  range?: BuiltInRule['range'];
  arg: unknown;
  /** The argument as a value of the field's type, before it was prepared for `test`. */
  given?: unknown;
  dynamicArg?: DynamicArg;
  /** Whether `test` depends only on the value and a constant argument. */
  isStatic: boolean;
  /** Whether it also runs on an absent or `null` value, as `required` and `acceptance` do. */
  runsOnAbsent: boolean;
  comparesItems?: boolean;
  jsonSchema?: RuleDefinition['jsonSchema'];
  /** For an `anyOf` or the like that was folded into one static rule: its sets of rules, kept for JSON Schema. */
  choices?: Check[][];
}

/** Creates a `RuleCheck`. All of them get the same keys in the same order, so that V8 gives them one hidden class. */
export const ruleCheck = (check: Pick<RuleCheck, 'issueDef' | 'test'> & Partial<RuleCheck>): RuleCheck => ({
  kind: check.kind ?? 'rule',
  issueDef: check.issueDef,
  test: check.test,
  inline: check.inline,
  range: check.range,
  arg: 'arg' in check ? check.arg : true,
  given: check.given,
  dynamicArg: check.dynamicArg,
  isStatic: check.isStatic ?? false,
  runsOnAbsent: check.runsOnAbsent ?? false,
  comparesItems: check.comparesItems,
  jsonSchema: check.jsonSchema,
  choices: check.choices,
  takesData: check.takesData ?? false,
  takesContext: check.takesContext ?? false,
});

export interface WhenCheck {
  kind: 'when';
  allowsScenario: ((scenario: string | undefined) => boolean) | undefined;
  /** One group for each of `if`, `ifAny`, `unless` and `unlessAny`. The checks run if every group is as `expected`. */
  groups: { conditions: DynamicArg[]; quantifier: 'every' | 'some'; expected: boolean }[];
  checks: Check[];
}

export interface ConfirmationCheck {
  kind: 'confirmation';
  issueDef: IssueDef;
  key: string;
}

/** Rules for some or all items. */
export interface ItemRules {
  /** The index or key of the item. If it is absent, the rules apply to all items. */
  at?: string;
  checks: Check[];
}

/** `not`, `anyOf`, `some` or `none`: tries rules on the value or its items, and reports one error of its own. */
export interface LogicCheck {
  kind: 'logic';
  issueDef: IssueDef;
  over: 'value' | 'items';
  quantifier: 'some' | 'none' | 'every';
  cases: ItemRules[];
}

/** `at`, or a nested `each`: runs rules on items, and reports their errors at the items' paths. */
export interface ItemsCheck {
  kind: 'items';
  cases: ItemRules[];
}

export type Check = RuleCheck | WhenCheck | ConfirmationCheck | LogicCheck | ItemsCheck;

/** Returns the checks and all those nested inside them, as a flat list. */
export function allChecks(checks: readonly Check[]): Check[] {
  return checks.flatMap((check) => {
    const inner =
      check.kind === 'when' ? check.checks : 'cases' in check ? check.cases.flatMap((rules) => rules.checks) : [];
    return [check, ...allChecks(inner)];
  });
}
