// Programs for the compiler: the same schemas of 10 fields in each library, each exported, inferred and cast once.

const SCHEMAS = 200;

const paramcast = (n, hasCallbacks) => `
export const Schema${n} = defineSchema({
  name${n}: 'string',
  active: 'boolean',
  since: 'datetime',
  email: { type: 'email', required: true },
  title: { type: 'string', trim: true, maxLength: ${n + 1}${hasCallbacks ? ', func: (title) => title !== "new"' : ''} },
  page: { type: 'integer', min: 1, default: ${n + 1} },
  price: { type: 'number', min: 0${hasCallbacks ? ', into: (price) => Math.round(price * 100)' : ''} },
  status: { type: 'string', in: ['draft', 'active', 'state${n}'], required: true },
  tags: { type: ['string'], maxItems: 10 },
  address: { city: { type: 'string', required: true }, zip${n}: 'string' },
});
export type Value${n} = Infer<typeof Schema${n}>;
const result${n} = cast({}, Schema${n});
export const value${n}: Value${n} | undefined = result${n}.ok ? result${n}.value : undefined;
export const page${n}: number | undefined = value${n}?.page;`;

const zod = (n, hasCallbacks) => `
export const Schema${n} = z.object({
  name${n}: z.string().optional(),
  active: z.stringbool().optional(),
  since: z.coerce.date().optional(),
  email: z.email(),
  title: z.string().trim().max(${n + 1})${hasCallbacks ? '.refine((title) => title !== "new")' : ''}.optional(),
  page: z.coerce.number().int().min(1).default(${n + 1}),
  price: z.coerce.number().min(0)${hasCallbacks ? '.transform((price) => Math.round(price * 100))' : ''}.optional(),
  status: z.enum(['draft', 'active', 'state${n}']),
  tags: z.array(z.string()).max(10).optional(),
  address: z.object({ city: z.string(), zip${n}: z.string().optional() }).optional(),
});
export type Value${n} = z.infer<typeof Schema${n}>;
const result${n} = Schema${n}.safeParse({});
export const value${n}: Value${n} | undefined = result${n}.success ? result${n}.data : undefined;
export const page${n}: number | undefined = value${n}?.page;`;

const program = (head, write) => (hasCallbacks) =>
  head + Array.from({ length: SCHEMAS }, (_, n) => write(n, hasCallbacks)).join('\n');

export const PROGRAMS = {
  paramcast: program("import { cast, defineSchema, type Infer } from '@paramcast/core';", paramcast),
  zod: program("import * as z from 'zod';", zod),
};
