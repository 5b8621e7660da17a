import { WRONG_TYPE } from '../errors/invalid.js';
import { nothing, type ScalarType } from '../types/scalar.js';
import { isBlank, isOneOf } from '../types/text.js';
import { passesAll } from './logic.js';
import type { FieldNode, OneOfNode, TypeNode } from './nodes.js';

// A field's `quick`: it reads a single value in its common spelling, and gives `undefined` for all else.

type Quick = FieldNode['quick'];

const isPlainScalar = ({ type, hasCallbacks, isJson, fallback }: FieldNode): boolean =>
  type.kind === 'scalar' && !type.isCustom && !hasCallbacks && !isJson && !fallback;

/** Text goes through the first alternatives, as far as each of those plainly takes it or refuses it. */
function quickOneOf({ alternatives }: OneOfNode): Quick {
  const end = alternatives.findIndex((field) => !isPlainScalar(field));
  const leading = end < 0 ? alternatives : alternatives.slice(0, end);
  return (raw) => {
    if (typeof raw !== 'string' || isBlank(raw) || isOneOf(['null'], raw)) return undefined;
    for (const { quick, type, checks } of leading) {
      const value = quick(raw);
      if (value !== undefined && passesAll(checks, value)) return value;
      if (value === undefined && (type as ScalarType).cast(raw) !== WRONG_TYPE) break;
    }
    return undefined;
  };
}

export function quickOf(type: TypeNode, emptyValues: readonly string[]): Quick {
  const quick = type.kind === 'scalar' ? type.quick : type.kind === 'oneOf' ? quickOneOf(type) : nothing;
  if (emptyValues.length === 0 || quick === nothing) return quick;
  return (raw) => (typeof raw !== 'object' && isOneOf(emptyValues, raw) ? undefined : quick(raw));
}
