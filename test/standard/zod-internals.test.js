// What standard/libraries/zod-internals.ts relies on. If a Zod release fails here, that file must be updated.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { z as newest4 } from 'zod';
import { z as newest3 } from 'zod/v3';
import { z as oldest3 } from 'zod3';
import { z as z40 } from 'zod40';
import { z as oldest4 } from 'zod42';
import * as internals from '../../packages/core/src/standard/libraries/zod-internals.ts';

const ZOD_3 = { 3.24: oldest3, 'zod/v3': newest3 };
const ZOD_4 = { 4.2: oldest4, 'the newest 4': newest4 };

/** Replaces the function in each slot with a spy. */
const spyOn = (slots) =>
  slots
    .filter(([container, key]) => container[key])
    .map(([container, key]) => (container[key] = vi.fn(container[key])));

describe.for(Object.entries({ ...ZOD_3, ...ZOD_4 }))('Zod %s', ([version, z]) => {
  test('its major version shows in a schema', () => {
    expect(internals.isZod3(z.string())).toBe(version in ZOD_3);
  });

  test('a schema’s definition leads to every schema inside it', () => {
    const leaf = z.number();
    const wrappers = [
      z.object({ leaf }),
      z.array(leaf).optional().default([]),
      z.union([z.null(), z.tuple([leaf])]),
      z.record(z.string(), leaf),
      z.lazy(() => leaf),
      z.string().pipe(leaf),
    ];
    expect(wrappers.filter((wrapper) => !internals.allNodesOf(wrapper).includes(leaf))).toEqual([]);
  });

  test.for([
    ['refine', () => z.string().refine(() => true)],
    ['superRefine', () => z.string().superRefine(() => {})],
    ['transform', () => z.string().transform(String)],
    ['preprocess', () => z.preprocess(String, z.string())],
    ['custom', () => z.custom(() => true)],
  ])('the function behind %s can be replaced after the schema is made', ([, make]) => {
    const schema = z.object({ a: make() });
    const spies = spyOn(internals.allNodesOf(schema).flatMap(internals.promiseSlotsOf));
    schema.parse({ a: 'x' });
    expect(spies.flatMap((spy) => spy.mock.calls)).toHaveLength(1);
  });

  test('a schema’s parser can be replaced, also inside an object', () => {
    const schema = z.object({ a: z.string() });
    const [spy] = spyOn([internals.parserSlotOf(schema.shape.a)]);
    schema.parse({ a: 'x' });
    expect(spy).toHaveBeenCalledOnce();
  });

  test('a transform’s function can be seen', () => {
    const func = async () => 1;
    expect(internals.allNodesOf(z.string().transform(func)).flatMap(internals.callbacksOf)).toContain(func);
  });
});

describe.for(Object.entries(ZOD_3))('the definitions of Zod %s', ([, z]) => {
  test('name the type, and hold its checks', () => {
    const definition = internals.zod3DefinitionOf(z.number().gt(1));
    expect(definition).toMatchObject({ typeName: 'ZodNumber', checks: [{ kind: 'min', value: 1, inclusive: false }] });
  });

  test('let instanceof(File) be told from other tests', () => {
    const schemas = [z.instanceof(File), z.instanceof(Date), z.any().refine((value) => value instanceof File)];
    expect(schemas.map(internals.zod3AcceptsOnlyFiles)).toEqual([true, false, false]);
  });

  test('have a lazy’s function, which is called for each value', () => {
    const schema = z.lazy(() => z.string());
    const [spy] = spyOn(internals.getterSlotsOf(schema));
    for (const value of ['a', 'b']) schema.parse(value);
    expect(spy).toHaveBeenCalledTimes(2);
  });
});

describe.for(Object.entries(ZOD_4))('the definitions of Zod %s', ([, z]) => {
  const typeOf = (schema) => internals.zod4DefinitionOf(schema).type;

  test('name the type, and hold the schemas inside it', () => {
    const { in: input, out: output } = internals.zod4DefinitionOf(z.date().transform(String));
    const { keyType, valueType } = internals.zod4DefinitionOf(z.map(z.string(), z.bigint()));
    const { catchall } = internals.zod4DefinitionOf(z.looseObject({}));
    const types = [input, output, keyType, valueType, catchall].map(typeOf);
    expect(types).toEqual(['date', 'transform', 'string', 'bigint', 'unknown']);
  });

  test('show stringbool as a codec, and trim as an overwrite', () => {
    expect(internals.zod4DefinitionOf(z.stringbool()).reverseTransform).toBeTypeOf('function');
    const [check] = internals.zod4DefinitionOf(z.string().trim()).checks;
    expect(internals.zod4DefinitionOf(check).check).toBe('overwrite');
  });

  test('keep the class of an instanceof, also after refine and describe', () => {
    const file = z.instanceof(File);
    const schemas = [file, file.refine(Boolean), file.describe('A photo')];
    expect(schemas.map(internals.zod4ClassNameOf)).toEqual(['File', 'File', 'File']);
  });

  test('let a default or catch be replaced for a while', () => {
    const fail = () => {
      throw new Error('No request');
    };
    const schema = z.object({ a: z.string().default(fail), b: z.string().catch(fail) });
    expect(internals.withSafeDefaults(schema, () => schema.parse({ b: 1 }))).toEqual({ a: null, b: null });
    for (const input of [{ b: 'x' }, { a: 'x', b: 1 }]) expect(() => schema.parse(input)).toThrow('No request');
  });
});

test('Zod 4’s minor version shows in a schema', () => {
  expect([z40, oldest4].map((z) => internals.zod4MinorVersionOf(z.string()))).toEqual([0, 2]);
});

test('no other source file reads Zod’s private properties', () => {
  const root = new URL('../../packages/core/src/', import.meta.url);
  const files = readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.ts'));
  const readers = files.filter((name) => /\b_(?:zod|def)\b/.test(readFileSync(new URL(name, root), 'utf8')));
  expect(readers).toEqual([expect.stringMatching(/zod-internals\.ts$/)]);
});
