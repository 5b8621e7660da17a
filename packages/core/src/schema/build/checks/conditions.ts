import { forbidPromise, refuse } from '../../../errors/exceptions.js';
import { keyOf } from '../../../rules/equality.js';
import { type Dictionary, isPlain } from '../../../values/records.js';
import type { Source, WhenCheck } from '../../nodes/checks.js';
import type { Site } from '../site.js';
import { argumentType, fromCallback, fromSibling, reach, readAs, sibling } from './siblings.js';

function isSet(value: unknown): boolean {
  return Array.isArray(value)
    ? value.length > 0
    : value !== undefined && value !== null && value !== false && value !== '';
}

function isEqualTo(name: string, written: unknown, site: Site): Source {
  const spec = sibling(name, site);
  if (written === undefined || written === null) return fromSibling(name, site, (value) => value === written);
  const type = spec && argumentType(spec, reach(name, site).scope!.settings);
  const key = keyOf(type?.family ?? 'other');
  const wanted = key(
    readAs(type, written) ?? refuse(site.where, `a condition gives "${name}" a value that is not of its type`),
  );
  return fromSibling(name, site, (value) => value !== undefined && value !== null && key(value) === wanted);
}

/** A condition as written, split into the tests that `if` needs all of and `ifAny` one of. */
function toConditions(written: unknown, site: Site): Source[] {
  if (Array.isArray(written)) return written.flatMap((condition) => toConditions(condition, site));
  if (isPlain(written)) return Object.entries(written).map(([name, value]) => isEqualTo(name, value, site));
  if (typeof written === 'function') {
    return [fromCallback(written, site, (result) => Boolean(forbidPromise(result, site.where, 'a condition')))];
  }
  if (typeof written !== 'string')
    refuse(site.where, 'a condition must be a field name, { name: value }, a function or a list');
  return [fromSibling(written, site, isSet)];
}

function scenarioTest({ only, except }: Dictionary, { where }: Site): WhenCheck['allowsScenario'] {
  if (only === undefined && except === undefined) return undefined;
  const [allowed, barred] = Object.entries({ only, except }).map(([name, written]) => {
    const scenarios = written === undefined ? undefined : [written].flat();
    return scenarios?.some((scenario) => typeof scenario !== 'string')
      ? refuse(where, `${name} must name scenarios`)
      : scenarios;
  });
  return (scenario) => scenario === undefined || ((allowed?.includes(scenario) ?? true) && !barred?.includes(scenario));
}

/** When the rules of a `when` apply. */
export function conditionsOf(when: Dictionary, site: Site): Pick<WhenCheck, 'groups' | 'allowsScenario'> {
  const groups = ['if', 'ifAny', 'unless', 'unlessAny']
    .filter((name) => when[name] !== undefined)
    .map((name): WhenCheck['groups'][number] => ({
      conditions: toConditions(when[name], site),
      needs: name.endsWith('Any') ? 'some' : 'every',
      isWanted: name.startsWith('if'),
    }));
  return { groups, allowsScenario: scenarioTest(when, site) };
}
