import {
  type Context,
  cast,
  castAsync,
  castOrThrow,
  castQuery,
  defineField,
  defineRule,
  defineSchema,
  defineType,
  type Field,
  type Infer,
  type InferInput,
  invalid,
  json,
  lazy,
  mapOf,
  oneOf,
  ref,
  type Schema,
  toQuery,
  tupleOf,
  type UploadedFile,
  variants,
} from '@paramcast/core';
import { de } from '@paramcast/core/locales';
import { a, is } from './same.js';

// What is exported here also shows that a user's declaration files can name its type.

export const List = defineSchema({
  q: { type: 'string', trim: true, maxLength: 100 },
  status: { type: 'string', in: ['draft', 'active'], required: true },
  page: { type: 'integer', min: 1, default: 1 },
  inStock: { type: 'boolean', from: 'in_stock' },
  ids: ['integer'],
});
export type List = { status: 'draft' | 'active'; page: number; q?: string; inStock?: boolean; ids?: number[] };
is<List>()(a<Infer<typeof List>>());
is<{ q?: string; status: 'draft' | 'active'; page?: number; in_stock?: boolean; ids?: number[] }>()(
  a<InferInput<typeof List>>(),
);

// What Standard Schema tools, such as Hono's validator, infer
is<List>()(List['~standard'].types!.output);

// The functions
export const result = cast({}, List, { messages: de });
if (result.ok) is<List>()(result.value);
else is<string>()(result.errors[0]!.message);
is<List>()(castOrThrow({}, List));
is<List | undefined>()((await castAsync({}, List)).value);
is<List | undefined>()(castQuery('', List).value);
is<{ type?: string }>()(castOrThrow({}, { type: 'string' }));
is<{ n?: string }>()(castOrThrow({}, { n: { type: 'integer', into: (n) => n.toFixed() } }));
is<number[] | undefined>()(castOrThrow([], ['integer']));
is<number>()(castOrThrow('1', defineField({ type: 'integer', required: true })));
toQuery({ status: 'draft', page: 2 }, List);
// @ts-expect-error not a status
toQuery({ status: 'gone' }, List);
export const generic = <S extends Field>(schema: S) => cast({}, schema);

// Every type, and what makes a key certain
is<{
  d?: Date;
  n?: string;
  b?: bigint;
  m?: string;
  f?: UploadedFile;
  x?: unknown;
  c: boolean;
  terms: boolean;
  note?: string | null;
}>()(
  castOrThrow(
    {},
    {
      d: 'date',
      n: 'naiveDate',
      b: 'bigint',
      m: 'decimal',
      f: 'file',
      x: 'any',
      c: 'checkbox',
      terms: { type: 'boolean', acceptance: true },
      note: { type: 'string', nullable: true },
    },
  ),
);
is<{ contact: string; cents?: number; maybe?: string; paging: { size: number }; flat: { page?: number } }>()(
  castOrThrow(
    {},
    {
      email: { type: 'email', as: 'contact', required: true },
      cents: { type: 'decimal', into: (price) => (price ? Number(price) * 100 : invalid()) },
      maybe: { type: 'string', required: (_, data) => !data.email },
      paging: { type: { size: { type: 'integer', default: 20 } }, default: {} },
      flat: { type: { page: 'integer' }, from: [] },
    },
  ),
);
is<{ sort?: ('a' | 'b')[]; lengths?: number[] }>()(
  castOrThrow(
    {},
    {
      sort: { type: ['string'], each: { in: ['a', 'b'] } },
      lengths: { type: ['string'], each: { into: (text) => text.length } },
    },
  ),
);

