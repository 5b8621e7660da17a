import { checkDepth } from '../../input/limits.js';
import { ABSENT, type FieldNode, type ObjectNode } from '../../schema/nodes/nodes.js';
import { type Dictionary, setOwn } from '../../values/records.js';
import { castField } from '../cast/field.js';
import { castAtPath, castFromParentKeys } from '../cast/from-paths.js';
import { checkWithoutFrame, isSureToPass } from '../cast/static-rules.js';
import { checkMember } from '../check/field.js';
import { runObjectFunc } from '../check/funcs.js';
import { findLimitIssue, report, withOwnIssues } from '../state/collector.js';
import { skipIfUnneeded } from '../state/early-exit.js';
import { FAILED, type Frame, PENDING } from '../state/frame.js';
import { untransformed } from '../state/items.js';
import { type MatchedKeys, matchKeys } from '../state/object-keys.js';
import { Scope } from '../state/scope.js';
import { hasInto, transformMember, transformObject } from '../transform.js';
import { keepUnknown, rejectUnknown } from './unknown-keys.js';

// Reads an object: match its keys, cast each member, check each, transform, and build the output. generate/object.ts
// unrolls these loops, and calls back into them wherever it cannot continue.

export function readObject(field: FieldNode, node: ObjectNode, raw: unknown, frame: Frame): unknown {
  checkDepth(node.limits, frame);
  const sent = matchKeys(node, raw, frame);
  if (!sent) return report(frame, field, node.summaryIssue ?? field.casting.wrongType, raw);
  return node.summaryIssue
    ? readWithSummary(field, node, raw, frame, sent)
    : castMembers(field, node, raw, frame, sent);
}

/** Reads an object whose `message` is a string. Any errors inside it are replaced by one error with that message. */
function readWithSummary(field: FieldNode, node: ObjectNode, raw: unknown, frame: Frame, sent: MatchedKeys): unknown {
  const inner = withOwnIssues(frame);
  const value = castMembers(field, node, raw, inner, sent);
  const settled = frame.valueWhenIdle(() => {
    if (inner.hasError) {
      const messageOptions = { ...node.messageOptions, label: field.label };
      const limit = findLimitIssue(inner.issues.list);
      frame.issues.add({ frame, messageOptions, issueDef: node.summaryIssue!, value: raw, detail: undefined, limit });
      frame.fail();
    }
    frame.untransformed = inner.untransformed;
    return inner.resolve(value);
  });
  return value === PENDING ? settled : value;
}

function castMember(scope: Scope, index: number, sent: unknown): unknown {
  const { field, from } = scope.node.members[index]!;
  if (field.needs.hasCallbacks && scope.frame.issues.isFullOrBusy && skipIfUnneeded(scope.frameAt(index), 'value'))
    return FAILED;
  if (from.length === 1) return castField(field, sent, scope.frameAt(index), scope);
  return from.length === 0 ? castFromParentKeys(scope, index) : castAtPath(scope, index, sent);
}

/** Casts each member, on the fast path where possible, and then continues with the remaining steps. */
export function castMembers(
  field: FieldNode,
  node: ObjectNode,
  raw: unknown,
  frame: Frame,
  sent: MatchedKeys,
): unknown {
  const { members } = node;
  const { slots } = sent;
  const { issues } = frame;
  const scope = new Scope(field, node, raw, frame, sent);
  const values = new Array(members.length);
  const isExplained = frame.trace !== undefined;
  scope.values = values;
  frame.owner = node;
  if (frame.parent === undefined && !issues.isAttempt) frame.call.rootScope ??= scope;
  for (let index = 0; index < members.length; index++) {
    const { field: member, from, slot, isDeferred } = members[index]!;
    if (isDeferred) continue;
    const given = slot < 0 ? undefined : slots[slot];
    const needsSlowPath =
      isExplained || from.length !== 1 || (issues.mayBeFullOrBusy && member.needs.hasCallbacks && issues.isFullOrBusy);
    const value = needsSlowPath
      ? undefined
      : given === undefined
        ? member.presence.absentValue
        : member.casting.fastCast(given);
    if (value === undefined) {
      values[index] = castMember(scope, index, given);
    } else if (given === undefined) {
      values[index] = value === ABSENT ? undefined : value;
    } else {
      values[index] = value;
      const failed =
        !isSureToPass(member, value) && checkWithoutFrame(member, value, frame, scope.sentKeyOf(from[0]!), index);
      if (failed) scope.setFrame(index, failed);
    }
  }
  return node.deferredSteps.length > 0 ? runDeferredSteps(scope, 0) : checkMembers(scope, 0);
}

