import { Invalid, WRONG_TYPE } from '../../errors/invalid.js';
import type { Default, FieldNode } from '../../schema/nodes/nodes.js';
import { resolved } from '../../schema/nodes/walk.js';
import type { ScalarType } from '../../types/scalar.js';
import { isRecord } from '../../values/records.js';
import { report } from '../state/findings.js';
import type { Scope } from '../state/scope.js';
import { FAILED, hasValue, type Visit } from '../state/visit.js';
import { atVisit } from '../state/where.js';
import { checkFixedRules } from './fixed-rules.js';
import { outcomeOf, prepare, USE_DEFAULT } from './presence.js';

// The first of a field's three steps. It gives the value, `undefined` if that is absent, `FAILED` or `LATER`.

/** Casts a present value by the field's type. */
export function castType(field: FieldNode, raw: unknown, visit: Visit, scope: Scope | undefined): unknown {
  const { type } = field;
  if (type.kind !== 'scalar') return visit.call.readers.readComposite(field, type, raw, visit, scope);
  const value = type.quick(raw) ?? type.cast(raw);
  if (value === WRONG_TYPE) return report(visit, field, field.reading.wrongType, raw);
  return value instanceof Invalid ? report(visit, field, field.reading.wrongType, raw, value) : value;
}

/**
 * Casts text that `quick` did not, as far as that needs no visit and calls no code of the user's. It gives `FAILED`
 * for a plain `type` error, which is still to be reported, and `undefined` for all else.
 */
export function castOtherText(field: FieldNode, type: ScalarType, sent: unknown): unknown {
  if (typeof sent !== 'string' || type.isCustom || outcomeOf(field, sent) !== 'read') return undefined;
  const value = type.cast(sent);
  return value === WRONG_TYPE ? FAILED : value instanceof Invalid ? undefined : value;
}

export function castDefault({ constant, make, reader }: Default, visit: Visit, scope: Scope | undefined): unknown {
  if (constant !== undefined && visit.notes === undefined) return constant;
  const made = make(() => visit.context());
  return castField(reader(), made, visit, scope);
}

/** Casts and checks a value that has been through `prepare`, in presence.ts. */
export function castPrepared(field: FieldNode, raw: unknown, visit: Visit, scope: Scope | undefined): unknown {
  if (raw === USE_DEFAULT) return castDefault(field.default!, visit, scope);
  visit.notes?.addPresence(field, visit, hasValue(raw));
  if (!hasValue(raw)) return raw;
  const value = castType(field, raw, visit, scope);
  if (field.rules.fixed.length > 0 && visit.notes === undefined) checkFixedRules(field, value, visit);
  return value;
}

/** Casts a value however it was spelt. `scope` is the nearest object around it. */
export function castField(declared: FieldNode, sent: unknown, visit: Visit, scope: Scope | undefined): unknown {
  try {
    const field = resolved(declared);
    if (field.fallback !== undefined) return visit.call.readers.castOrFallBack(field, sent, visit, scope);
    const isReady = field.reading.passesObjectsOn && (Array.isArray(sent) || isRecord(sent));
    return castPrepared(field, isReady ? sent : prepare(field, sent, visit, scope), visit, scope);
  } catch (error) {
    throw atVisit(error, declared.where, visit);
  }
}
