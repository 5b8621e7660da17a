import { thrown } from '../../errors/invalid.js';
import type { Fault } from '../../errors/wording.js';
import type { CompositeNode } from '../../schema/nodes/nodes.js';
import type { Code } from '../../types/inline.js';
import type { ScalarType } from '../../types/scalar.js';
import { isBlank, isOneOf } from '../../types/text.js';
import { holdsText } from '../cast/all-blank.js';
import { castField, castOtherText, castPrepared } from '../cast/field.js';
import { checkFixedRules, visitForCheck } from '../cast/fixed-rules.js';
import { afterCastFunc } from '../cast/presence.js';
import { report } from '../state/findings.js';
import { asCast } from '../state/items.js';
import { FAILED } from '../state/visit.js';
import { writeTest } from './checks.js';
import { writeList, writeMap } from './collection.js';
import { writeEarlyIssue } from './early-issues.js';
import { writeObject } from './object.js';
import { quickReaderOf } from './quick.js';
import { defaultsToEmptyList } from './quick-types.js';
import { writeVariants } from './variants.js';
import type { Task, Writer } from './writer.js';

// Writes as source what cast/field.ts does for the usual spelling of a value. Any other spelling goes to the
// interpreter, for that value alone.

/**
 * Source that reads an object or collection. For an unusual value it runs `unusual`, before any side effect.
 * `undefined` if the type gets no source.
 */
export function writeComposite(writer: Writer, task: Task, type: CompositeNode, unusual: Code): Code | undefined {
  const { field, sent, value, spot } = task;
  const quick = spot.isRoot ? undefined : quickReaderOf(field, type);
  if (quick)
    return writer.js`if ((${value} = ${quick.generate()}(${sent}, ${writer.depth} + ${spot.depth})) === undefined) ${unusual}`;
  if (type.kind === 'oneOf') return writer.js`if ((${value} = ${type.quick}(${sent})) === undefined) ${unusual}`;
  if (type.kind === 'object') return writeObject(writer, task, type, unusual);
  if (type.kind === 'variants') return writeVariants(writer, task, type, unusual);
  if (type.kind === 'list') return writeList(writer, task, type, unusual);
  return type.kind === 'map' ? writeMap(writer, task, type, unusual) : undefined;
}

function writeReport(writer: Writer, { field, spot, key }: Task, fault: Fault, value: Code, visit = spot.visit): Code {
  const usual = writer.js`${report}(${visit}, ${field}, ${fault}, ${value});`;
  return key === undefined ? usual : writeEarlyIssue(writer, field, fault, key, usual);
}

function writeScalar(writer: Writer, task: Task, type: ScalarType, unusual: Code, done: Code): Code {
  const { js, only } = writer;
  const { field, sent, value } = task;
  const { ceiling } = field.rules;
  const quick = js`${type.quick}(${sent})`;
  return js`
    ${value} = ${type.inline?.(js, sent, quick) ?? quick};
    if (${value} === undefined) {
      ${only(!field.reading.castFunc, js`${value} = ${castOtherText}(${field}, ${type}, ${sent});`)}
      if (${value} === undefined) ${unusual}
      if (${value} === ${FAILED}) { ${writeReport(writer, task, field.reading.wrongType, sent)} break ${done}; }
    }
    ${only(ceiling && field.rules.fixed.length > 0, js`if (${value}.length > ${ceiling?.safeLength}) ${unusual}`)}`;
}

function writeFixedRules(writer: Writer, task: Task): Code {
  const { field, value, spot } = task;
  const { js, join } = writer;
  if (field.rules.fixed.length === 0) return js``;
  const rules = field.rules.fixed.map((check, at) => {
    const judged = check.comparesItems ? js`${asCast}(${value}, ${spot.known})` : value;
    const visit =
      at < field.rules.checksBeforeItems ? js`${visitForCheck}(${field}, ${at}, ${spot.visit})` : spot.visit;
    return js`if (!(${writeTest(writer, check, judged, check.arg)})) { ${writeReport(writer, task, check.fault, value, visit)} }`;
  });
  if (field.type.kind === 'scalar') return join(rules);
  return js`
    if (${writer.has(spot, 'waits')}) ${checkFixedRules}(${field}, ${value}, ${spot.known});
    else if (${value} !== ${FAILED} && ${value} !== undefined && ${value} !== null) { ${join(rules)} }`;
}

