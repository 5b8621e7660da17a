import { forbidPromise, throwSchemaError } from '../../../errors/exceptions.js';
import { IssueDef } from '../../../errors/messages.js';
import { toParams } from '../../../errors/params.js';
import { BUILT_IN_RULES } from '../../../rules/built-in.js';
import { type BuiltInRule, Rule, type RuleDefinition, type RuleTarget, ruleFactories } from '../../../rules/rule.js';
import { decimalSignOf } from '../../../types/numerals.js';
import { template } from '../../../types/template.js';
import { isDate } from '../../../values/kinds.js';
import { throwUnsuitable } from '../../definition/field-options.js';
import { Ref } from '../../definition/ref.js';
import { toCallback } from '../../nodes/callbacks.js';
import { type DynamicArg, type RuleCheck, ruleCheck, SKIP } from '../../nodes/checks.js';
import type { BuildEnv } from '../env.js';
import { argumentType, fromCallback, fromSibling, labelOf, specAtRef, valueAtRef } from './siblings.js';

/** The field, or the items of a field, that rules are being built for. */
export interface CheckTarget extends RuleTarget {
  env: BuildEnv;
  /** Set on a number that is read in a locale. */
  numberLocale: string | undefined;
  /** The target for rules on its items or, for text, on its graphemes. `undefined` if it has neither. */
  items(): CheckTarget | undefined;
}

function issueDefFor(code: string, written: unknown, env: BuildEnv): IssueDef {
  if (!(written instanceof Ref)) return new IssueDef(code, toParams({ [code]: written }));
  return Object.assign(new IssueDef(code, { [code]: labelOf(written, env) }), { namesField: true });
}

/**
 * Returns a function that converts a sibling's date for comparison with a field of another date type. A `Date` does not
 * say whether it is a day or an instant, so it is converted through its text.
 */
function dateConverter(reference: Ref, { family, typeName, env, where }: CheckTarget): (value: unknown) => unknown {
  const spec = family === 'time' ? specAtRef(reference, env) : undefined;
  const type = spec && argumentType(spec, env.settings);
  if (type?.family !== 'time' || type.name === typeName) return (value) => value;
  const bothHaveDates = [type.name, typeName].every((name) => /date/i.test(name));
  if (!bothHaveDates || (type.name === 'datetime' && typeName === 'naiveDatetime')) {
    throwSchemaError(where, `a ${typeName} cannot be compared with a ${type.name}`);
  }
  return (value) => (isDate(value) ? type.encode(value) : value);
}

/** Builds the argument of a rule that was given a `ref` or a function. `undefined` for a constant. */
function dynamicArgOf(code: string, written: unknown, rule: BuiltInRule, target: CheckTarget): DynamicArg | undefined {
  if (!(written instanceof Ref) && typeof written !== 'function') return undefined;
  const { where, env } = target;
  const read = (value: unknown): unknown => prepared(rule, rule.read(value));
  if (written instanceof Ref) {
    const convert = dateConverter(written, target);
    return fromSibling(written.siblingPath[0], env, (sibling) => {
      const value = valueAtRef(written, sibling) ?? undefined;
      return value === undefined && rule.ifRefIsAbsent === 'skip' ? SKIP : read(convert(value));
    });
  }
  return fromCallback(written, env, (result) => {
    const value = forbidPromise(result, where, code);
    return value === undefined ? throwSchemaError(where, `the function for ${code} returned undefined`) : read(value);
  });
}

const prepared = ({ prepare }: BuiltInRule, given: unknown): unknown =>
  prepare && given !== undefined ? prepare(given) : given;

/** Builds the check for a built-in rule. Throws if the rule does not suit the field, or its argument is wrong. */
export function buildRule(
  code: string,
  written: unknown,
  target: CheckTarget,
  make = BUILT_IN_RULES[code]!,
): RuleCheck {
  const { where, env } = target;
  const rule = make(target) ?? throwUnsuitable(code, target.typeName, where);
  const dynamicArg = dynamicArgOf(code, written, rule, target);
  const given = dynamicArg ? undefined : rule.read(written);
  if (dynamicArg ? !rule.ifRefIsAbsent : given === undefined) {
    const mayBeForItems = target.itemFamily && ['in', 'notIn', 'equals'].includes(code);
    throwSchemaError(where, `${code} must be ${rule.expects}${mayBeForItems ? '; for the items, put it in each' : ''}`);
  }
  const issueDef = issueDefFor(code, written, env);
  issueDef.unit = rule.unit;
  if (target.numberLocale && !dynamicArg) issueDef.decimalSign = decimalSignOf(target.numberLocale);
  issueDef.measure = rule.measure;
  return ruleCheck(
    Object.assign({ issueDef, arg: prepared(rule, given), given, dynamicArg, isStatic: !dynamicArg }, rule),
  );
}

