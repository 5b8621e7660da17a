import { invalidFromThrow } from '../../errors/invalid.js';
import type { IssueDef } from '../../errors/messages.js';
import type { CompositeNode } from '../../schema/nodes/nodes.js';
import type { Code } from '../../types/inline.js';
import type { ScalarType } from '../../types/scalar.js';
import { isBlank, isOneOf } from '../../types/text.js';
import { hasObviousValue } from '../cast/all-blank.js';
import { castField, castOtherText, castPrepared } from '../cast/field.js';
import { afterCastFunc } from '../cast/presence.js';
import { checkStaticRules, frameForCheck } from '../cast/static-rules.js';
import { report } from '../state/collector.js';
import { FAILED } from '../state/frame.js';
import { untransformed } from '../state/items.js';
import { writeTest } from './checks.js';
import { writeList, writeMap } from './collection.js';
import { writeEarlyIssue } from './early-issues.js';
import type { CastTask, FullWriter } from './full-writer.js';
import { writeObject } from './object.js';
import { pureReaderOf } from './pure-reader.js';
import { defaultsToEmptyList } from './pure-types.js';
import { writeVariants } from './variants.js';

// Generates the cast step (see cast/field.ts) for values in their common notation. For anything else, the generated
// code calls the interpreter for that one value.

/**
 * Writes code that reads an object, collection or union. For a value that it cannot handle, the code runs `bailOut`
 * before any side effect. Returns `undefined` if no code can be generated for the type.
 */
export function writeComposite(
  writer: FullWriter,
  task: CastTask,
  type: CompositeNode,
  bailOut: Code,
): Code | undefined {
  const { field, sent, value, frameRef } = task;
  const pure = frameRef.isRoot ? undefined : pureReaderOf(field, type);
  if (pure)
    return writer.js`if ((${value} = ${pure.generate()}(${sent}, ${writer.depth} + ${frameRef.depth})) === undefined) ${bailOut}`;
  if (type.kind === 'oneOf') return writer.js`if ((${value} = ${type.fastCast}(${sent})) === undefined) ${bailOut}`;
  if (type.kind === 'object') return writeObject(writer, task, type, bailOut);
  if (type.kind === 'variants') return writeVariants(writer, task, type, bailOut);
  if (type.kind === 'list') return writeList(writer, task, type, bailOut);
  return type.kind === 'map' ? writeMap(writer, task, type, bailOut) : undefined;
}

function writeReport(
  writer: FullWriter,
  { field, frameRef, earlyIssueKey }: CastTask,
  issueDef: IssueDef,
  value: Code,
  frame = frameRef.frame,
): Code {
  const reportCall = writer.js`${report}(${frame}, ${field}, ${issueDef}, ${value});`;
  return earlyIssueKey === undefined ? reportCall : writeEarlyIssue(writer, field, issueDef, earlyIssueKey, reportCall);
}

/** Writes the cast of a scalar. After a `type` error, the code jumps past the rules to the label `done`. */
function writeScalar(writer: FullWriter, task: CastTask, type: ScalarType, bailOut: Code, done: Code): Code {
  const { js, codeIf } = writer;
  const { field, sent, value } = task;
  const { cutoff } = field.rules;
  const fastCall = js`${type.fastCast}(${sent})`;
  return js`
    ${value} = ${type.inline?.(js, sent, fastCall) ?? fastCall};
    if (${value} === undefined) {
      ${codeIf(!field.casting.castFunc, js`${value} = ${castOtherText}(${field}, ${type}, ${sent});`)}
      if (${value} === undefined) ${bailOut}
      if (${value} === ${FAILED}) { ${writeReport(writer, task, field.casting.wrongType, sent)} break ${done}; }
    }
    ${codeIf(cutoff && field.rules.staticChecks.length > 0, js`if (${value}.length > ${cutoff?.safeLength}) ${bailOut}`)}`;
}

function writeStaticRules(writer: FullWriter, task: CastTask): Code {
  const { field, value, frameRef } = task;
  const { js, join } = writer;
  if (field.rules.staticChecks.length === 0) return js``;
  const rules = field.rules.staticChecks.map((check, index) => {
    const checked = check.comparesItems ? js`${untransformed}(${value}, ${frameRef.variable})` : value;
    const frame =
      index < field.rules.checksBeforeItems
        ? js`${frameForCheck}(${field}, ${index}, ${frameRef.frame})`
        : frameRef.frame;
    return js`if (!(${writeTest(writer, check, checked, check.arg)})) { ${writeReport(writer, task, check.issueDef, value, frame)} }`;
  });
  if (field.type.kind === 'scalar') return join(rules);
  return js`
    if (${writer.has(frameRef, 'pendingCount')}) ${checkStaticRules}(${field}, ${value}, ${frameRef.variable});
    else if (${value} !== ${FAILED} && ${value} !== undefined && ${value} !== null) { ${join(rules)} }`;
}

