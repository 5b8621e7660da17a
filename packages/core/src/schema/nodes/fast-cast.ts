import { Invalid } from '../../errors/invalid.js';
import { returnUndefined, type ScalarType } from '../../types/scalar.js';
import { isBlank, isOneOf } from '../../types/text.js';
import { mayBeOversize, passesStatic } from './check-summary.js';
import type { Casting, FieldNode, TypeNode } from './nodes.js';
import { isKeyed } from './walk.js';

// Builds a field's `fastCast`, which casts a scalar in its common format and returns `undefined` for anything else.

type FastCast = Casting['fastCast'];

/** Whether only the field's type and static rules decide what happens to a present value. */
const hasNoHooks = ({ needs, casting, fallback }: FieldNode): boolean =>
  !needs.hasCallbacks && !casting.isJson && !fallback;

const isPlainScalar = (field: FieldNode): boolean =>
  field.type.kind === 'scalar' && !field.type.isCustom && !field.lazy && hasNoHooks(field);

const rejectsText = ({ type, casting, fallback }: FieldNode): boolean =>
  (isKeyed(type) || type.kind === 'map') && !casting.castFunc && !casting.isJson && !fallback;

/**
 * Returns the alternatives that `fastCast` may try for values of the same JavaScript type as `sample`. The list ends
 * before the first alternative that needs a frame or a callback, since that one might win.
 */
export function fastAlternativesFor(sample: string | number | boolean, alternatives: FieldNode[]): FieldNode[] {
  const mayMatchAsIs = ({ type, lazy, delegate }: FieldNode): boolean =>
    (lazy ?? delegate) !== undefined || type.kind === 'oneOf' || (type.kind === 'scalar' && type.matchesAsIs(sample));
  const candidates = alternatives.filter((field) =>
    typeof sample === 'string' ? !rejectsText(field) : mayMatchAsIs(field),
  );
  const end = candidates.findIndex((field) => !isPlainScalar(field));
  return end < 0 ? candidates : candidates.slice(0, end);
}

function firstPassing(fields: FieldNode[], raw: unknown): unknown {
  for (let index = 0; index < fields.length; index++) {
    const { type, rules } = fields[index]!;
    const value = (type as ScalarType).fastCast(raw) ?? (type as ScalarType).cast(raw);
    if (!(value instanceof Invalid) && passesStatic(rules, value)) return value;
    if (mayBeOversize(rules, value)) break;
  }
  return undefined;
}

const NULL_TEXT = ['null'];

export function fastCastOneOf(alternatives: FieldNode[]): FastCast {
  const [forText, forNumber, forBoolean] = ['', 0, true].map((sample) => fastAlternativesFor(sample, alternatives));
  return (raw) => {
    if (typeof raw === 'string')
      return isBlank(raw) || isOneOf(NULL_TEXT, raw) ? undefined : firstPassing(forText!, raw);
    if (typeof raw === 'number') return firstPassing(forNumber!, raw);
    return typeof raw === 'boolean' ? firstPassing(forBoolean!, raw) : undefined;
  };
}

/** Returns the type's `fastCast`, wrapped to decline the field's `emptyValues`. */
export function fastCastOf(type: TypeNode, emptyValues: readonly string[]): FastCast {
  const fastCast = type.kind === 'scalar' || type.kind === 'oneOf' ? type.fastCast : returnUndefined;
  if (emptyValues.length === 0 || fastCast === returnUndefined) return fastCast;
  return (raw) => (typeof raw !== 'object' && isOneOf(emptyValues, raw) ? undefined : fastCast(raw));
}
