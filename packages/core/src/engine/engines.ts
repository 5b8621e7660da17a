import { isUnrollable, readerOf } from './generate.js';
import { readCollection, readObject } from './loops.js';
import type { Engine } from './run.js';
import { readStagedObject } from './staged-object.js';
import { readOneOf, readVariants } from './unions.js';

export const interpreter: Engine = (field, type, raw, parent, key, run) => {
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

export const generated: Engine = (field, type, raw, parent, key, run) =>
  isUnrollable(type) ? readerOf(type)(field, raw, parent, key, run) : interpreter(field, type, raw, parent, key, run);