/** Builds the check for one `func`: a plain function, or a rule from `defineRule`. */
export function buildFunc(written: unknown, { where, env }: CheckTarget): RuleCheck {
  if (typeof written === 'function') {
    if (ruleFactories.has(written))
      throwSchemaError(where, 'call the rule, as in func: myRule(), even if it takes no argument');
    const { call, ...takes } = toCallback(written, 2);
    return ruleCheck({
      kind: 'func',
      ...takes,
      issueDef: new IssueDef('custom'),
      test: (value, _, data, ctx) => call(value, data, ctx),
      inline: template((js, value, _, data, ctx) => js`${call}(${value}, ${data}, ${ctx})`),
    });
  }
  if (!(written instanceof Rule))
    return throwSchemaError(where, 'func must be a function, a rule with its argument, or a list of them');
  const { arg } = written;
  const { code, message, test, jsonSchema } = written.definition as RuleDefinition;
  if (typeof code !== 'string' || typeof test !== 'function') throwSchemaError(where, 'a rule needs a code and a test');
  const issueDef = Object.assign(issueDefFor(code, arg, env), { message });
  const { call, ...takes } = toCallback(test, 3);
  const dynamicArg =
    arg instanceof Ref
      ? fromSibling(arg.siblingPath[0], env, (sibling) => valueAtRef(arg, sibling) ?? SKIP)
      : undefined;
  return ruleCheck({ kind: 'func', ...takes, issueDef, test: call, arg, given: arg, dynamicArg, jsonSchema });
}

/** Builds `required` as a check, for when it depends on other fields and so cannot be decided while casting. */
export function buildRequired(written: unknown, { where }: CheckTarget): RuleCheck {
  if (written !== true && typeof written !== 'function')
    throwSchemaError(where, 'required must be true, false or a function');
  const { call, ...takes } = toCallback(written === true ? () => true : written, 2);
  return ruleCheck({
    ...takes,
    issueDef: new IssueDef('required'),
    test: (value, _, data, ctx) => value !== undefined || !forbidPromise(call(value, data, ctx), where, 'required'),
    inline: template(
      (js, value, _, data, ctx) =>
        js`${value} !== undefined || !${forbidPromise}(${call}(undefined, ${data}, ${ctx}), ${where}, 'required')`,
    ),
    runsOnAbsent: true,
  });
}

/** Builds `nullable: false` inside a `when`. */
export function buildNotNull(written: unknown, { where }: CheckTarget): RuleCheck {
  if (written !== false)
    throwSchemaError(where, 'in when, nullable can only be false; put nullable: true on the field');
  return ruleCheck({ issueDef: new IssueDef('null'), test: (value) => value !== null, runsOnAbsent: true });
}

const OPPOSITES = [
  ['min', 'max'],
  ['min', 'lessThan'],
  ['greaterThan', 'max'],
  ['greaterThan', 'lessThan'],
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
] as const;

/** Throws for bounds that no value can meet, such as `{ min: 5, max: 1 }`. */
export function validateBounds(checks: readonly RuleCheck[], where: string): void {
  if (checks.length < 2) return;
  for (const [lower, upper] of OPPOSITES) {
    const [low, high] = [lower, upper].map((code) =>
      checks.find((check) => check.isStatic && check.issueDef.code === code),
    );
    if (!low || !high) continue;
    const passes = ({ test, arg }: RuleCheck, value: unknown): unknown => test(value, arg);
    const fits = low.issueDef.measure
      ? (low.arg as number) <= (high.arg as number)
      : passes(low, high.given) && passes(high, low.given);
    if (!fits) throwSchemaError(where, `${lower} is above ${upper}, so no value can pass`);
  }
}
