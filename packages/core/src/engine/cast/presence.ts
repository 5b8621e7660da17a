import { Invalid, invalidFromThrow, WRONG_TYPE } from '../../errors/invalid.js';
import { NOT_BLANK, NOT_JSON, REPEATED } from '../../errors/issue-defs.js';
import { areAllSame } from '../../input/equality.js';
import { assemble, FlatValue } from '../../input/flat-keys.js';
import { arrayItems, repeatsOf } from '../../input/lists.js';
import type { FieldNode, Keyed, PresenceAction } from '../../schema/nodes/nodes.js';
import { isBlank, isBlankText, isOneOf } from '../../types/text.js';
import { groupPairs, toPairs } from '../../values/pairs.js';
import { report } from '../state/collector.js';
import { forbidPromiseAt } from '../state/field-names.js';
import { FAILED, type Frame } from '../state/frame.js';
import { CONFLICT } from '../state/object-keys.js';
import type { Scope } from '../state/scope.js';
import { isAllBlank } from './all-blank.js';

// Everything that happens to a raw value before its type casts it: repeated keys, absent, `null` and blank values,
// `castFunc` and JSON text. `schema/builder/presence.ts` decided in advance what each field does with an empty value.

/** Returned by `prepare` when the field's default must be cast instead of what was sent. */
export const USE_DEFAULT = Symbol('default');

/** Classifies a raw value as absent, `null`, blank or present, and returns what the field does in that case. */
export function presenceActionOf(field: FieldNode, raw: unknown): PresenceAction {
  if (raw === undefined) return field.presence.ifAbsent;
  if (raw === null) return field.presence.ifNull;
  if (!field.casting.coerce) return field.presence.rejectsBlank && isBlankText(raw) ? NOT_BLANK : 'read';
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

/** Whether an array sent for this field means a repeated key, as in `page=1&page=2`, and not the field's own value. */
function expectsOneValue({ type, casting }: FieldNode, list: unknown[]): boolean {
  if (!casting.coerce) return false;
  if (type.kind === 'scalar') return casting.repeated !== undefined || !type.readsLists;
  // For a `json` field, an array of strings may be repeated JSON texts or an already parsed list. Only if the field
  // expects an object must it be the former.
  return casting.repeated !== undefined || (casting.isJson && type.kind === 'object' && typeof list[0] === 'string');
}

/** Reduces a repeated key to one value: the first or last under `repeated`, or else the value if all are equal. */
function pickOne(field: FieldNode, list: unknown, frame: Frame): unknown {
  if (!Array.isArray(list) || !expectsOneValue(field, list)) return list;
  const values = arrayItems(list, field.limits, frame).map((item) => item.raw);
  if (values.length === 0) return report(frame, field, field.casting.wrongType, list);
  if (field.casting.repeated) return values.at(field.casting.repeated === 'first' ? 0 : -1);
  return areAllSame(values) ? values[0] : report(frame, field, REPEATED, list);
}

function applyAction(action: PresenceAction, field: FieldNode, raw: unknown, frame: Frame): unknown {
  switch (action) {
    case 'read':
      return raw;
    case 'omit':
      return undefined;
    case 'null':
      return null;
    case 'unchecked':
      return false;
    case 'default':
      return USE_DEFAULT;
    default:
      return report(frame, field, action, raw);
  }
}

function parseJson(field: FieldNode, raw: unknown, frame: Frame): unknown {
  if (!field.casting.isJson || typeof raw !== 'string') return raw;
  let parsed: unknown;
  try {
    parsed = JSON.parse(raw);
  } catch {
    return report(frame, field, NOT_JSON, raw);
  }
  return applyAction(presenceActionOf(field, parsed), field, parsed, frame);
}

/** Reads `min,1,max,9`, OpenAPI's unexploded form of an object, if every name in it is a key of the object. */
function fromPairs({ type, casting }: FieldNode, raw: unknown, frame: Frame): unknown {
  if (typeof raw !== 'string' || !casting.coerce || frame.call.isJson) return raw;
  const pairs = toPairs(raw.split(','));
  return pairs?.every(([name]) => (type as Keyed).declares(name)) ? groupPairs(pairs) : raw;
}

/** The rest of `prepare`, once `castFunc` has returned `given` for `sent`. Generated code enters here. */
export function afterCastFunc(field: FieldNode, sent: unknown, given: unknown, frame: Frame): unknown {
  const result = given === undefined ? WRONG_TYPE : forbidPromiseAt(given, frame, 'castFunc');
  const isRejected = result === null ? field.presence.ifNull !== 'null' : result instanceof Invalid;
  if (isRejected) return report(frame, field, field.casting.wrongType, sent, result);
  const raw = pickOne(field, frame.call.options.afterCastFunc?.(field, result) ?? result, frame);
  const action = raw === FAILED ? 'read' : presenceActionOf(field, raw);
  return action === 'read' ? parseJson(field, raw, frame) : applyAction(action, field, raw, frame);
}

/** Calls `castFunc`, building `siblings` and `ctx` only if it takes them. A throw counts as `invalid()`. */
function callCastFunc({ casting }: FieldNode, raw: unknown, frame: Frame, scope: Scope | undefined): unknown {
  const { call, takesData, takesContext } = casting.castFunc!;
  const siblings = takesData ? (scope?.siblings ?? {}) : undefined;
  try {
    return call(raw, siblings, takesContext ? frame.context() : undefined);
  } catch (cause) {
    return invalidFromThrow(cause);
  }
}

/** Returns the raw value for the type to cast, or `USE_DEFAULT`, or a final result: `undefined`, `null` or `FAILED`. */
export function prepare(field: FieldNode, sent: unknown, frame: Frame, scope: Scope | undefined): unknown {
  const { castFunc } = field.casting;
  if (sent === CONFLICT) return report(frame, field, REPEATED, undefined);
  let raw = field.presence.absentIfAllBlank && isAllBlank(field, sent, frame) ? undefined : sent;
  if (raw instanceof FlatValue) {
    if (!field.casting.coerce) return report(frame, field, field.casting.wrongType, undefined);
    const repeats = field.casting.repeated ? repeatsOf(raw) : undefined;
    if (field.type.kind === 'scalar' || castFunc) raw = repeats ?? assemble(raw, field.limits, frame);
  }
  if (!castFunc || field.casting.repeated) raw = pickOne(field, raw, frame);
  if (raw === FAILED) return FAILED;

  const action = presenceActionOf(field, raw);
  if (action !== 'read') return applyAction(action, field, raw, frame);
  if (!castFunc)
    return field.casting.readsPairs && !field.casting.isJson
      ? fromPairs(field, raw, frame)
      : parseJson(field, raw, frame);
  return afterCastFunc(field, raw, callCastFunc(field, raw, frame, scope), frame);
}
