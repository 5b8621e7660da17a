import { readCollection, readObject } from './loops.js';
import type { CompositeReader } from './run.js';
import { readStagedObject } from './staged-object.js';
import { readOneOf, readVariants } from './unions.js';

export const readComposite: CompositeReader = (field, type, raw, parent, key, run) => {
  switch (type.kind) {
    case 'object':
      return type.isStaged || run.call.explains
        ? readStagedObject(field, type, raw, parent, key, run)
        : readObject(field, type, raw, parent, key, run);
    case 'oneOf':
      return readOneOf(field, type, raw, parent, key, run);
    case 'variants':
      return readVariants(field, type, raw, parent, key, run);
    default:
      return readCollection(field, type, raw, parent, key, run);
  }
};
