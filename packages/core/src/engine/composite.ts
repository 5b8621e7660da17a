import { LimitReached, MAX_DEPTH } from '../input/limits.js';
import { BAILOUT, readByGeneratedCode } from './generate/readers.js';
import { readCollection } from './read/collection.js';
import { castOrFallBack } from './read/fallback.js';
import { readObject } from './read/object.js';
import { readOneOf } from './read/one-of.js';
import { readVariants } from './read/variants.js';
import type { CompositeReader, Readers } from './state/call.js';

/** Guards the stack. Unions and `from: []` add a frame but no depth, and this allows one of them at each level. */
const MAX_FRAME_LEVEL = 2 * MAX_DEPTH + 16;

/** Reads an object, collection or union. It tries generated code first, and then the interpreter. */
const readComposite: CompositeReader = (field, type, raw, frame, scope) => {
  if (frame.level > MAX_FRAME_LEVEL) throw new LimitReached('depth', MAX_DEPTH, frame.parent);
  const value = readByGeneratedCode(field, type, raw, frame, scope);
  if (value !== BAILOUT) return value;
  switch (type.kind) {
    case 'object':
      return readObject(field, type, raw, frame);
    case 'oneOf':
      return readOneOf(field, type, raw, frame);
    case 'variants':
      return readVariants(field, type, raw, frame);
    default:
      return readCollection(field, type, raw, frame, scope);
  }
};

export const READERS: Readers = { readComposite, castOrFallBack };
