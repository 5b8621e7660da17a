import { REQUIRED } from '../../errors/faults.js';
import { Invalid } from '../../errors/invalid.js';
import type { FieldNode } from '../../schema/nodes.js';
import { checkField } from '../check/field.js';
import { explains } from '../explain.js';
import { type Finding, trialOf } from '../findings.js';
import { FAILED, type Visit } from '../visit.js';
import { castDefault, castField } from './field.js';
import { Items } from './items.js';
import { outcomeOf } from './presence.js';
import type { Scope } from './scope.js';

const isLimit = ({ refusal }: Finding): boolean => refusal instanceof Invalid && refusal.details.code === 'limit';

/** Gives a visit what later steps need of a trial that passed, whose own visits would keep errors to themselves. */
function takeOver(visit: Visit, { items, asCast }: Visit): Visit {
  visit.asCast = asCast;
  if (items === undefined) return visit;
  visit.items = new Items(items.type, items.values, items.keys);
  visit.items.castKeys = items.castKeys;
  const visits = [...(items.visits ?? [])].map(
    ([at, item]) => [at, takeOver(visit.child(item.key, at), item)] as const,
  );
  if (visits.length > 0) visit.items.visits = new Map(visits);
  return visit;
}

/** As a default is, it is checked by the rules that could not be tried on it when it was defined. */
function castStandIn({ fallback }: FieldNode, visit: Visit, scope: Scope | undefined): unknown {
  const { tried, standIn } = fallback!;
  const cast = castDefault(standIn, visit, scope);
  if (!explains(visit)) visit.after(() => checkField(tried, visit.resolve(cast), visit, scope));
  return visit.later(() => visit.resolve(cast));
}

/** Casts and checks a field in one go, so that no sibling sees a value that its fallback replaces. */
export function castOrFallBack(field: FieldNode, sent: unknown, visit: Visit, scope: Scope | undefined): unknown {
  const { tried } = field.fallback!;
  const trial = trialOf(visit, field.limits.errors);
  const cast = castField(tried, sent, trial, scope);
  trial.after(() => checkField(tried, trial.resolve(cast), trial, scope));
  return visit.later(() => {
    const value = trial.resolve(cast);
    if (!trial.hasError) {
      takeOver(visit, trial);
      return value;
    }
    const { list } = trial.findings;
    const isMissing = list.some((one) => one.fault === REQUIRED && one.visit === trial);
    const wasSent = value !== undefined && outcomeOf(tried, sent) === 'read' && !isMissing;
    // With no error to show, it was skipped.
    if (wasSent && list.length > 0 && !list.some(isLimit)) return castStandIn(field, visit, scope);
    for (const finding of list) visit.findings.add(finding);
    visit.fail();
    return FAILED;
  });
}