/** Writes code that casts a present value and runs its static rules, or else runs `otherwise`. */
function writeFastPath(writer: FullWriter, task: CastTask, otherwise: Code): Code {
  const { js, name, codeIf } = writer;
  const { field, sent } = task;
  const [done, fastLabel] = [name('done'), name('fast')];
  const bailOut = js`break ${fastLabel};`;
  const { type, casting } = field;
  if (casting.isJson || (casting.repeated && type.kind !== 'scalar')) return otherwise;
  const read =
    type.kind === 'scalar'
      ? writeScalar(writer, task, type, bailOut, done)
      : writeComposite(writer, task, type, bailOut);
  if (read === undefined) return otherwise;
  // A union's `fastCast` is shared between fields, so it cannot know that this field reads the text `null` as `null`.
  const { emptyValues, readsNullText } = field.presence;
  const reserved = type.kind === 'oneOf' && readsNullText ? [...emptyValues, 'null'] : emptyValues;
  const isReserved = js`if (typeof ${sent} !== 'object' && ${isOneOf}(${reserved}, ${sent})) ${bailOut}`;
  return js`${done}: {
    ${fastLabel}: {
      ${codeIf(reserved.length > 0, isReserved)}
      ${read}
      ${writeStaticRules(writer, task)}
      break ${done};
    }
    ${otherwise}
  }`;
}

/** Writes the call of a `castFunc` for a number or non-blank text, and then the cast of what it returns. */
function writeCastFunc(writer: FullWriter, task: CastTask, slowPath: Code): Code {
  const { js, name, codeIf } = writer;
  const { field, sent, value, frameRef, enclosing } = task;
  const { castFunc } = field.casting;
  const { emptyValues, readsNullText } = field.presence;
  const given = name('given');
  const [siblings, context] = writer.callbackArgs(castFunc!, enclosing.siblings, frameRef);
  const prepared = js`${afterCastFunc}(${field}, ${sent}, ${given}, ${frameRef.frame})`;
  const otherwise = js`${value} = ${castPrepared}(${field}, ${prepared}, ${frameRef.frame}, ${scopeFor(writer, task)});`;
  const asGiven = (): Code => writeFastPath(writer, { ...task, sent: given }, otherwise);
  const { kind } = field.type;
  const afterCall =
    kind === 'list'
      ? js`if (options.afterCastFunc) ${otherwise} else ${asGiven()}`
      : kind === 'scalar'
        ? asGiven()
        : otherwise;
  return js`
    if (
      (typeof ${sent} === 'number' || (typeof ${sent} === 'string' && !${isBlank}(${sent})))
      ${codeIf(emptyValues.length > 0, js`&& !${isOneOf}(${emptyValues}, ${sent})`)}
      ${codeIf(readsNullText, js`&& !${isOneOf}(${['null']}, ${sent})`)}
    ) {
      const siblings = ${siblings};
      let ${given};
      try { ${given} = ${castFunc!.call}(${sent}, siblings, ${context}); } catch (cause) { ${given} = ${invalidFromThrow}(cause); }
      ${afterCall}
    } else { ${slowPath} }`;
}

/** The enclosing scope, which is costly to create, if the field needs its siblings while it is cast. */
const scopeFor = ({ js }: FullWriter, { field, enclosing }: CastTask): Code =>
  field.needs.needsSiblings ? enclosing.scope : js`undefined`;

/** Writes the cast step for a member or an item. */
export function writeCast(writer: FullWriter, task: CastTask): Code {
  const { js } = writer;
  const { field, sent, value, frameRef } = task;
  const slowPath = js`${value} = ${castField}(${field}, ${sent}, ${frameRef.frame}, ${scopeFor(writer, task)});`;
  if (field.lazy)
    return writer.tryEnterLazy(field.lazy.target) ? writeCast(writer, { ...task, field: field.lazy.target }) : slowPath;
  if (field.fallback) return js`if ((${value} = ${field.casting.fastCast}(${sent})) === undefined) ${slowPath}`;
  if (field.presence.absentIfAllBlank)
    return js`if (${hasObviousValue}(${field}, ${sent})) { ${writePresenceAndCast(writer, task, slowPath)} } else ${slowPath}`;
  return writePresenceAndCast(writer, task, slowPath);
}

/** Writes the simple cases of an absent, empty or `null` value inline, around the cast of a present one. */
function writePresenceAndCast(writer: FullWriter, task: CastTask, slowPath: Code): Code {
  const { js, join, name } = writer;
  const { field, sent, value } = task;
  const constant = field.default?.constant;
  const isPlain = (action: unknown): boolean => action === 'omit' || (action === 'default' && constant !== undefined);
  const blankIsPlain =
    isPlain(field.presence.ifBlank) && field.casting.coerce && field.presence.emptyValues.length === 0;
  const otherwise = join([
    blankIsPlain && js`if (${sent} === '') ${value} = ${constant}; else`,
    field.presence.ifNull === 'null' && js`if (${sent} === null) ${value} = null; else`,
    slowPath,
  ]);
  if (field.presence.ifAbsent === 'unchecked' && !field.casting.castFunc) {
    const sentOrFalse = name('sent');
    return js`const ${sentOrFalse} = ${sent} === undefined ? false : ${sent};
      ${writeFastPath(writer, { ...task, sent: sentOrFalse }, otherwise)}`;
  }
  const present = field.casting.castFunc
    ? writeCastFunc(writer, task, otherwise)
    : writeFastPath(writer, task, otherwise);
  if (defaultsToEmptyList(field)) return js`if (${sent} === undefined) ${value} = []; else { ${present} }`;
  return isPlain(field.presence.ifAbsent)
    ? js`if (${sent} === undefined) ${value} = ${constant}; else { ${present} }`
    : present;
}
