// Small programs that a user could write: a field, a second one that looks at it, and a place for the two.
// Each is one line, so that the line of a compile error names the program.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { STRICT } from './shell.js';

const HEAD = `import { cast, castAsync, castOrThrow, castQuery, defineField, defineRule, defineSchema, defineType, explain, isValid, json, lazy, mapOf, oneOf, ref, tupleOf, variants } from '@paramcast/core';
import { castParams } from '@paramcast/express';
import { castHook } from '@paramcast/fastify';
// @ts-ignore The first release has no such entry.
import { castRequest } from '@paramcast/core/fetch';
type Mutual<A, B> = 0 extends 1 & B ? false : [A, B] extends [B, A] ? true : false;
declare function is<Wanted>(): <Actual>(value: Actual, ...mismatch: Mutual<Wanted, Actual> extends true ? [] : [never]) => true;
declare const flag: boolean, text: string | undefined, request: Request;
const Page = defineField({ type: 'integer', min: 1, default: 1 });
const colour = defineType({ name: 'colour', cast: (value) => Number(value) });
const differs = defineRule({ code: 'differs', test: (value: unknown, other: unknown) => value !== other });
const kept = { type: 'integer', min: 0 } as const;
`;

/** A field, the type of its cast value, and a value that a condition can compare with it. */
const SIBLINGS = [
  ["'string'", 'string', "'a'"],
  ["'checkbox'", 'boolean', 'true'],
  ["'date'", 'Date', "'2024-03-05'"],
  ["{ type: 'integer' }", 'number', '1'],
  ["{ type: 'integer', min: 0 }", 'number', '1'],
  ["{ type: 'integer', default: 1, as: 'other' }", 'number', '1'],
  ["{ type: 'string', in: ['a', 'b'], required: true }", "'a' | 'b'", "'a'"],
  ["{ type: 'string', nullable: true, from: 'key' }", 'string | null', 'null'],
  ["{ type: 'datetime', min: new Date() }", 'Date', 'new Date()'],
  ["{ type: 'string', format: /a/, message: { format: 'no' } }", 'string', "'a'"],
  ["{ type: 'bigint', max: 9n }", 'bigint', '1n'],
  ["{ type: 'integer', func: (n) => n > 0 }", 'number', '1'],
  ["{ type: 'integer', into: (n) => n.toFixed() }", 'number', '1'],
  ["{ type: 'integer', castFunc: (raw) => raw, default: () => 1 }", 'number', '1'],
  ["{ type: 'integer', when: { only: 'update', required: true } }", 'number', '1'],
  ["{ type: { type: 'integer', min: 0 }, max: 9 }", 'number', '1'],
  ['kept', 'number', '1'],
  ['{ ...kept, max: 9 }', 'number', '1'],
  ["['integer']", 'number[]'],
  ["[{ type: 'string', in: ['a', 'b'] }]", "('a' | 'b')[]"],
  ["{ type: ['string'], maxItems: 3 }", 'string[]'],
  ["{ type: ['string'], each: { in: ['a', 'b'] } }", "('a' | 'b')[]"],
  ["{ city: 'string' }", '{ city?: string }'],
  ["{ zip: { type: 'integer', required: true } }", '{ zip: number }'],
  ["{ zip: { type: 'integer', func: (n) => n > 0 } }", '{ zip?: number }'],
  ["{ type: { city: 'string' }, required: true }", '{ city?: string }'],
  ["[{ n: { type: 'integer', default: 1 } }]", '{ n: number }[]'],
  ['Page', 'number', '1'],
  ['{ type: Page, max: 9 }', 'number', '1'],
  ['colour', 'number', '1'],
  ["defineField({ type: 'string', in: ['a', 'b'] })", "'a' | 'b'", "'a'"],
  ["defineSchema({ type: 'string' })", '{ type?: string }'],
  ["mapOf('integer')", 'Record<string, number>'],
  ["{ type: mapOf('integer'), maxItems: 3 }", 'Record<string, number>'],
  ["oneOf('integer', { type: 'string', in: ['all'] })", "number | 'all'", "'all'"],
  ["tupleOf('number', 'boolean')", '[number, boolean]'],
  ["variants('kind', { a: { n: 'integer' }, b: {} })", "{ kind: 'a'; n?: number } | { kind: 'b' }"],
  ["json({ min: 'integer' })", '{ min?: number }'],
  ['lazy(() => Page)', 'number', '1'],
  ["flag ? 'integer' : 'string'", 'number | string', '1'],
  ["text ? { type: 'string', default: text } : 'string'", 'string', "'a'"],
  ["flag ? { type: 'integer', min: 1 } : { type: 'integer', max: 9, required: true }", 'number', '1'],
  ["flag ? { type: 'integer', min: 1 } : { type: 'string', maxLength: 9 }", 'number | string', '1'],
  ["flag ? Page : { type: 'integer', max: 9 }", 'number', '1'],
  ["flag ? ['string'] : 'string'", 'string[] | string'],
  ["flag ? { city: 'string' } : 'string'", '{ city?: string } | string'],
  ["{ type: flag ? 'integer' : 'number', min: 0 }", 'number', '1'],
  ["{ type: 'integer', required: flag, ...(flag ? { min: 1 } : {}) }", 'number', '1'],
];

