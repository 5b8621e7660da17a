import { TRANSFORMS } from '../../json-schema/marks.js';
import type { JsonSchema } from '../../types/scalar.js';
import { askFor, type Described, type Foreign, mentionsKeys, standardValidator } from './library.js';

interface Gap {
  base: JsonSchema;
  /** What a morph gives, if its author has said. */
  out?: JsonSchema | null;
}

const passOver = ({ base }: Gap): JsonSchema => base;

const morph = ({ base, out }: Gap): JsonSchema => out ?? { [TRANSFORMS]: mentionsKeys(base) ? 'composite' : 'single' };

export const arktype = (schema: Described & { toJsonSchema?(options: object): JsonSchema }): Foreign => ({
  describe: (purpose) =>
    // ArkType's Standard JSON Schema does not show where its morphs are, so its own method is used.
    purpose === 'writing' && schema.toJsonSchema
      ? schema.toJsonSchema({ fallback: { default: passOver, morph } })
      : askFor(schema, purpose, { fallback: passOver }),
  validate: standardValidator(schema),
});
