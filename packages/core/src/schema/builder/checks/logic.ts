import { IssueDef } from '../../../errors/messages.js';
import { graphemesOf } from '../../../rules/measures.js';
import { isStaticRule, passesAll } from '../../nodes/check-summary.js';
import { type Check, type ItemRules, type LogicCheck, type RuleCheck, ruleCheck } from '../../nodes/checks.js';

function itemsOf(value: unknown): unknown[] {
  return typeof value === 'string'
    ? graphemesOf(value)
    : Object.values(value as object).filter((item) => item !== null);
}

/** Builds a check such as `not` or `anyOf`. If all its inner rules are static, it is folded into one static rule. */
export function buildLogicCheck(
  code: string,
  over: LogicCheck['over'],
  quantifier: LogicCheck['quantifier'],
  cases: ItemRules[],
): Check {
  const issueDef = new IssueDef(code);
  const isSimple = (check: Check): boolean => isStaticRule(check) && !(check as RuleCheck).comparesItems;
  if (!cases.every(({ at, checks }) => at === undefined && checks.every(isSimple))) {
    return { kind: 'logic', issueDef, over, quantifier, cases };
  }
  const choices = cases.map(({ checks }) => checks);
  const method = quantifier === 'every' ? 'every' : 'some';
  const isMet = (value: unknown): boolean =>
    over === 'value'
      ? choices[method]((checks) => passesAll(checks, value))
      : itemsOf(value)[method]((item) => passesAll(choices[0]!, item));
  return ruleCheck({ issueDef, test: (value) => isMet(value) === (quantifier !== 'none'), isStatic: true, choices });
}