/** Casts the members, and decides the fallbacks, that need their siblings' values. Then continues with the checks. */
export function runDeferredSteps(scope: Scope, from: number): unknown {
  const { node, frame } = scope;
  frame.deferredScope = scope;
  for (let next = from; next < node.deferredSteps.length; next++) {
    if (frame.pendingCount > 0 && scope.values.includes(PENDING))
      return whenMembersSettle(scope, runDeferredSteps, next);
    const { index, action } = node.deferredSteps[next]!;
    const [key] = node.members[index]!.from;
    if (action === 'cast')
      scope.setValue(index, castMember(scope, index, key === undefined ? key : scope.sentAt(key as string)));
    const fallBack = action === 'fallBack' ? scope.fallBacks?.get(index) : undefined;
    if (fallBack === undefined) continue;
    // Until the fallback is decided, the member's own rules see its cast value among the siblings.
    const value = fallBack();
    return frame.valueWhenIdle(() => {
      scope.setValue(index, scope.frameAt(index).resolve(value));
      return runDeferredSteps(scope, next + 1);
    });
  }
  return checkMembers(scope, 0);
}

/** Waits for the pending members, stores their values, and then runs `step`. */
function whenMembersSettle(scope: Scope, step: (scope: Scope, from: number) => unknown, from: number): unknown {
  return scope.frame.valueWhenIdle(() => {
    for (const [index, value] of scope.values.entries())
      if (value === PENDING) scope.setValue(index, scope.frameAt(index).resolve(value));
    return step(scope, from);
  });
}

/** Checks the members from index `from` on, and finishes the object. Its own `func` has the index `members.length`. */
export function checkMembers(scope: Scope, from: number): unknown {
  const { node, values, frame } = scope;
  const { members } = node;
  if (frame.pendingCount > 0 && values.includes(PENDING)) return whenMembersSettle(scope, checkMembers, from);
  const isExplained = frame.trace !== undefined;
  for (let index = node.hasCallbacks || isExplained ? from : members.length; index < members.length; index++) {
    const { field } = members[index]!;
    if (field.needs.checksLater || field.needs.checksItemsLater || isExplained) checkMember(scope, index);
  }
  if (node.func && from <= members.length) runObjectFunc(scope);
  if (node.unknown === 'reject') rejectUnknown(scope);
  if ((frame.hasError || frame.pendingCount > 0) && values.includes(FAILED)) return FAILED;
  if (node.keepsUntransformed) saveUntransformed(scope);

  // Without an `into` the output is known already, so the parent need not wait for async checks.
  if (!node.transforms || (frame.isNeededLater && !callsInto(scope))) return outputOf(scope, values);
  return frame.pendingCount > 0 ? frame.valueWhenIdle(transformMembers.bind(null, scope)) : transformMembers(scope);
}

function saveUntransformed(scope: Scope): void {
  const before = scope.values.map((value, index) => untransformed(value, scope.existingFrameAt(index)));
  scope.frame.untransformed = outputOf(scope, before);
}

function callsInto(scope: Scope): boolean {
  const { into, members } = scope.node;
  return (
    into !== undefined ||
    members.some(({ field }, index) => hasInto(field, scope.values[index], scope.existingFrameAt(index)))
  );
}

function transformMembers(scope: Scope): unknown {
  const { node, frame, values } = scope;
  if (frame.hasError) return FAILED;
  const output: Dictionary = {};
  for (let index = 0; index < values.length; index++) {
    const { field, outputKey } = node.members[index]!;
    const result = field.needs.transforms ? transformMember(scope, index) : values[index];
    if (result !== undefined) setOwn(output, outputKey, result);
  }
  if (frame.hasError) return FAILED;
  keepUnknown(scope, output);
  return transformObject(scope, output);
}

function outputOf(scope: Scope, values: unknown[]): Dictionary {
  const { members } = scope.node;
  const output: Dictionary = {};
  for (let index = 0; index < members.length; index++) {
    if (values[index] !== undefined) setOwn(output, members[index]!.outputKey, values[index]);
  }
  keepUnknown(scope, output);
  return output;
}