// Callbacks are typed from what stands beside them, at any depth
export const WithCallbacks = defineSchema({
  age: {
    type: 'integer',
    nullable: true,
    func: (age, data, ctx) => is<number>()(age) && is<Date | undefined>()(data.born) && is<Context>()(ctx),
  },
  born: {
    type: 'date',
    max: () => new Date(),
    min: '1900-01-01',
    into: (born, data) => is<Date>()(born) && is<number | null | undefined>()(data.age),
  },
  tags: {
    type: ['string'],
    func: async (tags) => is<string[]>()(tags),
    each: { func: (tag) => is<string>()(tag) },
    some: { minLength: 1 },
  },
  home: {
    city: 'string',
    zip: { type: 'integer', func: (zip, data) => is<number>()(zip) && is<string | undefined>()(data.city) },
  },
  lines: [{ n: { type: 'integer', into: (n) => is<number>()(n) } }],
  guardian: {
    type: 'email',
    when: [
      { if: (data) => (data.age ?? 0) < 13, required: true, func: (email) => is<string>()(email) },
      { unless: ['age', { age: 3 }], absent: true },
    ],
  },
  end: { type: 'date', min: ref('born'), message: { min: (error) => error.label } },
  code: {
    type: 'string',
    length: { min: 1, max: (data) => data.age ?? 9 },
    anyOf: [{ format: 'hex' }, { format: /x/ }],
    lengthIn: (text) => text.length,
  },
  raw: { type: 'integer', castFunc: (value) => is<unknown>()(value), default: (ctx) => ctx.path.length },
});

// Mistakes
// @ts-expect-error misspelt option
defineSchema({ n: { type: 'integer', mni: 1 } });
// @ts-expect-error misspelt option beside a callback
defineSchema({ n: { type: 'integer', mni: 1, func: (n) => n > 0 } });
// @ts-expect-error misspelt option, nested
defineSchema({ a: [{ n: { type: 'integer', mni: 1 } }] });
// @ts-expect-error misspelt option in when
defineSchema({ n: { type: 'integer', when: { only: 'x', mni: 1 } } });
// @ts-expect-error misspelt option in each
defineSchema({ n: { type: ['integer'], each: { max: 2, mni: 1 } } });
// @ts-expect-error misspelt type
defineSchema({ n: 'interger' });
// @ts-expect-error misspelt type with options
defineSchema({ n: { type: 'interger' } });
// @ts-expect-error does not suit the type
defineSchema({ n: { type: 'boolean', maxLength: 3 } });
// @ts-expect-error wrong argument
defineSchema({ n: { type: 'integer', min: '1' } });
// @ts-expect-error no such sibling
defineSchema({ n: { type: 'integer', when: { if: 'm', min: 1 } } });
// @ts-expect-error misspelt schema option
defineSchema({ n: 'integer' }, { unknwon: 'reject' });
// @ts-expect-error misspelt option in a bare shape
cast({}, { n: { type: 'integer', mni: 1 } });
// @ts-expect-error misspelt option in a field
defineField({ type: 'integer', mni: 1 });
// @ts-expect-error misspelt option in a union
oneOf('string', { type: 'integer', mni: 1 });

// Reusable fields, types and rules
export const Page = defineField({ type: 'integer', min: 1, default: 1, func: (n) => is<number>()(n) });
export const colour = defineType({
  name: 'colour',
  cast: (value) => (typeof value === 'string' ? Number(value) : invalid()),
  encode: (n) => n.toString(16),
});
export const divisible = defineRule({ code: 'divisible', test: (n: number, by: number) => n % by === 0 });
is<{ page: number; last: number; tint?: number }>()(
  castOrThrow(
    {},
    {
      page: Page,
      last: { type: Page, max: 9, func: divisible(3) },
      tint: { type: colour, func: (n) => is<number>()(n) },
    },
  ),
);
// @ts-expect-error a rule for numbers
defineSchema({ name: { type: 'string', func: divisible(3) } });

// Composite types
is<Record<string, number>>()(castOrThrow({}, mapOf('integer')));
is<{ a?: boolean; b?: boolean }>()(castOrThrow({}, mapOf('boolean', { keys: { type: 'string', in: ['a', 'b'] } })));
is<{ point?: [number, boolean]; size?: number | 'all'; filter?: { min?: number }; counts?: Record<string, number> }>()(
  castOrThrow(
    {},
    {
      point: tupleOf('number', { type: 'boolean', func: (flag) => is<boolean>()(flag) }),
      size: oneOf({ type: 'integer', func: (n) => is<number>()(n) }, { type: 'string', in: ['all'] }),
      filter: json({ min: 'integer' }),
      counts: { type: mapOf('integer'), maxItems: 3, each: { min: 1, func: (n) => is<number>()(n) } },
    },
  ),
);
export const Payment = variants('kind', {
  card: { last4: { type: 'string', required: true, func: (text) => is<string>()(text) } },
  bank: defineSchema({ days: 'integer' }),
});
export const payment = castOrThrow({}, Payment);
is<{ kind: 'card'; last4: string } | { kind: 'bank'; days?: number }>()(payment);
if (payment.kind === 'card') is<string>()(payment.last4);