/** Source that casts a present value and runs its fixed rules. For an unusual value it runs `otherwise`. */
function writeUsual(writer: Writer, task: Task, otherwise: Code): Code {
  const { js, name, only } = writer;
  const { field, sent } = task;
  const [done, usual] = [name('done'), name('usual')];
  const unusual = js`break ${usual};`;
  const { type, reading } = field;
  if (reading.isJson || (reading.repeated && type.kind !== 'scalar')) return otherwise;
  const read =
    type.kind === 'scalar'
      ? writeScalar(writer, task, type, unusual, done)
      : writeComposite(writer, task, type, unusual);
  if (read === undefined) return otherwise;
  // A union's reader is shared between fields, so it cannot know that this one reads the text `null`.
  const { emptyValues, readsNullText } = field.presence;
  const reserved = type.kind === 'oneOf' && readsNullText ? [...emptyValues, 'null'] : emptyValues;
  const isReserved = js`if (typeof ${sent} !== 'object' && ${isOneOf}(${reserved}, ${sent})) ${unusual}`;
  return js`${done}: {
    ${usual}: {
      ${only(reserved.length > 0, isReserved)}
      ${read}
      ${writeFixedRules(writer, task)}
      break ${done};
    }
    ${otherwise}
  }`;
}

function writeCastFunc(writer: Writer, task: Task, slowly: Code): Code {
  const { js, name, only } = writer;
  const { field, sent, value, spot, around } = task;
  const { castFunc } = field.reading;
  const { emptyValues, readsNullText } = field.presence;
  const given = name('given');
  const [siblings, context] = writer.extras(castFunc!, around.siblings, spot);
  const prepared = js`${afterCastFunc}(${field}, ${sent}, ${given}, ${spot.visit})`;
  const otherwise = js`${value} = ${castPrepared}(${field}, ${prepared}, ${spot.visit}, ${scopeFor(writer, task)});`;
  const asGiven = (): Code => writeUsual(writer, { ...task, sent: given }, otherwise);
  const { kind } = field.type;
  const usual =
    kind === 'list'
      ? js`if (options.afterCastFunc) ${otherwise} else ${asGiven()}`
      : kind === 'scalar'
        ? asGiven()
        : otherwise;
  return js`
    if (
      (typeof ${sent} === 'number' || (typeof ${sent} === 'string' && !${isBlank}(${sent})))
      ${only(emptyValues.length > 0, js`&& !${isOneOf}(${emptyValues}, ${sent})`)}
      ${only(readsNullText, js`&& !${isOneOf}(${['null']}, ${sent})`)}
    ) {
      const siblings = ${siblings};
      let ${given};
      try { ${given} = ${castFunc!.call}(${sent}, siblings, ${context}); } catch (cause) { ${given} = ${thrown}(cause); }
      ${usual}
    } else { ${slowly} }`;
}

/** Only a `castFunc` needs the object around it while it is being cast. */
const scopeFor = ({ js }: Writer, { field, around }: Task): Code =>
  field.needs.needsSiblings ? around.scope : js`undefined`;

/** Takes the first step for a member or an item. */
export function writeCast(writer: Writer, task: Task): Code {
  const { js } = writer;
  const { field, sent, value, spot } = task;
  const slowly = js`${value} = ${castField}(${field}, ${sent}, ${spot.visit}, ${scopeFor(writer, task)});`;
  if (field.lazy)
    return writer.entersOnce(field.lazy.target) ? writeCast(writer, { ...task, field: field.lazy.target }) : slowly;
  if (field.fallback) return js`if ((${value} = ${field.reading.quick}(${sent})) === undefined) ${slowly}`;
  if (field.presence.dropsBlank)
    return js`if (${holdsText}(${field}, ${sent})) { ${writeAsSent(writer, task, slowly)} } else ${slowly}`;
  return writeAsSent(writer, task, slowly);
}

function writeAsSent(writer: Writer, task: Task, slowly: Code): Code {
  const { js, join, name } = writer;
  const { field, sent, value } = task;
  const constant = field.default?.constant;
  const isPlain = (outcome: unknown): boolean =>
    outcome === 'omit' || (outcome === 'default' && constant !== undefined);
  const blankIsPlain =
    isPlain(field.presence.ifBlank) && field.reading.coerce && field.presence.emptyValues.length === 0;
  const otherwise = join([
    blankIsPlain && js`if (${sent} === '') ${value} = ${constant}; else`,
    field.presence.ifNull === 'null' && js`if (${sent} === null) ${value} = null; else`,
    slowly,
  ]);
  if (field.presence.ifAbsent === 'untick' && !field.reading.castFunc) {
    const ticked = name('sent');
    return js`const ${ticked} = ${sent} === undefined ? false : ${sent};
      ${writeUsual(writer, { ...task, sent: ticked }, otherwise)}`;
  }
  const present = field.reading.castFunc ? writeCastFunc(writer, task, otherwise) : writeUsual(writer, task, otherwise);
  if (defaultsToEmptyList(field)) return js`if (${sent} === undefined) ${value} = []; else { ${present} }`;
  return isPlain(field.presence.ifAbsent)
    ? js`if (${sent} === undefined) ${value} = ${constant}; else { ${present} }`
    : present;
}
