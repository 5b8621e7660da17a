import { refuse } from '../../../errors/exceptions.js';
import { unknownName } from '../../../errors/suggest.js';
import { message, vet } from '../../../errors/vet.js';
import { Fault, type Messages } from '../../../errors/wording.js';
import { isIndex } from '../../../input/flat-keys.js';
import { valuesOf } from '../../../rules/enums.js';
import { type Dictionary, isPlain } from '../../../values/records.js';
import { allChecks, type Check, type RuleCheck } from '../../nodes/checks.js';
import { isRuleOption, RULE_OPTIONS, unsuited } from '../../written/field-options.js';
import { conditionsOf } from './conditions.js';
import { logic } from './logic.js';
import { buildFunc, buildNotNull, buildRequired, buildRule, type Subject, vetBounds } from './of-rule.js';

const WHEN_OPTIONS = ['if', 'ifAny', 'unless', 'unlessAny', 'only', 'except', 'message', 'nullable'];

function asRules(written: unknown, name: string, { where }: Subject, others: readonly string[] = []): Dictionary {
  if (!isPlain(written)) return refuse(where, `${name} must be an object of rules`);
  const known = [...RULE_OPTIONS, 'required', ...others];
  const stray = Object.keys(written).find((option) => !known.includes(option));
  return stray === undefined ? written : refuse(where, unknownName(`rule in ${name}`, stray, known));
}

/** The checks for rules that are written inside another option, such as `not` or `when`. */
function innerChecks(written: unknown, name: string, subject: Subject, others?: readonly string[]): Check[] {
  const rules = asRules(written, name, subject, others);
  const checks = buildChecks(rules, subject);
  return rules.required === true && !subject.site.isPartial ? [buildRequired(true, subject), ...checks] : checks;
}

function buildWhen(written: unknown, subject: Subject): Check {
  const checks = innerChecks(written, 'when', subject, WHEN_OPTIONS);
  const when = written as Dictionary;
  if (when.nullable !== undefined) checks.unshift(buildNotNull(when.nullable, subject));
  if (when.message !== undefined) vet('message', when.message, message, subject.where);
  for (const check of allChecks(checks)) if ('fault' in check) check.fault.override ??= when.message as Messages;
  return { kind: 'when', ...conditionsOf(when, subject.site), checks };
}

function grouped(name: string, written: unknown, codes: Record<string, string>, subject: Subject): Check[] {
  if (!isPlain(written)) return refuse(subject.where, `${name} must be an object, such as { min: 1 }`);
  return Object.entries(written).flatMap(([side, arg]) => {
    if (!Object.hasOwn(codes, side)) refuse(subject.where, unknownName(`option of ${name}`, side, Object.keys(codes)));
    return arg === undefined ? [] : buildRule(codes[side]!, arg, subject);
  });
}

const BOUNDS = { min: 'min', max: 'max', greaterThan: 'greaterThan', lessThan: 'lessThan', equals: 'equals' };

function buildItemRules(name: string, written: unknown, subject: Subject): Check {
  const items = subject.items() ?? unsuited(name, subject.typeName, subject.where);
  if (name === 'at' && !(isPlain(written) && (subject.family === 'map' || Object.keys(written).every(isIndex)))) {
    refuse(subject.where, 'at must give rules by position, such as { 0: { min: 1 } }');
  }
  const cases =
    name === 'at'
      ? Object.entries(written as Dictionary).map(([at, rules]) => ({ at, checks: innerChecks(rules, name, items) }))
      : [{ checks: innerChecks(written, name, items) }];
  if (name === 'some' || name === 'none') return logic(name, 'items', name, cases);
  return subject.family === 'text' ? logic(name, 'items', 'every', cases) : { kind: 'items', cases };
}

function buildConfirmation(written: unknown, { site, where }: Subject): Check {
  if (written !== true && typeof written !== 'string') refuse(where, 'confirmation must be true or an input key');
  if (site.scope && site.role !== 'member') refuse(where, 'confirmation needs a field of an object');
  const key = written === true ? `${site.inputKey}_confirmation` : written;
  return { kind: 'confirmation', fault: new Fault('confirmation', { confirmation: written }), key };
}

function buildOption(name: string, written: unknown, subject: Subject): Check | Check[] {
  switch (name) {
    case 'required':
      return typeof written === 'function' && !subject.site.isPartial ? buildRequired(written, subject) : [];
    case 'in':
    case 'notIn':
      return buildRule(name, valuesOf(written), subject);
    case 'number':
      return grouped(name, written, BOUNDS, subject);
    case 'length': {
      const noun = subject.family === 'text' ? 'Length' : 'Items';
      const codes = { min: `min${noun}`, max: `max${noun}` };
      return isPlain(written) ? grouped(name, written, codes, subject) : buildRule(name, written, subject);
    }
    case 'acceptance':
      // Under `partial()`, a field that was not sent is no error, so the rule must not judge its absence.
      return { ...buildRule(name, written, subject), judgesAbsence: !subject.site.isPartial };
    case 'confirmation':
      return buildConfirmation(written, subject);
    case 'func':
      return [written].flat().map((func) => buildFunc(func, subject));
    case 'when':
      return [written].flat().map((when) => buildWhen(when, subject));
    case 'not':
      return logic(name, 'value', 'none', [{ checks: innerChecks(written, name, subject) }]);
    case 'anyOf': {
      if (!Array.isArray(written) || written.length === 0)
        refuse(subject.where, 'anyOf must be a list of rule objects');
      const cases = written.map((rules) => ({ checks: innerChecks(rules, name, subject) }));
      return logic(name, 'value', 'some', cases);
    }
    case 'each':
    case 'some':
    case 'none':
    case 'at':
      return buildItemRules(name, written, subject);
    default:
      return buildRule(name, written, subject);
  }
}

const SWITCHES = ['absent', 'unique', 'acceptance', 'confirmation'];

/** The checks for the rules among `options`, in the order written. */
export function buildChecks(options: Dictionary, subject: Subject): Check[] {
  const checks: Check[] = [];
  for (const name of Object.keys(options)) {
    const written = options[name];
    if (written === undefined || (written === false && SWITCHES.includes(name))) continue;
    if (name !== 'required' && !isRuleOption(name)) continue;
    const built = buildOption(name, written, subject);
    if (Array.isArray(built)) checks.push(...built);
    else checks.push(built);
  }
  vetBounds(
    checks.filter((check): check is RuleCheck => check.kind === 'rule'),
    subject.where,
  );
  return checks;
}

/** Whether a check calls no code of the user's and looks at no other field. */
export const isSelfContained = (check: Check): boolean =>
  allChecks([check]).every(
    (one) => one.kind === 'logic' || one.kind === 'items' || (one.kind === 'rule' && one.isFixed),
  );