export interface Tree {
  n?: number;
  kids?: Tree[];
}
export const Tree = defineSchema({ n: 'integer', kids: [lazy((): Field<Tree> => Tree)] });
is<Tree[] | undefined>()(castOrThrow({}, Tree).kids);
export const Annotated: Schema<Tree> = defineSchema({ n: 'integer', kids: [lazy(() => Annotated)] });
is<Tree>()(castOrThrow({}, Annotated));

// Schema options and composition
export const Point = defineSchema(
  { x: { type: 'number', required: true }, y: { type: 'number', default: 0, as: 'down' } },
  { func: (data) => is<number>()(data.y), into: ({ x, down }) => (x > 0 ? x + down : invalid()) },
);
is<number>()(castOrThrow({}, Point));
is<{ per_page?: number; user?: { first_name?: string }; html_id?: string }>()(a<InferInput<typeof Snake>>());
export const Snake = defineSchema(
  { perPage: 'integer', user: defineSchema({ firstName: 'string' }), HTMLId: 'string' },
  { keyCase: 'snake' },
);
export const SignUp = defineSchema({
  password: { type: 'string', required: true, confirmation: true },
  city: { type: 'string', from: ['home', 'city'] },
});
is<{ password: string; password_confirmation: string; home?: { city?: string } }>()(a<InferInput<typeof SignUp>>());

export const User = defineSchema({
  name: { type: 'string', required: true, as: 'fullName' },
  role: { type: 'string', default: 'member' },
  home: { city: { type: 'string', required: true } },
  pets: [{ name: { type: 'string', required: true } }],
});
is<{ fullName: string }>()(castOrThrow({}, User.pick('name')));
is<{ role: string }>()(castOrThrow({}, User.omit('name', 'home', 'pets')));
is<{ fullName: string; role?: number; age?: string }>()(
  castOrThrow(
    {},
    User.pick('name', 'role').extend({
      role: 'integer',
      age: { type: 'integer', into: (age, data) => `${data.name}${age}` },
    }),
  ),
);
is<{ fullName?: string; role?: string; home?: { city?: string }; pets?: { name: string }[] }>()(
  castOrThrow({}, User.partial()),
);
is<{ role?: string; id: number }>()(
  castOrThrow(
    {},
    User.pick('role')
      .partial()
      .extend({ id: { type: 'integer', required: true } }),
  ),
);
is<{ role: string }>()(castOrThrow({}, User.pick('role').with({ unknown: 'reject' })));
is<string>()(castOrThrow({}, User.with({ into: (user) => user.role })));
is<{ role: string; n?: number }>()(castOrThrow({}, { role: User.fields.role, n: 'integer' }));
// @ts-expect-error no such field
User.pick('nmae');

export const Mixed = defineSchema({
  range: { min: { type: 'number', nullable: true }, max: { type: 'number', min: ref('min') } },
  counts: mapOf({ type: 'integer', nullable: true }),
  point: tupleOf({ type: 'number', min: 0 }, 'number'),
  size: oneOf({ type: 'integer', func: divisible(2) }, { type: 'string', in: ['all'] }),
  filter: json({ tags: { type: ['string'], unique: true } }),
  photo: { type: 'file', func: (file) => file.size > 0 || invalid('is empty') },
  payment: Payment,
  user: User.partial(),
}).omit('size');
export const mixed = cast({}, Mixed);

// Enums and constant objects
enum Role {
  Admin = 'admin',
  Member = 'member',
}
enum Level {
  Low = 1,
  High = 2,
}
const SIZES = { small: 's', large: 'l' } as const;
const chosen = castOrThrow(
  {},
  {
    role: { type: 'string', in: Role, default: Role.Member },
    level: { type: 'integer', in: Level, func: (level) => level > 0 },
    size: { type: 'string', in: SIZES },
    roles: { type: ['string'], each: { in: Role } },
  },
);
// The union of an enum's members is not identical to the enum, but each can stand for the other.
type Chosen = { role: Role; level?: Level; size?: 's' | 'l'; roles?: Role[] };
chosen satisfies Chosen;
a<Chosen>() satisfies typeof chosen;