/** A field that looks at the sibling `one`. `sees` holds only if `data` gives it the right type. */
const LOOKERS = [
  (sees) => `{ type: 'integer', func: (n, data) => is<number>()(n) && ${sees} }`,
  (sees) => `{ type: 'integer', func: [(n) => n > 0, async (_, data) => ${sees}] }`,
  (sees) => `{ type: 'date', into: (day, data) => is<Date>()(day) && ${sees} }`,
  (sees) => `{ type: 'string', required: (_, data) => ${sees} }`,
  (sees) => `{ type: 'integer', min: (data) => (${sees} ? 1 : 0) }`,
  (sees) => `{ type: 'string', length: { max: (data) => (${sees} ? 1 : 0) } }`,
  (sees) => `{ type: 'string', when: { if: (data) => ${sees}, required: true } }`,
  (sees) => `{ type: 'string', when: [{ unless: 'one', func: (_, data) => ${sees} }] }`,
  (sees) => `{ type: ['integer'], each: { func: (n, data) => is<number>()(n) && ${sees} } }`,
  (sees) => `[{ type: 'integer', func: (_, data) => ${sees} }]`,
  (sees) => `{ type: Page, func: (n, data) => is<number>()(n) && ${sees} }`,
  (sees) => `{ type: { city: 'string' }, func: (home, data) => home.city !== '' && ${sees} }`,
  (sees) => `{ type: 'integer', not: { func: (_, data) => ${sees} } }`,
  () => "{ type: 'string', when: { if: 'one', required: true } }",
  () => "{ type: 'string', when: { unlessAny: ['one'], absent: true } }",
  () => "{ type: 'any', equals: ref('one') }",
  () => "{ type: 'integer', func: differs(ref('one')) }",
  () => "flag ? { type: 'string', when: { if: 'one', required: true } } : 'string'",
  (_, value) => value && `{ type: 'string', when: { if: { one: ${value} }, required: true } }`,
  (_, value) => value && `{ type: 'integer', when: [{ ifAny: [{ one: ${value} }, 'one'], min: 1 }] }`,
];

const PLACES = [
  (one, two) => `defineSchema({ ${one}, ${two} })`,
  (one, two) => `defineSchema({ ${two}, ${one} }, { unknown: 'reject' })`,
  (one, two) => `defineSchema({ inner: { ${one}, ${two} } })`,
  (one, two) => `defineSchema({ rows: [{ ${one}, ${two} }] })`,
  (one, two) => `defineSchema({ inner: { type: { ${one}, ${two} }, required: true } })`,
  (one, two) => `defineSchema({ rows: { type: [{ ${one}, ${two} }], maxItems: 3 } })`,
  (one, two) => `defineSchema({ ${one} }).extend({ ${two} })`,
  (one, two) => `defineSchema({ q: 'string' }).extend({ ${one}, ${two} })`,
  (one, two) => `defineField({ ${one}, ${two} })`,
  (one, two) => `defineField([{ ${one}, ${two} }])`,
  (one, two) => `mapOf({ ${one}, ${two} })`,
  (one, two) => `json({ ${one}, ${two} })`,
  (one, two) => `oneOf({ ${one}, ${two} }, 'string')`,
  (one, two) => `tupleOf('string', { ${one}, ${two} })`,
  (one, two) => `variants('kind', { a: { ${one}, ${two} }, b: {} })`,
  ...['cast', 'castOrThrow', 'castAsync', 'castQuery', 'isValid', 'explain'].map(
    (name) => (one, two) => `${name}('', { ${one}, ${two} })`,
  ),
  (one, two) => `castParams({ query: { ${one}, ${two} } })`,
  (one, two) => `castParams({ body: { rows: [{ ${one}, ${two} }] } }, () => {})`,
  (one, two) => `castHook({ query: { ${one}, ${two} } })`,
  (one, two) => `castRequest(request, { body: { ${one}, ${two} } })`,
];

function write([field, type, value], looker, place) {
  const two = looker(`is<${type} | undefined>()(data.one)`, value);
  return two ? `${place(`one: ${field}`, `two: ${two}`)};` : [];
}

/** Each pair of a sibling, a looker and a place comes together at least once. The seed chooses the third. */
export function typedPrograms(seed) {
  const lists = [SIBLINGS, LOOKERS, PLACES];
  return lists.flatMap((chosen, at) => {
    const [first, second] = lists.filter((list) => list !== chosen);
    const pairs = first.flatMap((one) => second.map((other) => [one, other]));
    const thirds = fc.sample(fc.noBias(fc.constantFrom(...chosen)), { seed, numRuns: pairs.length });
    return pairs.flatMap((pair, index) => write(...pair.toSpliced(at, 0, thirds[index])));
  });
}

/** The programs that do not compile in a folder, each with the compiler's first complaint. */
export function failuresOf(programs, tsc, folder) {
  writeFileSync(join(folder, 'programs.ts'), HEAD + programs.join('\n'));
  writeFileSync(join(folder, 'tsconfig.json'), '{}');
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 30 };
  const { stdout, stderr, status } = spawnSync(tsc, ['-p', '.', ...STRICT, '--noEmit'], options);
  const complaints = [...stdout.matchAll(/^programs\.ts\((\d+),\d+\): (.*)/gm)].reverse();
  const failures = new Map(complaints.map(([, line, text]) => [programs[line - HEAD.split('\n').length], text]));
  if (failures.has(undefined) || (status !== 0 && failures.size === 0)) throw new Error(stdout.slice(0, 2000) + stderr);
  return failures;
}
