import { checkDepth } from '../../input/limits.js';
import { ABSENT, type FieldNode, type ObjectNode } from '../../schema/nodes/nodes.js';
import { type Dictionary, setOwn } from '../../values/records.js';
import { castField } from '../cast/field.js';
import { checkUnvisited, isSureToPass } from '../cast/fixed-rules.js';
import { castAtPath, castShared } from '../cast/from-paths.js';
import { checkMember } from '../check/field.js';
import { runObjectFunc } from '../check/funcs.js';
import { apartFrom, limitAmong, report } from '../state/findings.js';
import { asCast } from '../state/items.js';
import { skipsIfMoot } from '../state/moot.js';
import { type SentObject, sortKeys } from '../state/object-keys.js';
import { Scope } from '../state/scope.js';
import { FAILED, LATER, type Visit } from '../state/visit.js';
import { hasInto, transformMember, transformObject } from '../transform.js';
import { keepUnknown, rejectUnknown } from './unknown-keys.js';

// The one way to read an object: sort its keys, cast each member, check each, transform, and build the output.
// generate/object.ts unrolls these loops, and comes back to them wherever it cannot go on.

export function readObject(field: FieldNode, node: ObjectNode, raw: unknown, visit: Visit): unknown {
  checkDepth(node.limits, visit);
  const sent = sortKeys(node, raw, visit);
  if (!sent) return report(visit, field, node.summary ?? field.reading.wrongType, raw);
  return node.summary ? readWithSummary(field, node, raw, visit, sent) : castMembers(field, node, raw, visit, sent);
}

/** Keeps the object's errors apart, and reports its one message in their place. */
function readWithSummary(field: FieldNode, node: ObjectNode, raw: unknown, visit: Visit, sent: SentObject): unknown {
  const inner = apartFrom(visit);
  const value = castMembers(field, node, raw, inner, sent);
  const known = visit.later(() => {
    if (inner.hasError) {
      const voice = { ...node.voice, label: field.label };
      const limit = limitAmong(inner.findings.list);
      visit.findings.add({ visit, voice, fault: node.summary!, value: raw, refusal: undefined, limit });
      visit.fail();
    }
    visit.asCast = inner.asCast;
    return inner.resolve(value);
  });
  return value === LATER ? known : value;
}

function castMember(scope: Scope, at: number, sent: unknown): unknown {
  const { field, from } = scope.node.members[at]!;
  if (field.needs.hasCallbacks && scope.visit.findings.isFullOrBusy && skipsIfMoot(scope.visitAt(at), 'value'))
    return FAILED;
  if (from.length === 1) return castField(field, sent, scope.visitAt(at), scope);
  return from.length === 0 ? castShared(scope, at) : castAtPath(scope, at, sent);
}

export function castMembers(field: FieldNode, node: ObjectNode, raw: unknown, visit: Visit, sent: SentObject): unknown {
  const { members } = node;
  const { slots } = sent;
  const { findings } = visit;
  const scope = new Scope(field, node, raw, visit, sent);
  const values = new Array(members.length);
  const isExplained = visit.notes !== undefined;
  scope.values = values;
  visit.owner = node;
  if (visit.parent === undefined && !findings.isTrial) visit.call.rootScope ??= scope;
  for (let at = 0; at < members.length; at++) {
    const { field: member, from, slot, isCastLast } = members[at]!;
    if (isCastLast) continue;
    const given = slot < 0 ? undefined : slots[slot];
    const needsCare =
      isExplained ||
      from.length !== 1 ||
      (findings.mayBeFullOrBusy && member.needs.hasCallbacks && findings.isFullOrBusy);
    const value = needsCare
      ? undefined
      : given === undefined
        ? member.presence.absentValue
        : member.reading.quick(given);
    if (value === undefined) {
      values[at] = castMember(scope, at, given);
    } else if (given === undefined) {
      values[at] = value === ABSENT ? undefined : value;
    } else {
      values[at] = value;
      const failed =
        !isSureToPass(member, value) && checkUnvisited(member, value, visit, scope.spellingOf(from[0]!), at);
      if (failed) scope.keep(at, failed);
    }
  }
  return node.lastSteps.length > 0 ? takeLastSteps(scope, 0) : checkMembers(scope, 0);
}

