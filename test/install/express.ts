import type { AddressInfo } from 'node:net';
import { defineSchema, type Shape } from '@paramcast/core';
import { de } from '@paramcast/core/locales';
import { fromStandard } from '@paramcast/core/standard';
import { castParams } from '@paramcast/express';
import express from 'express';

const query = defineSchema(
  { page: { type: 'integer', default: 1 }, day: 'date' },
  { dateFormat: 'dd.MM.yyyy', messages: de },
);

const app = express().get('/', castParams({ query: fromStandard(query) }), (req, res) => {
  // @ts-expect-error it is a number
  req.query.page satisfies string;
  res.json({ next: req.query.page + 1, year: req.query.day?.getUTCFullYear() });
});

const server = app.listen(0, '127.0.0.1', async () => {
  const get = (text: string) => fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/?${text}`);
  console.log(await (await get('page=2&day=05.03.2024')).text());
  console.log(JSON.parse(await (await get('page=x')).text()).detail);
  server.close();
});

declare module '@paramcast/core' {
  interface Register {
    meta: { url: string };
  }
}

export const paginate = <const S extends Shape>(shape: S) =>
  defineSchema({ ...query.fields, ...shape }, { func: (_, ctx) => ctx.meta.url !== '' });
