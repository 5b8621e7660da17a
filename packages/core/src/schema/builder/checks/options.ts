import { throwSchemaError } from '../../../errors/exceptions.js';
import { IssueDef, type Messages } from '../../../errors/messages.js';
import { message, validateOption } from '../../../errors/option-validators.js';
import { unknownName } from '../../../errors/suggest.js';
import { isIndex } from '../../../input/flat-keys.js';
import { enumValuesOf } from '../../../rules/enums.js';
import { type Dictionary, isPlain } from '../../../values/records.js';
import { isRuleOption, RULE_OPTIONS, throwUnsuitable } from '../../definition/field-options.js';
import { allChecks, type Check, type RuleCheck } from '../../nodes/checks.js';
import { conditionsOf } from './conditions.js';
import { buildLogicCheck } from './logic.js';
import { buildFunc, buildNotNull, buildRequired, buildRule, type CheckTarget, validateBounds } from './rule.js';

// Turns rule options, such as `min`, `when` and `anyOf`, into checks.

const WHEN_OPTIONS = ['if', 'ifAny', 'unless', 'unlessAny', 'only', 'except', 'message', 'nullable'];

function asRules(written: unknown, name: string, { where }: CheckTarget, others: readonly string[] = []): Dictionary {
  if (!isPlain(written)) return throwSchemaError(where, `${name} must be an object of rules`);
  const known = [...RULE_OPTIONS, 'required', ...others];
  const unknown = Object.keys(written).find((option) => !known.includes(option));
  return unknown === undefined ? written : throwSchemaError(where, unknownName(`rule in ${name}`, unknown, known));
}

/** The checks for rules that are written inside another option, such as `not` or `when`. */
function innerChecks(written: unknown, name: string, target: CheckTarget, others?: readonly string[]): Check[] {
  const rules = asRules(written, name, target, others);
  const checks = buildChecks(rules, target);
  return rules.required === true && !target.env.isPartial ? [buildRequired(true, target), ...checks] : checks;
}

function buildWhen(written: unknown, target: CheckTarget): Check {
  const checks = innerChecks(written, 'when', target, WHEN_OPTIONS);
  const when = written as Dictionary;
  if (when.nullable !== undefined) checks.unshift(buildNotNull(when.nullable, target));
  if (when.message !== undefined) validateOption('message', when.message, message, target.where);
  for (const check of allChecks(checks)) if ('issueDef' in check) check.issueDef.override ??= when.message as Messages;
  return { kind: 'when', ...conditionsOf(when, target.env), checks };
}

/** Builds grouped rules such as `length: { min: 1 }`. `codes` maps each inner key to its rule, such as `minLength`. */
function buildRuleGroup(name: string, written: unknown, codes: Record<string, string>, target: CheckTarget): Check[] {
  if (!isPlain(written)) return throwSchemaError(target.where, `${name} must be an object, such as { min: 1 }`);
  return Object.entries(written).flatMap(([side, arg]) => {
    if (!Object.hasOwn(codes, side))
      throwSchemaError(target.where, unknownName(`option of ${name}`, side, Object.keys(codes)));
    return arg === undefined ? [] : buildRule(codes[side]!, arg, target);
  });
}

const BOUNDS = { min: 'min', max: 'max', greaterThan: 'greaterThan', lessThan: 'lessThan', equals: 'equals' };

function buildItemRules(name: string, written: unknown, target: CheckTarget): Check {
  const items = target.items() ?? throwUnsuitable(name, target.typeName, target.where);
  if (name === 'at' && !(isPlain(written) && (target.family === 'map' || Object.keys(written).every(isIndex)))) {
    throwSchemaError(target.where, 'at must give rules by position, such as { 0: { min: 1 } }');
  }
  const cases =
    name === 'at'
      ? Object.entries(written as Dictionary).map(([at, rules]) => ({ at, checks: innerChecks(rules, name, items) }))
      : [{ checks: innerChecks(written, name, items) }];
  if (name === 'some' || name === 'none') return buildLogicCheck(name, 'items', name, cases);
  return target.family === 'text' ? buildLogicCheck(name, 'items', 'every', cases) : { kind: 'items', cases };
}

function buildConfirmation(written: unknown, { env, where }: CheckTarget): Check {
  if (written !== true && typeof written !== 'string')
    throwSchemaError(where, 'confirmation must be true or an input key');
  if (env.scope && env.role !== 'member') throwSchemaError(where, 'confirmation needs a field of an object');
  const key = written === true ? `${env.inputKey}_confirmation` : written;
  return { kind: 'confirmation', issueDef: new IssueDef('confirmation', { confirmation: written }), key };
}

function buildOption(name: string, written: unknown, target: CheckTarget): Check | Check[] {
  switch (name) {
    case 'required':
      return typeof written === 'function' && !target.env.isPartial ? buildRequired(written, target) : [];
    case 'in':
    case 'notIn':
      return buildRule(name, enumValuesOf(written), target);
    case 'number':
      return buildRuleGroup(name, written, BOUNDS, target);
    case 'length': {
      const noun = target.family === 'text' ? 'Length' : 'Items';
      const codes = { min: `min${noun}`, max: `max${noun}` };
      return isPlain(written) ? buildRuleGroup(name, written, codes, target) : buildRule(name, written, target);
    }
    case 'acceptance':
      // Under `partial()`, a field that was not sent is no error, so the rule must not run on an absent value.
      return { ...buildRule(name, written, target), runsOnAbsent: !target.env.isPartial };
    case 'confirmation':
      return buildConfirmation(written, target);
    case 'func':
      return [written].flat().map((func) => buildFunc(func, target));
    case 'when':
      return [written].flat().map((when) => buildWhen(when, target));
    case 'not':
      return buildLogicCheck(name, 'value', 'none', [{ checks: innerChecks(written, name, target) }]);
    case 'anyOf': {
      if (!Array.isArray(written) || written.length === 0)
        throwSchemaError(target.where, 'anyOf must be a list of rule objects');
      const cases = written.map((rules) => ({ checks: innerChecks(rules, name, target) }));
      return buildLogicCheck(name, 'value', 'some', cases);
    }
    case 'each':
    case 'some':
    case 'none':
    case 'at':
      return buildItemRules(name, written, target);
    default:
      return buildRule(name, written, target);
  }
}

const BOOLEAN_RULES = ['absent', 'unique', 'acceptance', 'confirmation'];

/** The checks for the rules among `options`, in the order written. */
export function buildChecks(options: Dictionary, target: CheckTarget): Check[] {
  const checks: Check[] = [];
  for (const name of Object.keys(options)) {
    const written = options[name];
    if (written === undefined || (written === false && BOOLEAN_RULES.includes(name))) continue;
    if (name !== 'required' && !isRuleOption(name)) continue;
    const built = buildOption(name, written, target);
    if (Array.isArray(built)) checks.push(...built);
    else checks.push(built);
  }
  validateBounds(
    checks.filter((check): check is RuleCheck => check.kind === 'rule'),
    target.where,
  );
  return checks;
}

/** Whether a check runs no user code and reads no other field. */
export const isSelfContained = (check: Check): boolean =>
  allChecks([check]).every(
    (inner) => inner.kind === 'logic' || inner.kind === 'items' || (inner.kind === 'rule' && inner.isStatic),
  );
