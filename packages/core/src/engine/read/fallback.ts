import { REQUIRED } from '../../errors/faults.js';
import type { Fallback, FieldNode } from '../../schema/nodes/nodes.js';
import { castDefault, castField } from '../cast/field.js';
import { outcomeOf } from '../cast/presence.js';
import { checkField } from '../check/field.js';
import { limitAmong, trialOf } from '../state/findings.js';
import { Items } from '../state/items.js';
import type { Scope } from '../state/scope.js';
import { FAILED, LATER, type Visit } from '../state/visit.js';

/**
 * Copies to the real visit what later steps need from a trial that passed. The trial's visits cannot serve, since
 * errors reported at them would be lost.
 */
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

/**
 * Casts the fallback value, and runs on it the rules that could not run at definition, such as those that look at
 * siblings.
 */
function castStandIn({ tried, standIn, waitsForSiblings }: Fallback, visit: Visit, scope: Scope | undefined): unknown {
  const cast = castDefault(standIn!, visit, scope);
  visit.after(() => {
    if (waitsForSiblings) scope?.settle(visit.order, visit.resolve(cast));
    checkField(tried, visit.resolve(cast), visit, scope);
  });
  return visit.later(() => visit.resolve(cast));
}

/** Whether a fallback stands in for what a trial has refused. With no error to show, the trial was skipped. */
function isWrongValue(tried: FieldNode, sent: unknown, value: unknown, trial: Visit): boolean {
  const { list } = trial.findings;
  const isMissing = list.some((one) => one.fault === REQUIRED && one.visit === trial);
  const wasSent = value !== undefined && outcomeOf(tried, sent) === 'read' && !isMissing;
  return wasSent && list.length > 0 && limitAmong(list) === undefined;
}

/** Casts a field and checks it ahead of its siblings, so that their rules see what stands in for a wrong value. */
export function castOrFallBack(field: FieldNode, sent: unknown, visit: Visit, scope: Scope | undefined): unknown {
  const fallback = field.fallback!;
  const { tried } = fallback;
  const trial = trialOf(visit, field.limits.errors);
  trial.findings.notes = visit.notes?.draft();
  const cast = castField(tried, sent, trial, scope);

  const conclude = (): unknown => {
    const value = trial.resolve(cast);
    if (fallback.override) {
      const result = fallback.override(sent, trial.hasError ? FAILED : value, visit);
      if (result !== FAILED) return result;
    } else if (trial.hasError && isWrongValue(tried, sent, value, trial)) return castStandIn(fallback, visit, scope);
    visit.notes?.adopt(trial.notes!);
    if (!trial.hasError) {
      takeOver(visit, trial);
      return value;
    }
    for (const finding of trial.findings.list) visit.findings.add(finding.limit ?? finding);
    return visit.fail();
  };
  const decide = (): unknown => {
    trial.after(() => checkField(tried, trial.resolve(cast), trial, scope));
    return visit.later(conclude);
  };
  if (!fallback.waitsForSiblings || scope === undefined) return decide();
  (scope.fallBacks ??= new Map()).set(visit.order, decide);
  return cast === LATER ? visit.later(() => trial.resolve(cast)) : cast;
}
