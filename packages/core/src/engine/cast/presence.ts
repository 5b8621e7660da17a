import { NOT_BLANK, NOT_JSON, REPEATED } from '../../errors/faults.js';
import { Invalid, thrown, WRONG_TYPE } from '../../errors/invalid.js';
import { assemble, Branch } from '../../input/flat-keys.js';
import { areAllSame } from '../../input/identity.js';
import { arrayItems, repeatsOf } from '../../input/lists.js';
import type { FieldNode, Keyed, Outcome } from '../../schema/nodes/nodes.js';
import { isBlank, isBlankText, isOneOf } from '../../types/text.js';
import { groupPairs, inPairs } from '../../values/records.js';
import { report } from '../state/findings.js';
import { CLASH } from '../state/object-keys.js';
import type { Scope } from '../state/scope.js';
import { FAILED, type Visit } from '../state/visit.js';
import { forbidPromiseAt } from '../state/where.js';
import { isAllBlank } from './all-blank.js';

// All that happens to a raw value before its type reads it: repeats, absent, null and blank, `castFunc` and JSON text.
// What a field makes of a blank was decided when it was built, in `schema/build/presence.ts`.

/** The field's default is to be read in place of what was sent. */
export const USE_DEFAULT = Symbol('default');

export function outcomeOf(field: FieldNode, raw: unknown): Outcome {
  if (raw === undefined) return field.presence.ifAbsent;
  if (raw === null) return field.presence.ifNull;
  if (!field.reading.coerce) return field.presence.rejectsBlank && isBlankText(raw) ? NOT_BLANK : 'read';
  if (typeof raw === 'object') {
    const emptiness = field.type.kind === 'scalar' ? field.type.emptiness(raw) : undefined;
    return emptiness === undefined
      ? 'read'
      : emptiness === 'absent'
        ? field.presence.ifAbsent
        : field.presence.ifEmptyValue;
  }
  if (field.presence.emptyValues.length > 0 && isOneOf(field.presence.emptyValues, raw))
    return field.presence.ifEmptyValue;
  if (typeof raw !== 'string') return 'read';
  if (isBlank(raw)) return field.presence.ifBlank;
  return field.presence.readsNullText && raw.trim() === 'null' ? field.presence.ifNull : 'read';
}

function wantsOne({ type, reading }: FieldNode, list: unknown[]): boolean {
  if (!reading.coerce) return false;
  if (type.kind === 'scalar') return reading.repeated !== undefined || !type.readsLists;
  // A list of strings may be repeated JSON texts, or JSON that is parsed already. Only for an object must it be the
  // former.
  return reading.repeated !== undefined || (reading.isJson && type.kind === 'object' && typeof list[0] === 'string');
}

/** Reads a list that was sent for a single value. Anything else stays as it is. */
function pickOne(field: FieldNode, list: unknown, visit: Visit): unknown {
  if (!Array.isArray(list) || !wantsOne(field, list)) return list;
  const values = arrayItems(list, field.limits, visit).map((item) => item.raw);
  if (values.length === 0) return report(visit, field, field.reading.wrongType, list);
  if (field.reading.repeated) return values.at(field.reading.repeated === 'first' ? 0 : -1);
  return areAllSame(values) ? values[0] : report(visit, field, REPEATED, list);
}

function follow(outcome: Outcome, field: FieldNode, raw: unknown, visit: Visit): unknown {
  switch (outcome) {
    case 'read':
      return raw;
    case 'omit':
      return undefined;
    case 'null':
      return null;
    case 'untick':
      return false;
    case 'default':
      return USE_DEFAULT;
    default:
      return report(visit, field, outcome, raw);
  }
}

function parseJson(field: FieldNode, raw: unknown, visit: Visit): unknown {
  if (!field.reading.isJson || typeof raw !== 'string') return raw;
  let parsed: unknown;
  try {
    parsed = JSON.parse(raw);
  } catch {
    return report(visit, field, NOT_JSON, raw);
  }
  return follow(outcomeOf(field, parsed), field, parsed, visit);
}

/** Reads `min,1,max,9`, OpenAPI's unexploded form of an object, if every name in it is a key of the object. */
function fromPairs({ type, reading }: FieldNode, raw: unknown, visit: Visit): unknown {
  if (typeof raw !== 'string' || !reading.coerce || visit.call.isJson) return raw;
  const pairs = inPairs(raw.split(','));
  return pairs?.every(([name]) => (type as Keyed).declares(name)) ? groupPairs(pairs) : raw;
}

/** The rest of `prepare`, once `castFunc` has given its result for `sent`. Generated code enters here. */
export function afterCastFunc(field: FieldNode, sent: unknown, given: unknown, visit: Visit): unknown {
  const result = given === undefined ? WRONG_TYPE : forbidPromiseAt(given, visit, 'castFunc');
  const isRefused = result === null ? field.presence.ifNull !== 'null' : result instanceof Invalid;
  if (isRefused) return report(visit, field, field.reading.wrongType, sent, result);
  const raw = pickOne(field, visit.call.options.afterCastFunc?.(field, result) ?? result, visit);
  const outcome = raw === FAILED ? 'read' : outcomeOf(field, raw);
  return outcome === 'read' ? parseJson(field, raw, visit) : follow(outcome, field, raw, visit);
}

/** Calls `castFunc`. The value gets a visit of its own only if the function takes `ctx`. */
function callCastFunc({ reading }: FieldNode, raw: unknown, visit: Visit, scope: Scope | undefined): unknown {
  const { call, takesData, takesContext } = reading.castFunc!;
  const siblings = takesData ? (scope?.siblings ?? {}) : undefined;
  try {
    return call(raw, siblings, takesContext ? visit.context() : undefined);
  } catch (cause) {
    return thrown(cause);
  }
}

/** Gives what the type should read, or `USE_DEFAULT`, or the field's result: `undefined`, `null` or `FAILED`. */
export function prepare(field: FieldNode, sent: unknown, visit: Visit, scope: Scope | undefined): unknown {
  const { castFunc } = field.reading;
  if (sent === CLASH) return report(visit, field, REPEATED, undefined);
  let raw = field.presence.dropsBlank && isAllBlank(field, sent, visit) ? undefined : sent;
  if (raw instanceof Branch) {
    if (!field.reading.coerce) return report(visit, field, field.reading.wrongType, undefined);
    const repeats = field.reading.repeated ? repeatsOf(raw) : undefined;
    if (field.type.kind === 'scalar' || castFunc) raw = repeats ?? assemble(raw, field.limits, visit);
  }
  if (!castFunc || field.reading.repeated) raw = pickOne(field, raw, visit);
  if (raw === FAILED) return FAILED;

  const outcome = outcomeOf(field, raw);
  if (outcome !== 'read') return follow(outcome, field, raw, visit);
  if (!castFunc)
    return field.reading.readsPairs && !field.reading.isJson
      ? fromPairs(field, raw, visit)
      : parseJson(field, raw, visit);
  return afterCastFunc(field, raw, callCastFunc(field, raw, visit, scope), visit);
}