/** Deals, one by one, with the members that need the others' values, and goes on to the checks. */
export function takeLastSteps(scope: Scope, from: number): unknown {
  const { node, visit } = scope;
  visit.around = scope;
  for (let next = from; next < node.lastSteps.length; next++) {
    if (visit.waits > 0 && scope.values.includes(LATER)) return onceCast(scope, takeLastSteps, next);
    const { at, does } = node.lastSteps[next]!;
    const [key] = node.members[at]!.from;
    if (does === 'cast') scope.settle(at, castMember(scope, at, key === undefined ? key : scope.sentAt(key as string)));
    const fallBack = does === 'fallBack' ? scope.fallBacks?.get(at) : undefined;
    if (fallBack === undefined) continue;
    // Until the verdict, the member's own rules find it among the siblings as it was cast.
    const value = fallBack();
    return visit.later(() => {
      scope.settle(at, scope.visitAt(at).resolve(value));
      return takeLastSteps(scope, next + 1);
    });
  }
  return checkMembers(scope, 0);
}

function onceCast(scope: Scope, step: (scope: Scope, from: number) => unknown, from: number): unknown {
  return scope.visit.later(() => {
    for (const [at, value] of scope.values.entries())
      if (value === LATER) scope.settle(at, scope.visitAt(at).resolve(value));
    return step(scope, from);
  });
}

/** Checks the members from a position on, and finishes the object. Its own `func` counts as one after the last. */
export function checkMembers(scope: Scope, from: number): unknown {
  const { node, values, visit } = scope;
  const { members } = node;
  if (visit.waits > 0 && values.includes(LATER)) return onceCast(scope, checkMembers, from);
  const isExplained = visit.notes !== undefined;
  for (let at = node.hasCallbacks || isExplained ? from : members.length; at < members.length; at++) {
    const { field } = members[at]!;
    if (field.needs.checksLater || field.needs.checksItemsLater || isExplained) checkMember(scope, at);
  }
  if (node.func && from <= members.length) runObjectFunc(scope);
  if (node.unknown === 'reject') rejectUnknown(scope);
  if ((visit.hasError || visit.waits > 0) && values.includes(FAILED)) return FAILED;
  if (node.keepsAsCast) keepAsCast(scope);

  // Without an `into` the output is known already, and the holder need not wait for the verdicts.
  if (!node.transforms || (visit.isNeededLater && !callsInto(scope))) return outputOf(scope, values);
  return visit.waits > 0 ? visit.later(transformMembers.bind(null, scope)) : transformMembers(scope);
}

function keepAsCast(scope: Scope): void {
  const before = scope.values.map((value, at) => asCast(value, scope.knownAt(at)));
  scope.visit.asCast = outputOf(scope, before);
}

function callsInto(scope: Scope): boolean {
  const { into, members } = scope.node;
  return into !== undefined || members.some(({ field }, at) => hasInto(field, scope.values[at], scope.knownAt(at)));
}

function transformMembers(scope: Scope): unknown {
  const { node, visit, values } = scope;
  if (visit.hasError) return FAILED;
  const output: Dictionary = {};
  for (let at = 0; at < values.length; at++) {
    const { field, outputKey } = node.members[at]!;
    const result = field.needs.transforms ? transformMember(scope, at) : values[at];
    if (result !== undefined) setOwn(output, outputKey, result);
  }
  if (visit.hasError) return FAILED;
  keepUnknown(scope, output);
  return transformObject(scope, output);
}

function outputOf(scope: Scope, values: unknown[]): Dictionary {
  const { members } = scope.node;
  const output: Dictionary = {};
  for (let at = 0; at < members.length; at++) {
    if (values[at] !== undefined) setOwn(output, members[at]!.outputKey, values[at]);
  }
  keepUnknown(scope, output);
  return output;
}
