// Helpers that are generic in a shape or a value. Their declarations may name only what the packages export.
import {
  cast,
  castOrThrow,
  defineField,
  defineSchema,
  type Field,
  type Infer,
  json,
  lazy,
  mapOf,
  oneOf,
  type Schema,
  type Shape,
  tupleOf,
  variants,
  wire,
} from '@paramcast/core';
import { castParams } from '@paramcast/express';
import { castHook } from '@paramcast/fastify';
import { is } from './same.js';

const paging = { page: { type: 'integer', default: 1 } } as const satisfies Shape;
const Paging = defineSchema(paging);

export const paginate = <const S extends Shape>(shape: S) => defineSchema({ ...paging, ...shape });
export const annotated = <const S extends Shape>(shape: S): Schema<Infer<typeof paging & S>> =>
  defineSchema({ ...paging, ...shape });
export const paged = <const S extends Shape>(shape: S): Schema<{ page: number } & Infer<S>> =>
  defineSchema({ ...paging, ...shape });
export const extended = <const S extends Shape>(shape: S) => Paging.extend(shape);
export const patch = <const S extends Shape>(shape: S) => defineSchema(shape, { keyCase: 'snake' }).partial();
export const strict = <const S extends Shape>(shape: S) => defineSchema(shape).with({ unknown: 'reject' });
export const unpaged = <const S extends Shape>(shape: S) => paginate(shape).omit('page');
export const enveloped = <const S extends Shape>(shape: S) => defineSchema({ data: [defineSchema(shape)] });
export const composites = <Value>(field: Field<Value>) => ({
  field: defineField({ type: field, required: true }),
  map: mapOf(field),
  either: oneOf(field, 'string'),
  pair: tupleOf(field, field),
  text: json(field),
  later: lazy(() => field),
});
export const tagged = <Value>(schema: Schema<Value>) => variants('kind', { one: schema });
export const numbered = <const S extends Shape>(shape: S) =>
  variants('op', { 1: defineSchema(shape) }, { tag: 'integer' });
export const read = <const S extends Shape>(shape: S) => cast({}, paginate(shape));
export const forForms = <S extends Schema>(schema: S) => wire(schema);
export const onExpress = <S extends Field>(query: S) => castParams({ query });
export const onFastify = <S extends object>(query: S) => castHook({ query });

type Found = { page: number; q?: string };
is<Found>()(castOrThrow({}, paginate({ q: 'string' })));
is<Found>()(castOrThrow({}, annotated({ q: 'string' })));
is<Found>()(castOrThrow({}, extended({ q: 'string' })));
is<{ page: number; user?: { q?: string } }>()(castOrThrow({}, paginate({ user: defineSchema({ q: 'string' }) })));
is<{ q?: string }>()(castOrThrow({}, unpaged({ q: 'string' })));
is<{ data?: { q?: string }[] }>()(castOrThrow({}, enveloped({ q: 'string' })));
is<{ page: number; n?: string; tags?: 'a'[]; home?: { city?: string } }>()(
  castOrThrow(
    {},
    paginate({
      n: { type: 'integer', func: (n) => is<number>()(n), into: (n: number) => n.toFixed() },
      tags: { type: ['string'], each: { in: ['a'] } },
      home: { city: 'string' },
    }),
  ),
);
// @ts-expect-error misspelt type
paginate({ q: 'strnig' });
// @ts-expect-error misspelt option
({ q: { type: 'string', mni: 1 } }) satisfies Shape;

// A bare `Schema<Value>` keeps its value
const make = (): Schema<Found> => paginate({ q: 'string' });
is<{ page: number }>()(castOrThrow({}, make().pick('page')));
is<{ q?: string }>()(castOrThrow({}, make().omit('page')));
is<{ page: number; q?: number }>()(
  castOrThrow({}, make().extend({ q: { type: 'integer', when: { if: 'page', min: 1 } } })),
);
// @ts-expect-error no such field
make().pick('pgae');
export const withId = <Value>(schema: Schema<Value>) => schema.extend({ id: { type: 'integer', required: true } });
export const optional = <Value>(schema: Schema<Value>) => schema.partial();
export const withoutId = <Value extends { id: number }>(schema: Schema<Value>) => schema.omit('id');
is<{ page: number; q?: string; id: number }>()(castOrThrow({}, withId(make())));
is<Found>()(castOrThrow({}, withoutId(withId(make()))));

// Inside a helper, the fixed fields can be read
export const pageOf = <const S extends Shape>(shape: S): number => castOrThrow({}, paginate(shape)).page;
export const route = <const S extends Shape>(shape: S) =>
  castParams({ query: paginate(shape) }, (req, res) => res.json(req.query.page + 1));
