import type { IssueDef } from '../../errors/messages.js';
import type { BuiltInRule, Context, Data, RuleDefinition } from '../../rules/rule.js';
import type { Callback } from './callbacks.js';

// A field's rules, as the tree holds them.

/** Stands for the argument of a rule that is to be skipped, because the sibling that it comes from is absent. */
export const SKIP = Symbol('skip');

/** Where a rule's argument or a condition comes from, when the schema does not fix it. */
export interface DynamicArg {
  /** The name of a field beside this one, unless there is a callback. */
  sibling: string | undefined;
  /** That field's position among the members. */
  position: number;
  /** Set under `../`: the enclosing object that has that field. */
  outer?: object;
  callback: Callback | undefined;
  /** Makes the argument, or the condition's truth. `SKIP` skips a rule, and `undefined` fails it. */
  derive(value: unknown): unknown;
  /** Whether it serves every item of a list, so that its result is worked out once and kept. */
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
  /** Whether `test` looks at nothing but the value and a fixed argument. */
  isStatic: boolean;
  runsOnAbsent: boolean;
  comparesItems?: boolean;
  jsonSchema?: RuleDefinition['jsonSchema'];
  /** The rules of an `anyOf` that are all fixed. */
  choices?: Check[][];
}

/** Every rule's object is made here with the same keys in the same order, so that V8 reads them all quickly. */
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
  /** One for each of `if`, `ifAny`, `unless` and `unlessAny`. All must be as wanted. */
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
  /** The position or key; all items if absent. */
  at?: string;
  checks: Check[];
}

/** Tries rules on the value or on its items, and reports one error of its own. */
export interface LogicCheck {
  kind: 'logic';
  issueDef: IssueDef;
  over: 'value' | 'items';
  quantifier: 'some' | 'none' | 'every';
  cases: ItemRules[];
}

/** Runs rules on items, and reports their errors at the items' paths. */
export interface ItemsCheck {
  kind: 'items';
  cases: ItemRules[];
}

export type Check = RuleCheck | WhenCheck | ConfirmationCheck | LogicCheck | ItemsCheck;

/** Every check, with those inside others. */
export function allChecks(checks: readonly Check[]): Check[] {
  return checks.flatMap((check) => {
    const inner =
      check.kind === 'when' ? check.checks : 'cases' in check ? check.cases.flatMap((rules) => rules.checks) : [];
    return [check, ...allChecks(inner)];
  });
}
