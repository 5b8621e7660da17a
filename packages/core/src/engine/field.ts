import { Invalid, WRONG_TYPE } from '../errors/invalid.js';
import type { Key, Place } from '../input/place.js';
import type { Context, Data } from '../rules/rule.js';
import type { FieldNode, RuleCheck } from '../schema/nodes.js';
import { report, reportRefusal } from './report.js';
import { FAILED, type Run } from './run.js';
import { isSettled, outcomeOf, settle, USE_DEFAULT } from './settle.js';

/** Casts a settled value by the field's type. */
export function castType(field: FieldNode, raw: unknown, parent: Place | undefined, key: Key, run: Run): unknown {
  const { type } = field;
  if (type.kind !== 'scalar') return run.call.readComposite(field, type, raw, parent, key, run);
  const value = type.cast(raw);
  if (value === WRONG_TYPE) return report(run, field, field.wrongType, raw, parent, key);
  return value instanceof Invalid ? reportRefusal(run, field, field.wrongType, value, raw, parent, key) : value;
}

// Pure rules never look at these.
const NO_DATA = undefined as unknown as Data;
const NO_CONTEXT = undefined as unknown as Context;

/** Runs the rules of a one-pass field. Its items' errors, if it has any, start at `itemErrors`. */
function checkValue(
  field: FieldNode,
  value: unknown,
  parent: Place | undefined,
  key: Key,
  run: Run,
  itemErrors: number,
): void {
  const checks = field.checks as RuleCheck[];
  let insertAt = itemErrors;
  for (let at = 0; at < checks.length; at++) {
    const check = checks[at]!;
    if (check.test(value, check.arg, NO_DATA, NO_CONTEXT) === true) continue;
    if (at >= field.checksBeforeItems) {
      report(run, field, check.fault, value, parent, key);
    } else {
      const ofItems = run.issues.splice(insertAt++);
      report(run, field, check.fault, value, parent, key);
      for (const issue of ofItems) if (run.room > 0) run.issues.push(issue);
    }
  }
}

/** The value needs `readSlowly`. */
export const NEEDS_CARE = Symbol('needs care');

/**
 * Casts what `quick` did not, as far as that takes no run and calls no code of the user's. It checks
 * no rule, and gives `FAILED` for a plain `type` error, which is then still to be reported.
 */
export function readQuietly(field: FieldNode, sent: unknown): unknown {
  if (typeof sent === 'object' && sent !== null) return NEEDS_CARE;
  const { type } = field;
  const outcome = outcomeOf(field, sent);
  if (outcome === 'omit') return undefined;
  if (outcome === 'null') return null;
  if (outcome === 'untick') return false;
  if (outcome !== 'read' || field.isJson || type.kind !== 'scalar' || type.isCustom) return NEEDS_CARE;
  const value = type.cast(sent);
  return value === WRONG_TYPE ? FAILED : value instanceof Invalid ? NEEDS_CARE : value;
}

/** Casts and checks a one-pass field that `quick` did not read. Gives `undefined` if it is absent. */
export function readSlowly(field: FieldNode, sent: unknown, parent: Place | undefined, key: Key, run: Run): unknown {
  const raw = settle(field, sent, parent, key, run);
  if (isSettled(raw)) return raw;
  if (raw === USE_DEFAULT) {
    const { constant, make, reader } = field.default!;
    if (constant !== undefined) return constant;
    const made = make(() => run.call.context(parent, key));
    return readField(reader(), made, parent, key, run);
  }
  const itemErrors = run.issues.length;
  const value = castType(field, raw, parent, key, run);
  if (value !== FAILED) checkValue(field, value, parent, key, run, itemErrors);
  return value;
}

export function readField(field: FieldNode, sent: unknown, parent: Place | undefined, key: Key, run: Run): unknown {
  const value = field.quick(sent);
  if (value === undefined) return readSlowly(field, sent, parent, key, run);
  if (field.checks.length > 0) checkValue(field, value, parent, key, run, run.issues.length);
  return value;
}
