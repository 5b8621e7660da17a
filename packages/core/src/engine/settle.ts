import { NOT_JSON, REPEATED } from '../errors/faults.js';
import { Invalid, tryCast } from '../errors/invalid.js';
import { assemble, Branch } from '../input/flat-keys.js';
import { isSameData } from '../input/identity.js';
import { arrayItems } from '../input/lists.js';
import { type Key, Place } from '../input/place.js';
import type { Dictionary } from '../input/records.js';
import type { FieldNode, Outcome } from '../schema/nodes.js';
import { isBlank } from '../types/text.js';
import { report, reportRefusal } from './report.js';
import { FAILED, type Run } from './run.js';

/** The field's default is to be read in place of what was sent. */
export const USE_DEFAULT = Symbol('default');

/** Whether `settle` has left nothing for the type to read. */
export const isSettled = (raw: unknown): boolean => raw === undefined || raw === null || raw === FAILED;

export function outcomeOf(field: FieldNode, raw: unknown): Outcome {
  if (raw === undefined) return field.ifAbsent;
  if (raw === null) return field.ifNull;
  if (!field.coerce) return 'read';
  if (typeof raw === 'object') {
    const emptiness = field.type.kind === 'scalar' ? field.type.emptiness(raw) : undefined;
    return emptiness === undefined ? 'read' : emptiness === 'absent' ? field.ifAbsent : field.ifEmptyValue;
  }
  if (field.emptyValues.length > 0 && field.emptyValues.includes(String(raw).trim())) return field.ifEmptyValue;
  if (typeof raw !== 'string') return 'read';
  if (isBlank(raw)) return field.ifBlank;
  return field.readsNullText && raw.trim() === 'null' ? field.ifNull : 'read';
}

/** Reads a list that was sent for a single value. */
function pickOne(field: FieldNode, list: unknown[], parent: Place | undefined, key: Key, run: Run): unknown {
  const place = new Place(parent, key);
  const values = arrayItems(list, field.limits, place).map((item) => item.raw);
  if (values.length === 0) return report(run, field, field.wrongType, list, parent, key);
  if (field.repeated) return values.at(field.repeated === 'first' ? 0 : -1);
  const [first] = values;
  return values.every((value) => isSameData(value, first)) ? first : report(run, field, REPEATED, list, parent, key);
}

function wantsOne({ type, repeated, coerce, isJson }: FieldNode, list: unknown[]): boolean {
  if (!coerce) return false;
  if (type.kind === 'scalar') return repeated !== undefined || !type.readsLists;
  // Repeated JSON text looks like a parsed list of text, so only an object's can be told apart.
  return repeated !== undefined || (isJson && type.kind === 'object' && typeof list[0] === 'string');
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return FAILED;
  }
}

function applyCastFunc(
  field: FieldNode,
  raw: unknown,
  parent: Place | undefined,
  key: Key,
  run: Run,
  siblings: Dictionary,
): unknown {
  const result = tryCast(() => field.castFunc!(raw, siblings, run.call.context(parent, key)), field.where, 'castFunc');
  const isRefused = result === null ? field.ifNull !== 'null' : result instanceof Invalid;
  return isRefused ? reportRefusal(run, field, field.wrongType, result, raw, parent, key) : result;
}

/**
 * Does all that comes before the type: repeats, absent, null and blank, JSON text and `castFunc`.
 * Gives what the type should read, `USE_DEFAULT`, or a result for which `isSettled` holds.
 */
export function settle(
  field: FieldNode,
  sent: unknown,
  parent: Place | undefined,
  key: Key,
  run: Run,
  siblings?: () => Dictionary,
): unknown {
  const { castFunc } = field;
  let raw = sent;
  if (raw instanceof Branch) {
    if (!field.coerce) return report(run, field, field.wrongType, undefined, parent, key);
    if (field.type.kind === 'scalar' || castFunc) raw = assemble(raw, field.limits, parent, key);
  }
  if (Array.isArray(raw) && (!castFunc || field.repeated) && wantsOne(field, raw)) {
    raw = pickOne(field, raw, parent, key, run);
    if (raw === FAILED) return FAILED;
  }

  let outcome = outcomeOf(field, raw);
  if (outcome === 'read' && castFunc) {
    raw = applyCastFunc(field, raw, parent, key, run, siblings?.() ?? {});
    if (Array.isArray(raw) && wantsOne(field, raw)) raw = pickOne(field, raw, parent, key, run);
  }
  if (outcome === 'read' && field.isJson && typeof raw === 'string') {
    const text = raw;
    raw = parseJson(text);
    if (raw === FAILED) return report(run, field, NOT_JSON, text, parent, key);
    outcome = outcomeOf(field, raw);
  }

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
      return report(run, field, outcome, raw, parent, key);
  }
}
