import { Invalid, WRONG_TYPE } from '../../errors/invalid.js';
import type { Default, FieldNode } from '../../schema/nodes/nodes.js';
import { resolved } from '../../schema/nodes/walk.js';
import type { ScalarType } from '../../types/scalar.js';
import { isRecord } from '../../values/records.js';
import { report } from '../state/collector.js';
import { withFieldName } from '../state/field-names.js';
import { FAILED, type Frame, hasValue } from '../state/frame.js';
import type { Scope } from '../state/scope.js';
import { prepare, presenceActionOf, USE_DEFAULT } from './presence.js';
import { checkStaticRules } from './static-rules.js';

// The first step for a field: casting. Returns the value, `undefined` if it is absent, `FAILED` or `PENDING`.

/** Casts a present value by the field's type. */
export function castType(field: FieldNode, raw: unknown, frame: Frame, scope: Scope | undefined): unknown {
  const { type } = field;
  if (type.kind !== 'scalar') return frame.call.readers.readComposite(field, type, raw, frame, scope);
  const value = type.fastCast(raw) ?? type.cast(raw);
  if (value === WRONG_TYPE) return report(frame, field, field.casting.wrongType, raw);
  return value instanceof Invalid ? report(frame, field, field.casting.wrongType, raw, value) : value;
}

/**
 * For generated code: casts text that `fastCast` did not, without a frame and without running user code. Returns
 * `FAILED` for a plain `type` error, which the caller must report, and `undefined` if the interpreter is needed.
 */
export function castOtherText(field: FieldNode, type: ScalarType, sent: unknown): unknown {
  if (typeof sent !== 'string' || type.isCustom || presenceActionOf(field, sent) !== 'read') return undefined;
  const value = type.cast(sent);
  return value === WRONG_TYPE ? FAILED : value instanceof Invalid ? undefined : value;
}

export function castDefault({ constant, make, reader }: Default, frame: Frame, scope: Scope | undefined): unknown {
  if (constant !== undefined && frame.trace === undefined) return constant;
  const made = make(() => frame.context());
  return castField(reader(), made, frame, scope);
}

/** Casts the result of `prepare` (see presence.ts), and runs the field's static rules on it. */
export function castPrepared(field: FieldNode, raw: unknown, frame: Frame, scope: Scope | undefined): unknown {
  if (raw === USE_DEFAULT) return castDefault(field.default!, frame, scope);
  frame.trace?.addPresence(field, frame, hasValue(raw));
  if (!hasValue(raw)) return raw;
  const value = castType(field, raw, frame, scope);
  if (field.rules.staticChecks.length > 0 && frame.trace === undefined) checkStaticRules(field, value, frame);
  return value;
}

/** Casts a raw value in any notation. `scope` is the nearest enclosing object. */
export function castField(declared: FieldNode, sent: unknown, frame: Frame, scope: Scope | undefined): unknown {
  try {
    const field = resolved(declared);
    if (field.fallback !== undefined) return frame.call.readers.castOrFallBack(field, sent, frame, scope);
    const isReady = field.casting.skipsPrepare && (Array.isArray(sent) || isRecord(sent));
    return castPrepared(field, isReady ? sent : prepare(field, sent, frame, scope), frame, scope);
  } catch (error) {
    throw withFieldName(error, declared.where, frame);
  }
}
