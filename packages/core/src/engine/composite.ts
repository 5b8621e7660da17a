import { DEEPEST, LimitReached } from '../input/limits.js';
import { readByGeneratedCode, UNUSUAL } from './generate/readers.js';
import { readCollection } from './read/collection.js';
import { castOrFallBack } from './read/fallback.js';
import { readObject } from './read/object.js';
import { readOneOf } from './read/one-of.js';
import { readVariants } from './read/variants.js';
import type { CompositeReader, Readers } from './state/call.js';

/** Unions and `from: []` take stack but add nothing to a value's depth. This leaves room for one at each level. */
const MOST_LEVELS = 2 * DEEPEST + 16;

/** Hands a value to the code generated for its type or, if there is none or it will not do, to the interpreter. */
const readComposite: CompositeReader = (field, type, raw, visit, scope) => {
  if (visit.level > MOST_LEVELS) throw new LimitReached('depth', DEEPEST, visit.parent);
  const value = readByGeneratedCode(field, type, raw, visit, scope);
  if (value !== UNUSUAL) return value;
  switch (type.kind) {
    case 'object':
      return readObject(field, type, raw, visit);
    case 'oneOf':
      return readOneOf(field, type, raw, visit);
    case 'variants':
      return readVariants(field, type, raw, visit);
    default:
      return readCollection(field, type, raw, visit, scope);
  }
};

export const READERS: Readers = { readComposite, castOrFallBack };
