// Walks every schema type that Zod 3, Zod 4 and Valibot export. Each must be listed here, as one that paramcast reads
// or as one that it leaves to the library. A new type in a library fails this file until someone has decided which.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { castAsync } from '@paramcast/core';
import { fromStandard } from '@paramcast/core/standard';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z as z4 } from 'zod';
import { z as z3 } from 'zod/v3';

/** The library gets `value` for the query. The query is one that Node's own parser would read otherwise. */
const read = (schema, query, value) => ({ schema, query, value });
const number = (schema) => read(schema, 'a=5', 5);
const text = (schema) => read(schema, 'a=5&a=5', '5');
const list = (schema) => read(schema, 'a=5,6', [5, 6]);
const object = (schema) => read(schema, 'a[n]=5', { n: 5 });

/** The library gets the text as it was sent, and decides alone. */
const left = (schema) => ({ schema });

const File5 = new File(['5'], 'a.txt');

function zodTypes(z) {
  const n = z.number();
  const tagged = (t) => z.object({ t: z.literal(t), n });
  return {
    ZodString: text(z.string()),
    ZodNumber: number(n),
    ZodBigInt: read(z.bigint(), 'a=5', 5n),
    ZodBoolean: read(z.boolean(), 'a=false', false),
    ZodDate: read(z.date(), 'a=2024-03-05', new Date('2024-03-05')),
    ZodNull: read(z.null(), 'a=', null),
    ZodLiteral: number(z.literal(5)),
    ZodEnum: text(z.enum(['5'])),
    ZodArray: list(z.array(n)),
    ZodTuple: list(z.tuple([n, n])),
    ZodObject: object(z.object({ n })),
    ZodRecord: object(z.record(z.string(), n)),
    ZodUnion: number(z.union([n, z.boolean()])),
    ZodDiscriminatedUnion: read(z.discriminatedUnion('t', [tagged(1), tagged(2)]), 'a[t]=2&a[n]=5', { t: 2, n: 5 }),
    ZodIntersection: object(z.object({ n }).and(z.object({}))),
    ZodLazy: number(z.lazy(() => n)),
    ZodOptional: number(n.optional()),
    ZodNullable: number(n.nullable()),
    ZodDefault: number(n.default(1)),
    ZodCatch: number(n.catch(1)),
    ZodReadonly: number(n.readonly()),
    ZodPromise: number(z.promise(n)),

    ZodAny: left(z.any()),
    ZodUnknown: left(z.unknown()),
    ZodNever: left(z.never()),
    ZodUndefined: left(z.undefined()),
    ZodVoid: left(z.void()),
    ZodNaN: left(z.nan()),
    ZodSymbol: left(z.symbol()),
    ZodFunction: left(z.function()),
    ZodMap: left(z.map(z.string(), n)),
    ZodSet: left(z.set(n)),
  };
}

const zod3Types = {
  ...zodTypes(z3),
  ZodNativeEnum: number(z3.nativeEnum({ Five: 5 })),
  ZodEffects: number(z3.number().transform(String)),
  ZodBranded: number(z3.number().brand()),
  ZodPipeline: number(z3.number().pipe(z3.coerce.string())),
};

const zod4Classes = Object.keys(z4).filter((name) =>
  /^Zod(?!Type$|.*Error$|IssueCode$|FirstPartyTypeKind$)/.test(name),
);

/** One instance of each of Zod 4's classes of formatted text, such as `ZodEmail`. */
const zod4Formats = [
  ...[
    'base64',
    'base64url',
    'cidrv4',
    'cidrv6',
    'cuid',
    'cuid2',
    'creditCard',
    'e164',
    'email',
    'emoji',
    'guid',
    'iban',
  ],
  ...['ipv4', 'ipv6', 'jwt', 'ksuid', 'mac', 'nanoid', 'ulid', 'url', 'uuid', 'xid', 'hex'],
]
  .map((name) => z4[name]())
  .concat(['date', 'datetime', 'duration', 'time'].map((name) => z4.iso[name]()));

const zod4Types = {
  ...zodTypes(z4),
  ...Object.fromEntries(zod4Formats.map((schema) => [schema.constructor.name, text(schema)])),
  ZodStringFormat: text(z4.email()),
  ZodTemplateLiteral: text(z4.templateLiteral([z4.number()])),
  ZodNumberFormat: number(z4.int32()),
  ZodBigIntFormat: read(z4.int64(), 'a=5', 5n),
  ZodXor: number(z4.xor([z4.number(), z4.boolean()])),
  ZodExactOptional: number(z4.number().exactOptional()),
  ZodNonOptional: number(z4.number().optional().nonoptional()),
  ZodPrefault: number(z4.number().prefault(1)),
  ZodPipe: number(z4.number().transform(String)),
  ZodCodec: number(z4.codec(z4.number(), z4.string(), { decode: String, encode: Number })),
  ZodFile: read(z4.file(), { a: File5 }, File5),
  ZodInstanceOf: read(z4.instanceof(File), { a: File5 }, File5),

  ZodCustom: left(z4.custom(() => true)),
  ZodPreprocess: left(z4.preprocess(Number, z4.number())),
  ZodTransform: left(z4.transform(Number)),
  ZodSuccess: left(z4.success(z4.string())),
};