// @ts-expect-error a ref to no sibling
defineSchema({ start: 'date', end: { type: 'date', min: ref('strat') } });
// @ts-expect-error no such sibling, among pairs
defineSchema({ n: { type: 'integer', when: [{ if: { m: 1 }, min: 1 }] } });
export const bounds = [ref('start')];
bounds.push(ref('end'));
is<{ kind: Role.Admin; n?: number } | { kind: Role.Member }>()(
  castOrThrow({}, variants('kind', { [Role.Admin]: { n: 'integer' }, [Role.Member]: {} })),
);
variants('kind', { a: { n: { type: 'integer', when: { if: { kind: 'a' }, min: 1 } } } });

// Aliases, fallbacks, periods and the rest
export const Vocabulary = defineSchema(
  {
    size: { type: 'integer', aliases: ['limit'], fallback: 1 },
    ship: 'boolean',
    month: { type: 'month', min: '2024-01' },
    week: 'week',
    lasts: { type: 'duration', in: ['PT5M'], default: 'PT5M' },
    until: { type: 'datetime', endOfDay: true, offset: 'required' },
    zone: { type: 'string', format: 'timeZone', controls: 'reject' },
    lines: {
      type: [
        {
          sku: {
            type: 'string',
            nullable: true,
            when: [
              { if: '../ship', nullable: false },
              { if: { '../size': 1 }, required: true },
            ],
          },
          n: { type: 'integer', max: ref('../size'), into: String },
        },
      ],
      unique: ['sku', 'n'],
      allBlank: 'absent',
    },
  },
  { keyCase: 'any', expandKeys: false, controls: 'reject', allBlank: 'absent' },
);
is<number | undefined>()(castOrThrow({}, Vocabulary).lasts.minutes);
is<{ month?: string; lasts?: 'PT5M' }>()(a<Pick<InferInput<typeof Vocabulary>, 'month' | 'lasts'>>());
// @ts-expect-error not a field of the items
defineSchema({ lines: { type: [{ sku: 'string' }], unique: 'sk' } });
// @ts-expect-error only for datetime
defineSchema({ day: { type: 'date', endOfDay: true } });

export const kept = cast({}, { n: { type: 'integer', into: (n) => n.toFixed() } }, { keepValid: true });
if (!kept.ok) is<number | undefined>()(kept.valid.n);
// @ts-expect-error not asked for
cast({}, List).valid;

// Type arguments can be named
cast<typeof List>({}, List);
cast<typeof List, true>({}, List, { keepValid: true }).valid;
castOrThrow<typeof List>({}, List).page;

// A field chosen by a condition
declare const order: string | undefined;
is<{ order?: string }>()(
  castOrThrow({}, defineSchema({ order: order ? { type: 'string', default: order } : 'string' })),
);

// The tag of variants
const Op = variants('op', { 1: { a: 'string' }, '2': {} }, { tag: 'integer' });
is<{ op: 1; a?: string } | { op: 2 }>()(castOrThrow({}, Op));
is<{ op: '1' }>()(castOrThrow({}, variants('op', { 1: {} })));
is<{ ok: true } | { ok: false }>()(castOrThrow({}, variants('ok', { true: {}, false: {} }, { tag: 'boolean' })));
is<{ level: Level.Low }>()(
  castOrThrow({}, variants('level', { [Level.Low]: {} }, { tag: { type: 'integer', in: Level } })),
);
export const Kind = variants('kind', { a: { n: 'integer' }, b: {} }, { tag: { type: 'string', default: 'a' } });
is<{ kind: 'a'; n?: number } | { kind: 'b' }>()(castOrThrow({}, Kind));
is<{ kind?: 'a'; n?: number } | { kind: 'b' }>()(a<InferInput<typeof Kind>>());
variants('op', { 1: { n: { type: 'integer', when: { if: { op: 1 }, min: 1 } } } }, { tag: 'integer' });
// @ts-expect-error misspelt type
variants('op', { 1: {} }, { tag: 'interger' });
defineSchema({ a: 'string' }, { func: () => [invalid({ path: ['a'] }), invalid()] });
