import { Fault } from '../../../errors/wording.js';
import { graphemesOf } from '../../../rules/measures.js';
import { isFixedRule, passesAll } from '../../nodes/check-summary.js';
import { type Check, type ItemRules, type LogicCheck, type RuleCheck, ruleCheck } from '../../nodes/checks.js';

function itemsOf(value: unknown): unknown[] {
  return typeof value === 'string'
    ? graphemesOf(value)
    : Object.values(value as object).filter((item) => item !== null);
}

/** A check that tries sets of rules. Where those are all fixed, it is one more fixed rule. */
export function logic(code: string, over: LogicCheck['over'], needs: LogicCheck['needs'], cases: ItemRules[]): Check {
  const fault = new Fault(code);
  const isSimple = (check: Check): boolean => isFixedRule(check) && !(check as RuleCheck).comparesItems;
  if (!cases.every(({ at, checks }) => at === undefined && checks.every(isSimple))) {
    return { kind: 'logic', fault, over, needs, cases };
  }
  const choices = cases.map(({ checks }) => checks);
  const quantifier = needs === 'every' ? 'every' : 'some';
  const isMet = (value: unknown): boolean =>
    over === 'value'
      ? choices[quantifier]((checks) => passesAll(checks, value))
      : itemsOf(value)[quantifier]((item) => passesAll(choices[0]!, item));
  return ruleCheck({ fault, test: (value) => isMet(value) === (needs !== 'none'), isFixed: true, choices });
}
