import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { refuse } from '../errors/exceptions.js';
import { type Dictionary, getOwn } from '../input/records.js';
import { BIGINT_PATTERN } from '../types/numbers.js';
import type { JsonSchema } from '../types/scalar.js';

// What each library must be told, so that it describes what it can and passes over the rest.

export type Library = StandardSchemaV1.Props & StandardJSONSchemaV1.Props;

/** Keywords for what JSON Schema cannot say of how a value is to be read. They never reach a document. */
export const READS_AS = 'x-reads-as';
export const TAKES_ANY_TEXT = 'x-takes-any-text';

const WAITS = 'x-waits';

interface ZodNode {
  _zod: {
    def: {
      type: string;
      in?: ZodNode;
      out?: ZodNode;
      values?: unknown[];
      checks?: ZodNode[];
      fn?: object;
      transform?: object;
    };
  };
}

type Override = (context: { zodSchema: ZodNode; jsonSchema: JsonSchema }) => void;

const describeZod: Override = ({ zodSchema, jsonSchema }) => {
  const { type } = zodSchema._zod.def;
  if (type === 'date') Object.assign(jsonSchema, { type: 'string', format: 'date-time' });
  if (type === 'bigint') Object.assign(jsonSchema, { type: 'string', pattern: BIGINT_PATTERN });
};

function isAsync({ _zod: { def } }: ZodNode): boolean {
  const inner = [def.in ?? [], def.out ?? [], def.checks ?? []].flat();
  return (def.fn ?? def.transform)?.constructor.name === 'AsyncFunction' || inner.some(isAsync);
}

const markZod: Override = ({ zodSchema, jsonSchema }) => {
  const { type, in: first, out, values } = zodSchema._zod.def;
  if (isAsync(zodSchema)) jsonSchema[WAITS] = true;
  // Text that is piped on has the rules of what takes it, as in `z.stringbool()`.
  if (type === 'pipe' && out!._zod.def.type !== 'transform' && jsonSchema.type === 'string') jsonSchema.minLength ??= 1;
  const isBigint = type === 'bigint' || (type === 'literal' && values!.every((value) => typeof value === 'bigint'));
  if (type === 'date' || isBigint) jsonSchema[READS_AS] = isBigint ? 'bigint' : 'datetime';
  // A preprocess is described by what comes after it.
  if (type === 'pipe' && first!._zod.def.type === 'transform') jsonSchema[READS_AS] = 'any';
  if (type === 'catch') jsonSchema[TAKES_ANY_TEXT] = true;
  // Zod leaves out a default that a transform precedes, or that JSON cannot hold.
  if (type === 'default' || type === 'prefault') jsonSchema.default ??= null;
};

const OPTIONS: Record<string, (isForReading: boolean) => Dictionary> = {
  zod: (isForReading) => ({ unrepresentable: 'any', override: isForReading ? markZod : describeZod }),
  valibot: () => ({ errorMode: 'ignore' }),
  arktype: () => ({ fallback: ({ base }: { base: JsonSchema }) => base }),
};

/** It always asks for draft 2020-12, since some libraries write other targets with references that lead nowhere. */
export function jsonSchemaOf({ vendor, jsonSchema }: Library, purpose: 'input' | 'output' | 'reading'): JsonSchema {
  const libraryOptions = getOwn(OPTIONS, vendor)?.(purpose === 'reading');
  try {
    return jsonSchema[purpose === 'output' ? 'output' : 'input']({ target: 'draft-2020-12', libraryOptions });
  } catch (cause) {
    return refuse('', `${vendor} cannot describe this schema: ${cause instanceof Error ? cause.message : cause}`);
  }
}

interface ZodSchema {
  safeParseAsync?(value: unknown): Promise<{ data?: unknown; error?: StandardSchemaV1.FailureResult }>;
}

/**
 * Zod's `validate` starts over when a rule gives a promise, and drops that promise. So the rule runs twice, and if it
 * rejects, the process ends. A schema that is known to wait, from its `reading` or an earlier answer, is spared that.
 */
export function validatorOf(schema: StandardSchemaV1, reading: JsonSchema): Library['validate'] {
  const library = schema['~standard'];
  const zod = schema as ZodSchema;
  if (library.vendor !== 'zod' || !zod.safeParseAsync) return (value) => library.validate(value);
  let waits = JSON.stringify(reading).includes(`"${WAITS}":true`);
  return (value) => {
    if (waits) return zod.safeParseAsync!(value).then(({ data, error }) => error ?? { value: data });
    const answer = library.validate(value);
    if (!(answer instanceof Promise)) return answer;
    return answer.then((result) => {
      waits = true;
      return result;
    });
  };
}
