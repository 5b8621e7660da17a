import { forbidPromise, throwSchemaError } from '../../../errors/exceptions.js';
import { equalityKeyFor } from '../../../rules/equality.js';
import { type Dictionary, isPlain } from '../../../values/records.js';
import type { DynamicArg, WhenCheck } from '../../nodes/checks.js';
import type { BuildEnv } from '../env.js';
import { argumentType, castArgument, fromCallback, fromSibling, resolveName, siblingSpec } from './siblings.js';

/** Whether a sibling satisfies `if: 'name'`. Unlike in JavaScript, 0 counts as set and `[]` does not. */
function isSet(value: unknown): boolean {
  return Array.isArray(value)
    ? value.length > 0
    : value !== undefined && value !== null && value !== false && value !== '';
}

/** Builds the condition `{ name: value }`. The value is cast by the sibling's type, so `'5'` matches the integer 5. */
function isEqualTo(name: string, written: unknown, env: BuildEnv): DynamicArg {
  const spec = siblingSpec(name, env);
  if (written === undefined || written === null) return fromSibling(name, env, (value) => value === written);
  const type = spec && argumentType(spec, resolveName(name, env).scope!.settings);
  const key = equalityKeyFor(type?.family ?? 'other');
  const wanted = key(
    castArgument(type, written) ??
      throwSchemaError(env.where, `a condition gives "${name}" a value that is not of its type`),
  );
  return fromSibling(name, env, (value) => value !== undefined && value !== null && key(value) === wanted);
}

/** Flattens a condition as written into single tests. `if` needs all of them to hold, and `ifAny` at least one. */
function toConditions(written: unknown, env: BuildEnv): DynamicArg[] {
  if (Array.isArray(written)) return written.flatMap((condition) => toConditions(condition, env));
  if (isPlain(written)) return Object.entries(written).map(([name, value]) => isEqualTo(name, value, env));
  if (typeof written === 'function') {
    return [fromCallback(written, env, (result) => Boolean(forbidPromise(result, env.where, 'a condition')))];
  }
  if (typeof written !== 'string')
    throwSchemaError(env.where, 'a condition must be a field name, { name: value }, a function or a list');
  return [fromSibling(written, env, isSet)];
}

function scenarioTest({ only, except }: Dictionary, { where }: BuildEnv): WhenCheck['allowsScenario'] {
  if (only === undefined && except === undefined) return undefined;
  const [allowed, excluded] = Object.entries({ only, except }).map(([name, written]) => {
    const scenarios = written === undefined ? undefined : [written].flat();
    return scenarios?.some((scenario) => typeof scenario !== 'string')
      ? throwSchemaError(where, `${name} must name scenarios`)
      : scenarios;
  });
  return (scenario) =>
    scenario === undefined || ((allowed?.includes(scenario) ?? true) && !excluded?.includes(scenario));
}

/** Builds the tests that decide whether the rules of a `when` apply. */
export function conditionsOf(when: Dictionary, env: BuildEnv): Pick<WhenCheck, 'groups' | 'allowsScenario'> {
  const groups = ['if', 'ifAny', 'unless', 'unlessAny']
    .filter((name) => when[name] !== undefined)
    .map((name): WhenCheck['groups'][number] => ({
      conditions: toConditions(when[name], env),
      quantifier: name.endsWith('Any') ? 'some' : 'every',
      expected: name.startsWith('if'),
    }));
  return { groups, allowsScenario: scenarioTest(when, env) };
}
