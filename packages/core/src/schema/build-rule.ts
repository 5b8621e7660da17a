import { forbidPromise, refuse } from '../errors/exceptions.js';
import { toParams } from '../errors/params.js';
import { Fault } from '../errors/wording.js';
import { BUILT_IN_RULES } from '../rules/built-in.js';
import { type BuiltInRule, Rule, type RuleDefinition, type RuleSite, ruleMakers } from '../rules/rule.js';
import { unsuited } from './field-options.js';
import { type RuleCheck, SKIP } from './nodes.js';
import { argumentType, follow, labelOf, Ref, referent } from './references.js';
import type { Site } from './site.js';

/** The value that rules are being built for. */
export interface Subject extends RuleSite {
  site: Site;
  typeName: string;
  /** Its items or graphemes, if it has any. */
  items(): Subject | undefined;
}

function faultFor(code: string, written: unknown, site: Site): Fault {
  if (!(written instanceof Ref)) return new Fault(code, toParams({ [code]: written }));
  return Object.assign(new Fault(code, { [code]: labelOf(written, site) }), { namesField: true });
}

/** A `Date` does not say whether it is a day or an instant, so another date type is given its text. */
function translation(reference: Ref, { family, typeName, site, where }: Subject): (value: unknown) => unknown {
  const spec = family === 'time' ? referent(reference, site) : undefined;
  const type = spec && argumentType(spec, site.settings);
  if (type?.family !== 'time' || type.name === typeName) return (value) => value;
  if (type.name === 'time' || typeName === 'time' || (type.name === 'datetime' && typeName === 'naiveDatetime')) {
    refuse(where, `a ${typeName} cannot be compared with a ${type.name}`);
  }
  return (value) => (value instanceof Date ? type.encode(value) : value);
}

function varyingArgument(code: string, written: unknown, rule: BuiltInRule, subject: Subject): RuleCheck['findArg'] {
  const { where } = subject;
  if (written instanceof Ref) {
    const translate = translation(written, subject);
    return (data) => {
      const value = follow(written, data) ?? undefined;
      return value === undefined && rule.ifRefIsAbsent === 'skip' ? SKIP : rule.read(translate(value));
    };
  }
  if (typeof written !== 'function') return undefined;
  return (data, ctx) => {
    const value = forbidPromise(written(data, ctx), where, code);
    return value === undefined ? refuse(where, `the function for ${code} returned undefined`) : rule.read(value);
  };
}

export function buildRule(code: string, written: unknown, subject: Subject): RuleCheck {
  const { where, site } = subject;
  const rule = BUILT_IN_RULES[code]!(subject) ?? unsuited(code, subject.typeName, where);
  const findArg = varyingArgument(code, written, rule, subject);
  const arg = findArg ? undefined : rule.read(written);
  if (findArg ? !rule.ifRefIsAbsent : arg === undefined) {
    const mayBeForItems = subject.itemFamily && ['in', 'notIn', 'equals'].includes(code);
    refuse(where, `${code} must be ${rule.expects}${mayBeForItems ? '; for the items, put it in each' : ''}`);
  }
  const fault = faultFor(code, written, site);
  fault.unit = rule.unit;
  fault.measure = rule.measure;
  const judgesAbsence = rule.judgesAbsence ?? false;
  const { test, jsonSchema, comparesItems } = rule;
  return { kind: 'rule', fault, test, arg, findArg, isPure: !findArg, judgesAbsence, comparesItems, jsonSchema };
}

export function buildFunc(written: unknown, { where, site }: Subject): RuleCheck {
  const shared = { kind: 'func', isPure: false, judgesAbsence: false } as const;
  if (typeof written === 'function') {
    if (ruleMakers.has(written)) refuse(where, 'call the rule, as in func: myRule(), even if it takes no argument');
    return {
      ...shared,
      fault: new Fault('custom'),
      test: (value, _, data, ctx) => written(value, data, ctx),
      arg: true,
    };
  }
  if (!(written instanceof Rule))
    return refuse(where, 'func must be a function, a rule with its argument, or a list of them');
  const { arg } = written;
  const { code, message, test, jsonSchema } = written.definition as RuleDefinition;
  if (typeof code !== 'string' || typeof test !== 'function') refuse(where, 'a rule needs a code and a test');
  const fault = Object.assign(faultFor(code, arg, site), { message });
  const findArg: RuleCheck['findArg'] = arg instanceof Ref ? (data) => follow(arg, data) ?? SKIP : undefined;
  return { ...shared, fault, test, arg, findArg, jsonSchema };
}

/** `required` where it depends on other fields, and so cannot be settled while casting. */
export function buildRequired(written: unknown, { where }: Subject): RuleCheck {
  if (written !== true && typeof written !== 'function') refuse(where, 'required must be true, false or a function');
  return {
    kind: 'rule',
    fault: new Fault('required'),
    test: (value, _, data, ctx) =>
      value !== undefined || (written !== true && !forbidPromise(written(value, data, ctx), where, 'required')),
    arg: true,
    isPure: false,
    judgesAbsence: true,
  };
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
    const [low, high] = [lower, upper].map((code) => checks.find((check) => check.isPure && check.fault.code === code));
    if (!low || !high) continue;
    const passes = ({ test, arg }: RuleCheck, value: unknown): unknown => test(value, arg, {}, undefined as never);
    const fits = low.fault.measure
      ? (low.arg as number) <= (high.arg as number)
      : passes(low, high.arg) && passes(high, low.arg);
    if (!fits) refuse(where, `${lower} is above ${upper}, so no value can pass`);
  }
}
