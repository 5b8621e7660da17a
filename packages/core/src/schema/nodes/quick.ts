import { Invalid } from '../../errors/invalid.js';
import { nothing, type ScalarType } from '../../types/scalar.js';
import { isBlank, isOneOf } from '../../types/text.js';
import { mayBeOversize, passesFixed } from './check-summary.js';
import type { FieldNode, Reading, TypeNode } from './nodes.js';
import { isKeyed } from './walk.js';

// A field's `quick`: it reads a single value in its common spelling, and gives `undefined` for all else.

type Quick = Reading['quick'];

/** Whether nothing but the field's type and fixed rules has a say in what becomes of a present value. */
const isBare = ({ needs, reading, fallback }: FieldNode): boolean =>
  !needs.hasCallbacks && !reading.isJson && !fallback;

const isBareScalar = (field: FieldNode): boolean =>
  field.type.kind === 'scalar' && !field.type.isCustom && !field.lazy && isBare(field);

const refusesText = ({ type, reading, fallback }: FieldNode): boolean =>
  (isKeyed(type) || type.kind === 'map') && !reading.castFunc && !reading.isJson && !fallback;

/**
 * For values of the sample's JavaScript type, the leading alternatives that can be tried with no visit and no callback.
 */
export function firstTriedBy(sample: string | number | boolean, alternatives: FieldNode[]): FieldNode[] {
  const mayOwn = ({ type, lazy, delegate }: FieldNode): boolean =>
    (lazy ?? delegate) !== undefined || type.kind === 'oneOf' || (type.kind === 'scalar' && type.owns(sample));
  const tried = alternatives.filter((field) => (typeof sample === 'string' ? !refusesText(field) : mayOwn(field)));
  const end = tried.findIndex((field) => !isBareScalar(field));
  return end < 0 ? tried : tried.slice(0, end);
}

function firstPassing(fields: FieldNode[], raw: unknown): unknown {
  for (let at = 0; at < fields.length; at++) {
    const { type, rules } = fields[at]!;
    const value = (type as ScalarType).quick(raw) ?? (type as ScalarType).cast(raw);
    if (!(value instanceof Invalid) && passesFixed(rules, value)) return value;
    if (mayBeOversize(rules, value)) break;
  }
  return undefined;
}

const NULL_TEXT = ['null'];

export function quickOneOf(alternatives: FieldNode[]): Quick {
  const [forText, forNumber, forBoolean] = ['', 0, true].map((sample) => firstTriedBy(sample, alternatives));
  return (raw) => {
    if (typeof raw === 'string')
      return isBlank(raw) || isOneOf(NULL_TEXT, raw) ? undefined : firstPassing(forText!, raw);
    if (typeof raw === 'number') return firstPassing(forNumber!, raw);
    return typeof raw === 'boolean' ? firstPassing(forBoolean!, raw) : undefined;
  };
}

export function quickOf(type: TypeNode, emptyValues: readonly string[]): Quick {
  const quick = type.kind === 'scalar' || type.kind === 'oneOf' ? type.quick : nothing;
  if (emptyValues.length === 0 || quick === nothing) return quick;
  return (raw) => (typeof raw !== 'object' && isOneOf(emptyValues, raw) ? undefined : quick(raw));
}