const n = v.number();
const valibotTypes = {
  string: text(v.string()),
  number: number(n),
  boolean: read(v.boolean(), 'a=false', false),
  null: read(v.null(), 'a=', null),
  literal: number(v.literal(5)),
  enum: number(v.enum({ Five: 5 })),
  picklist: number(v.picklist([5, 6])),
  array: list(v.array(n)),
  tuple: list(v.tuple([n, n])),
  loose_tuple: list(v.looseTuple([n, n])),
  strict_tuple: list(v.strictTuple([n, n])),
  tuple_with_rest: list(v.tupleWithRest([n], n)),
  object: object(v.object({ n })),
  loose_object: object(v.looseObject({ n })),
  strict_object: object(v.strictObject({ n })),
  object_with_rest: object(v.objectWithRest({}, n)),
  record: object(v.record(v.string(), n)),
  union: number(v.union([n, v.boolean()])),
  variant: object(v.variant('n', [v.object({ n: v.literal(5) }), v.object({ n: v.literal(6) })])),
  intersect: object(v.intersect([v.object({ n }), v.object({})])),
  lazy: number(v.lazy(() => n)),
  optional: number(v.optional(n)),
  exact_optional: number(v.exactOptional(n)),
  undefinedable: number(v.undefinedable(n)),
  nullable: number(v.nullable(n)),
  nullish: number(v.nullish(n)),
  non_optional: number(v.nonOptional(v.optional(n))),
  non_nullable: number(v.nonNullable(v.nullable(n))),
  non_nullish: number(v.nonNullish(v.nullish(n))),
  file: read(v.file(), { a: File5 }, File5),
  blob: read(v.blob(), { a: File5 }, File5),

  any: left(v.any()),
  unknown: left(v.unknown()),
  never: left(v.never()),
  undefined: left(v.undefined()),
  void: left(v.void()),
  nan: left(v.nan()),
  symbol: left(v.symbol()),
  function: left(v.function()),
  promise: left(v.promise()),
  map: left(v.map(v.string(), n)),
  set: left(v.set(n)),
  date: left(v.date()),
  bigint: left(v.bigint()),
  custom: left(v.custom(() => true)),
  instance: left(v.instance(URL)),
};

// Valibot has no list of its types, so they are taken from its source.
const valibotSource = readFileSync(createRequire(import.meta.url).resolve('valibot'), 'utf8');
const valibotNames = Array.from(valibotSource.matchAll(/kind: "schema",\s*type: "(\w+)"/g), ([, name]) => name);

/** Each `holding` gives an object schema for the key `a` that calls `see` with what paramcast hands to the library. */
const zodHolding = (z) => (a, see) => {
  const schema = z.object({ a });
  return Object.assign(schema, { safeParse: (given) => ({ data: see(given) }) });
};

const valibotHolding = (a, see) => {
  const { '~standard': standard } = toStandardJsonSchema(v.object({ a }));
  return { '~standard': { ...standard, validate: (given) => ({ value: see(given) }) } };
};

describe.for([
  ['Zod 3', Object.keys(z3.ZodFirstPartyTypeKind), zod3Types, zodHolding(z3), (name, one) => one instanceof z3[name]],
  ['Zod 4', zod4Classes, zod4Types, zodHolding(z4), (name, one) => one instanceof z4[name]],
  ['Valibot', valibotNames, valibotTypes, valibotHolding, (name, one) => one.type === name],
])('%s', ([, exported, types, holding, isOfType]) => {
  async function givenFor(schema, input) {
    const sent = typeof input === 'string' ? new URLSearchParams(input) : input;
    const { value, errors } = await castAsync(sent, fromStandard(holding(schema, (given) => given)));
    return errors ?? value.a;
  }

  test('every exported schema type is listed, with a schema of that type', () => {
    expect(Object.keys(types).sort()).toEqual([...new Set(exported)].sort());
    expect(Object.keys(types).filter((name) => !isOfType(name, types[name].schema))).toEqual([]);
  });

  const entries = Object.entries(types);

  test.for(entries.filter(([, { query }]) => query))('%s is read', async ([, { schema, query, value }]) => {
    expect(await givenFor(schema, query)).toEqual(value);
  });

  test.for(entries.filter(([, { query }]) => !query))('%s is left to the library', async ([, { schema }]) => {
    for (const sent of ['5', 'false', '2024-03-05', '5,6', 'null', ''])
      expect(await givenFor(schema, `a=${sent}`)).toBe(sent);
  });
});
