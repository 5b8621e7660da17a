import type { StandardSchemaV1 } from '@standard-schema/spec';
import { throwSchemaError } from '../../errors/exceptions.js';
import { getOwn } from '../../values/records.js';
import { arktype } from './arktype.js';
import { jsonSchemaOf, type LibrarySchema, type StandardWithJsonSchema, standardValidator } from './library.js';
import { valibot } from './valibot.js';
import { isZod3, zod4MinorVersionOf } from './zod-internals.js';
import { zod3 } from './zod3.js';
import { zod4 } from './zod4.js';

const otherLibrary = (schema: StandardWithJsonSchema): LibrarySchema => ({
  describe: (purpose) => jsonSchemaOf(schema, purpose),
  validate: standardValidator(schema),
});

const LIBRARIES: Record<string, (schema: StandardWithJsonSchema) => LibrarySchema> = { zod: zod4, valibot, arktype };

/** Returns the advice for a schema that has no JSON Schema. */
function remedyFor(schema: StandardSchemaV1): string {
  const { vendor } = schema['~standard'];
  if (vendor === 'valibot') return 'write fromStandard(toStandardJsonSchema(schema)), with @valibot/to-json-schema';
  if (vendor !== 'zod') return 'it must be a Standard JSON Schema too';
  const upgrade = 'run npm install zod@^4.2, and write import { z } from "zod"';
  return zod4MinorVersionOf(schema) < 2
    ? `Zod 4.0 and 4.1 give none, in "zod/mini" or elsewhere, so ${upgrade}`
    : '"zod/mini" gives none, so write import { z } from "zod", or fromStandard(z.toJSONSchema(schema))';
}

/** Picks the adapter for a schema's library. Throws a `SchemaError` with advice if the schema cannot be used. */
export function toLibrarySchema(schema: StandardSchemaV1): LibrarySchema {
  const standard = (schema as Partial<StandardWithJsonSchema> | undefined)?.['~standard'];
  if (typeof standard?.validate !== 'function')
    throwSchemaError('', 'fromStandard takes a Standard Schema, such as z.object({ … }) from Zod 3.24 on');
  const { vendor } = standard;
  const isOldZod = vendor === 'zod' && isZod3(schema);
  if (!isOldZod && typeof standard.jsonSchema?.input !== 'function')
    throwSchemaError('', `this ${vendor} schema gives no JSON Schema to say what to read; ${remedyFor(schema)}`);
  const { describe, validate } = (isOldZod ? zod3 : (getOwn(LIBRARIES, vendor) ?? otherLibrary))(
    schema as StandardWithJsonSchema,
  );
  return {
    validate,
    describe(purpose) {
      try {
        return describe(purpose);
      } catch (cause) {
        return throwSchemaError(
          '',
          `${vendor} cannot describe this schema: ${cause instanceof Error ? cause.message : cause}`,
        );
      }
    },
  };
}
