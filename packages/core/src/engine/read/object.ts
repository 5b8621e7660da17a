import { checkDepth } from '../../input/limits.js';
import { type Dictionary, setOwn } from '../../input/records.js';
import { ABSENT, type FieldNode, type ObjectNode } from '../../schema/nodes.js';
import type { ScalarType } from '../../types/scalar.js';
import { checkMember } from '../check/field.js';
import { checkUnvisited, isSureToPass } from '../check/fixed-rules.js';
import { runObjectFunc } from '../check/funcs.js';
import { explains } from '../explain.js';
import { Findings, report } from '../findings.js';
import { skipsIfMoot } from '../moot.js';
import { hasInto, transformMember, transformObject } from '../transform.js';
import { FAILED, LATER, OWN_ERRORS, type Visit } from '../visit.js';
import { castField, castPrepared } from './field.js';
import { castAtPath, castShared } from './from-paths.js';
import { asCast } from './items.js';
import { type SentObject, sortKeys } from './object-keys.js';
import { afterCastFunc, callCastFunc, outcomeOf } from './presence.js';
import { Scope } from './scope.js';
import { keepUnknown, rejectUnknown } from './unknown-keys.js';

// The one way to read an object: sort its keys, cast each member, check each, transform, and build the output.
// generate/object.ts unrolls these loops, and comes back to them wherever it cannot go on.

export function readObject(field: FieldNode, node: ObjectNode, raw: unknown, visit: Visit): unknown {
  checkDepth(node.limits, visit);
  const sent = sortKeys(node, raw, visit);
  if (!sent) return report(visit, field, node.summary ?? field.wrongType, raw);
  return node.summary ? readWithSummary(field, node, raw, visit, sent) : castMembers(field, node, raw, visit, sent);
}

/** Keeps the object's errors apart, and reports its one message in their place. */
function readWithSummary(field: FieldNode, node: ObjectNode, raw: unknown, visit: Visit, sent: SentObject): unknown {
  const { call, findings } = visit;
  const inner = visit.aside(OWN_ERRORS, new Findings(call, findings.most, findings, findings.isTrial));
  const value = castMembers(field, node, raw, inner, sent);
  const known = visit.later(() => {
    if (inner.hasError) report(visit, { ...node.voice, label: field.label }, node.summary!, raw);
    visit.asCast = inner.asCast;
    return inner.resolve(value);
  });
  return value === LATER ? known : value;
}

const isPreparedAtOnce = (field: FieldNode, sent: string, holder: Visit): boolean =>
  field.castFunc?.takesContext === false &&
  field.type.kind === 'scalar' &&
  field.fallback === undefined &&
  field.emptyValues.length === 0 &&
  !field.isJson &&
  !explains(holder) &&
  outcomeOf(field, sent) === 'read';

/** Text for a `castFunc`, which needs no visit if what that gives is in its common spelling and passes. */
function castThroughFunc(scope: Scope, at: number, sent: string): unknown {
  const { field } = scope.node.members[at]!;
  const given = callCastFunc(field, sent, scope.visit, scope);
  const value = (field.type as ScalarType).quick(given);
  if (value !== undefined && isSureToPass(field, value)) return value;
  const visit = scope.visitAt(at);
  return castPrepared(field, afterCastFunc(field, sent, given, visit), visit, scope);
}

function castMember(scope: Scope, at: number, sent: unknown): unknown {
  const { field, from } = scope.node.members[at]!;
  if (field.hasCallbacks && scope.visit.findings.isHeldUp && skipsIfMoot(scope.visitAt(at), 'value')) return FAILED;
  if (from.length === 1) {
    return typeof sent === 'string' && isPreparedAtOnce(field, sent, scope.visit)
      ? castThroughFunc(scope, at, sent)
      : castField(field, sent, scope.visitAt(at), scope);
  }
  return from.length === 0 ? castShared(scope, at) : castAtPath(scope, at, sent);
}

export function castMembers(field: FieldNode, node: ObjectNode, raw: unknown, visit: Visit, sent: SentObject): unknown {
  const { members } = node;
  const { slots } = sent;
  const { findings } = visit;
  const scope = new Scope(field, node, raw, visit, sent);
  const values = new Array(members.length);
  const isExplained = explains(visit);
  scope.values = values;
  visit.owner = node;
  if (visit.parent === undefined && !findings.isTrial) visit.call.rootScope ??= scope;
  for (let at = 0; at < members.length; at++) {
    const { field: member, from, slot, isCastLast } = members[at]!;
    if (isCastLast) continue;
    const given = slot < 0 ? undefined : slots[slot];
    const needsCare =
      isExplained || from.length !== 1 || (findings.mayBeHeldUp && member.hasCallbacks && findings.isHeldUp);
    const value = needsCare ? undefined : given === undefined ? member.absentValue : member.quick(given);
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
  return node.castLast.length > 0 ? castLast(scope, 0) : checkMembers(scope, 0);
}

/** Casts, one by one, the members that need the others' values, and goes on to the checks. */
export function castLast(scope: Scope, from: number): unknown {
  const { node, visit } = scope;
  for (let next = from; next < node.castLast.length; next++) {
    if (visit.waits > 0 && scope.values.includes(LATER)) return onceCast(scope, castLast, next);
    const at = node.castLast[next]!;
    const [key] = node.members[at]!.from;
    scope.visit.around = scope;
    scope.settle(at, castMember(scope, at, key === undefined ? undefined : scope.sentAt(key as string)));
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
  const isExplained = explains(visit);
  for (let at = node.hasCallbacks || isExplained ? from : members.length; at < members.length; at++) {
    const { field } = members[at]!;
    if (field.checksLater || field.checksItemsLater || isExplained) checkMember(scope, at);
  }
  if (node.func && from <= members.length) runObjectFunc(scope);
  if (node.unknown === 'reject') rejectUnknown(scope);
  if ((visit.hasError || visit.waits > 0) && values.includes(FAILED)) return FAILED;
  if (node.keepsAsCast) keepAsCast(scope);

  // Without an `into` the output is known already, and the holder need not wait for the verdicts.
  if (!node.transforms || (visit.isNoteworthy && !callsInto(scope))) return outputOf(scope, values);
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
    const result = field.transforms ? transformMember(scope, at) : values[at];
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
