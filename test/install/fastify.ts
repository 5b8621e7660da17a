import { defineSchema, type Shape } from '@paramcast/core';
import { de } from '@paramcast/core/locales';
import { type CastProvider, castPlugin } from '@paramcast/fastify';
import Fastify from 'fastify';

const querystring = defineSchema(
  { page: { type: 'integer', default: 1 }, day: 'date' },
  { dateFormat: 'dd.MM.yyyy', messages: de },
);

async function main(): Promise<void> {
  const app = Fastify().withTypeProvider<CastProvider>();
  await app.register(castPlugin);
  app.get('/', { schema: { querystring } }, ({ query }) => {
    // @ts-expect-error it is a number
    query.page satisfies string;
    return { next: query.page + 1, year: query.day?.getUTCFullYear() };
  });
  console.log((await app.inject('/?page=2&day=05.03.2024')).body);
  console.log((await app.inject('/?page=x')).json().detail);
}

main();

declare module '@paramcast/core' {
  interface Register {
    meta: { url: string };
  }
}

export const paginate = <const S extends Shape>(shape: S) =>
  defineSchema({ ...querystring.fields, ...shape }, { func: (_, ctx) => ctx.meta.url !== '' });
