import { checkDepth } from '../../input/limits.js';
import { type Dictionary, setOwn } from '../../input/records.js';
import { ABSENT, type FieldNode, type Member, type ObjectNode, resolved } from '../../schema/nodes.js';
import { checkSubject, hasLaterChecks } from '../check/field.js';
import { checkUnvisited } from '../check/fixed-rules.js';
import { runObjectFunc } from '../check/funcs.js';
import { Subject } from '../check/subject.js';
import { explains } from '../explain.js';
import { Findings, report } from '../findings.js';
import { skipsIfMoot } from '../moot.js';
import { hasInto, transform, transformObject } from '../transform.js';
import { FAILED, LATER, OWN_ERRORS, type Visit } from '../visit.js';
import { castField } from './field.js';
import { castAtPath, castShared } from './from-paths.js';
import { asCast } from './items.js';
import { type SentObject, sortKeys } from './object-keys.js';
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

function castMember(scope: Scope, { field, from, slot }: Member, at: number, slots: unknown[]): unknown {
  const { visit } = scope;
  if (field.hasCallbacks && visit.findings.isHeldUp && skipsIfMoot(scope.visitAt(at), 'value')) return FAILED;
  if (from.length !== 1) return from.length === 0 ? castShared(scope, at) : castAtPath(scope, at, slots[slot]);
  const sent = slots[slot];
  if (!explains(visit)) {
    const value = sent === undefined ? field.absentValue : field.quick(sent);
    if (value === ABSENT) return undefined;
    if (value !== undefined) {
      const failed = sent === undefined ? undefined : checkUnvisited(field, value, visit, from[0]!, at);
      if (failed) scope.keep(at, failed);
      return value;
    }
  }
  return castField(field, sent, scope.visitAt(at), scope);
}

export function castMembers(field: FieldNode, node: ObjectNode, raw: unknown, visit: Visit, sent: SentObject): unknown {
  const { members } = node;
  const scope = new Scope(field, node, raw, visit, sent);
  const values = new Array(members.length);
  scope.values = values;
  visit.owner = node;
  for (let at = 0; at < members.length; at++) values[at] = castMember(scope, members[at]!, at, sent.slots);
  return checkMembers(scope, 0);
}

function checkOnceCast(scope: Scope, from: number): unknown {
  return scope.visit.later(() => {
    scope.values = scope.values.map((value, at) => (value === LATER ? scope.visitAt(at).resolve(value) : value));
    return checkMembers(scope, from);
  });
}

/** Checks the members from a position on, and finishes the object. Its own `func` counts as one after the last. */
export function checkMembers(scope: Scope, from: number): unknown {
  const { node, values, visit } = scope;
  const { members } = node;
  if (visit.waits > 0 && values.includes(LATER)) return checkOnceCast(scope, from);
  for (let at = node.hasCallbacks || explains(visit) ? from : members.length; at < members.length; at++) {
    const { field } = members[at]!;
    if (hasLaterChecks(field, visit)) checkSubject(new Subject(resolved(field), values[at], scope, scope.knownAt(at), at));
  }
  if (node.func && from <= members.length) runObjectFunc(scope);
  if (node.unknown === 'reject') rejectUnknown(scope);
  if (visit.hasError && values.includes(FAILED)) return FAILED;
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
    const result = field.transforms ? transform(new Subject(resolved(field), values[at], scope, scope.knownAt(at), at)) : values[at];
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
