// Bodies of 1 MB that once took many times that for each field of each row. Only the heap is held to a figure.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, run } from '../support/shell.js';

const PRELUDE = `
  import { castAsync, defineSchema, lazy, mapOf, oneOf, ref } from '@paramcast/core';
  const many = (length, make) => Array.from({ length }, make);
  const wide = Object.fromEntries(many(28, (_, at) => ['field' + at, 'string']));
  const Tree = defineSchema({ kids: [lazy(() => Tree)] }, { func: async () => true, into: (node) => node });
  const Json = oneOf('number', [lazy(() => Json)], mapOf(lazy(() => Json)));`;

test.for([
  [
    'rows with a ref',
    "{ rows: many(99000, () => ({})) }, { rows: [{ ...wide, a: 'date', b: { type: 'date', min: ref('a') } }] }",
  ],
  ['values of a recursive oneOf', '{ v: { a: many(99000, () => [[[[1]]]]) } }, { v: Json }'],
  ['a tree of async rules', '{ kids: many(10, () => ({ kids: many(33000, () => ({})) })) }, Tree'],
  [
    'long keys of rows without indexes',
    "{ ['r[][' + 'k'.repeat(980) + ']']: many(99000, () => '1') }, { r: [{ n: 'integer' }] }",
  ],
])('%s fit in a heap of 128 MB', ([, args]) => {
  const code = `${PRELUDE} console.log((await castAsync(${args})).ok);`;
  expect(run('node', ['--max-old-space-size=128', '--input-type=module', '-e', code], join(ROOT, 'test'))).toBe(
    'true\n',
  );
});

test('a named field keeps nothing for each schema that is made and described per request', () => {
  const code = `
    import { defineField, defineSchema, toJsonSchema } from '@paramcast/core';
    const Role = defineField({ type: 'string', in: ['a', 'b'] }, { id: 'Role' });
    const heapAfter = (count) => {
      for (let at = 0; at < count; at++) toJsonSchema(defineSchema({ role: Role }, { messages: { in: () => 'No' } }));
      gc();
      return process.memoryUsage().heapUsed;
    };
    const before = heapAfter(1000);
    console.log(heapAfter(3000) - before);`;
  expect(Number(run('node', ['--expose-gc', '--input-type=module', '-e', code], join(ROOT, 'test')))).toBeLessThan(
    2_000_000,
  );
});
