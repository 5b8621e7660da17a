import { forbidPromise, refuse } from '../../../errors/exceptions.js';
import { toParams } from '../../../errors/params.js';
import { Fault } from '../../../errors/wording.js';
import { BUILT_IN_RULES } from '../../../rules/built-in.js';
import { type BuiltInRule, Rule, type RuleDefinition, type RuleSite, ruleMakers } from '../../../rules/rule.js';
import { decimalSignOf } from '../../../types/numerals.js';
import { template } from '../../../types/template.js';
import { isDate } from '../../../values/kinds.js';
import { toCallback } from '../../nodes/callbacks.js';
import { type RuleCheck, ruleCheck, SKIP, type Source } from '../../nodes/checks.js';
import { unsuited } from '../../written/field-options.js';
import { Ref } from '../../written/ref.js';
import type { Site } from '../site.js';
import { argumentType, follow, fromCallback, fromSibling, labelOf, referent } from './siblings.js';

/** The value that rules are being built for. */
export interface Subject extends RuleSite {
  site: Site;
  /** Set on a number that is read in a locale. */
  numberLocale: string | undefined;
  /** The subject for rules on its items or, in text, on its graphemes. `undefined` if it has neither. */
  items(): Subject | undefined;
}

function faultFor(code: string, written: unknown, site: Site): Fault {
  if (!(written instanceof Ref)) return new Fault(code, toParams({ [code]: written }));
  return Object.assign(new Fault(code, { [code]: labelOf(written, site) }), { namesField: true });
}

/**
 * Converts a sibling's date for a field of another date type. A `Date` does not say whether it is a day or an instant,
 * so it goes by way of its text.
 */
function translation(reference: Ref, { family, typeName, site, where }: Subject): (value: unknown) => unknown {
  const spec = family === 'time' ? referent(reference, site) : undefined;
  const type = spec && argumentType(spec, site.settings);
  if (type?.family !== 'time' || type.name === typeName) return (value) => value;
  const holdDays = [type.name, typeName].every((name) => /date/i.test(name));
  if (!holdDays || (type.name === 'datetime' && typeName === 'naiveDatetime')) {
    refuse(where, `a ${typeName} cannot be compared with a ${type.name}`);
  }
  return (value) => (isDate(value) ? type.encode(value) : value);
}

function sourceOf(code: string, written: unknown, rule: BuiltInRule, subject: Subject): Source | undefined {
  if (!(written instanceof Ref) && typeof written !== 'function') return undefined;
  const { where, site } = subject;
  const read = (value: unknown): unknown => prepared(rule, rule.read(value));
  if (written instanceof Ref) {
    const translate = translation(written, subject);
    return fromSibling(written.siblingPath[0], site, (sibling) => {
      const value = follow(written, sibling) ?? undefined;
      return value === undefined && rule.ifRefIsAbsent === 'skip' ? SKIP : read(translate(value));
    });
  }
  return fromCallback(written, site, (result) => {
    const value = forbidPromise(result, where, code);
    return value === undefined ? refuse(where, `the function for ${code} returned undefined`) : read(value);
  });
}

const prepared = ({ prepare }: BuiltInRule, given: unknown): unknown =>
  prepare && given !== undefined ? prepare(given) : given;

export function buildRule(code: string, written: unknown, subject: Subject, make = BUILT_IN_RULES[code]!): RuleCheck {
  const { where, site } = subject;
  const rule = make(subject) ?? unsuited(code, subject.typeName, where);
  const source = sourceOf(code, written, rule, subject);
  const given = source ? undefined : rule.read(written);
  if (source ? !rule.ifRefIsAbsent : given === undefined) {
    const mayBeForItems = subject.itemFamily && ['in', 'notIn', 'equals'].includes(code);
    refuse(where, `${code} must be ${rule.expects}${mayBeForItems ? '; for the items, put it in each' : ''}`);
  }
  const fault = faultFor(code, written, site);
  fault.unit = rule.unit;
  if (subject.numberLocale && !source) fault.decimalSign = decimalSignOf(subject.numberLocale);
  fault.measure = rule.measure;
  return ruleCheck(Object.assign({ fault, arg: prepared(rule, given), given, source, isFixed: !source }, rule));
}

export function buildFunc(written: unknown, { where, site }: Subject): RuleCheck {
  if (typeof written === 'function') {
    if (ruleMakers.has(written)) refuse(where, 'call the rule, as in func: myRule(), even if it takes no argument');
    const { call, ...takes } = toCallback(written, 2);
    return ruleCheck({
      kind: 'func',
      ...takes,
      fault: new Fault('custom'),
      test: (value, _, data, ctx) => call(value, data, ctx),
      inline: template((js, value, _, data, ctx) => js`${call}(${value}, ${data}, ${ctx})`),
    });
  }
  if (!(written instanceof Rule))
    return refuse(where, 'func must be a function, a rule with its argument, or a list of them');
  const { arg } = written;
  const { code, message, test, jsonSchema } = written.definition as RuleDefinition;
  if (typeof code !== 'string' || typeof test !== 'function') refuse(where, 'a rule needs a code and a test');
  const fault = Object.assign(faultFor(code, arg, site), { message });
  const { call, ...takes } = toCallback(test, 3);
  const source =
    arg instanceof Ref ? fromSibling(arg.siblingPath[0], site, (sibling) => follow(arg, sibling) ?? SKIP) : undefined;
  return ruleCheck({ kind: 'func', ...takes, fault, test: call, arg, given: arg, source, jsonSchema });
}

/** `required` where it depends on other fields, and so cannot be decided while casting. */
export function buildRequired(written: unknown, { where }: Subject): RuleCheck {
  if (written !== true && typeof written !== 'function') refuse(where, 'required must be true, false or a function');
  const { call, ...takes } = toCallback(written === true ? () => true : written, 2);
  return ruleCheck({
    ...takes,
    fault: new Fault('required'),
    test: (value, _, data, ctx) => value !== undefined || !forbidPromise(call(value, data, ctx), where, 'required'),
    inline: template(
      (js, value, _, data, ctx) =>
        js`${value} !== undefined || !${forbidPromise}(${call}(undefined, ${data}, ${ctx}), ${where}, 'required')`,
    ),
    judgesAbsence: true,
  });
}

/** `nullable: false` under a condition. */
export function buildNotNull(written: unknown, { where }: Subject): RuleCheck {
  if (written !== false) refuse(where, 'in when, nullable can only be false; put nullable: true on the field');
  return ruleCheck({ fault: new Fault('null'), test: (value) => value !== null, judgesAbsence: true });
}

const OPPOSITES = [
  ['min', 'max'],
  ['min', 'lessThan'],
  ['greaterThan', 'max'],
  ['greaterThan', 'lessThan'],
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
] as const;

/** Refuses bounds that no value can meet. */
export function vetBounds(checks: readonly RuleCheck[], where: string): void {
  if (checks.length < 2) return;
  for (const [lower, upper] of OPPOSITES) {
    const [low, high] = [lower, upper].map((code) =>
      checks.find((check) => check.isFixed && check.fault.code === code),
    );
    if (!low || !high) continue;
    const passes = ({ test, arg }: RuleCheck, value: unknown): unknown => test(value, arg);
    const fits = low.fault.measure
      ? (low.arg as number) <= (high.arg as number)
      : passes(low, high.given) && passes(high, low.given);
    if (!fits) refuse(where, `${lower} is above ${upper}, so no value can pass`);
  }
}
