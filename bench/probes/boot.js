// Prints the milliseconds and the bytes of heap that it takes to boot 300 Fastify routes, with responses over 100
// entities that lead to each other, and to answer each route once.
import assert from 'node:assert/strict';
import { defineSchema } from '@paramcast/core';
import { castPlugin } from '@paramcast/fastify';
import Fastify from 'fastify';

const [ENTITIES, ROUTES] = [100, 300];

const linksOf = (at) => (at < 2 ? {} : { owner: at >> 1, parent: Math.floor(at / 3) });
const mapValues = (record, change) => Object.fromEntries(Object.entries(record).map(([k, v]) => [k, change(v)]));

const APPS = {
  async paramcast(app) {
    await app.register(castPlugin);
    const entities = [];
    for (let at = 0; at < ENTITIES; at++) {
      const own = {
        id: { type: 'integer', required: true },
        [`name${at}`]: 'string',
        at: 'datetime',
        tags: ['string'],
      };
      entities.push(defineSchema({ ...own, ...mapValues(linksOf(at), (to) => entities[to]) }, { id: `Entity${at}` }));
    }
    return (at, isPage) => (isPage ? defineSchema({ items: [entities[at]], total: 'integer' }) : entities[at]);
  },
  plain(app) {
    const ref = (at) => ({ $ref: `Entity${at}#` });
    const [text, integer] = [{ type: 'string' }, { type: 'integer' }];
    for (let at = 0; at < ENTITIES; at++) {
      const tags = { type: 'array', items: text };
      const own = { id: integer, [`name${at}`]: text, at: { ...text, format: 'date-time' }, tags };
      const properties = { ...own, ...mapValues(linksOf(at), ref) };
      app.addSchema({ $id: `Entity${at}`, type: 'object', required: ['id'], properties });
    }
    return (at, isPage) =>
      isPage ? { type: 'object', properties: { items: { type: 'array', items: ref(at) }, total: integer } } : ref(at);
  },
};

function heap() {
  gc();
  return process.memoryUsage().heapUsed;
}

const [before, start] = [heap(), performance.now()];
const app = Fastify();
const responseOf = await APPS[process.argv[2]](app);
const entity = { id: 1, tags: ['a'] };
const answerOf = (at, one) => (at % 2 === 1 ? { items: [one], total: 1 } : one);
for (let at = 0; at < ROUTES; at++) {
  const response = { 200: responseOf(at % ENTITIES, at % 2 === 1) };
  app.get(`/route${at}`, { schema: { response } }, () => answerOf(at, { ...entity, passwordHash: 'x' }));
}
await app.ready();
for (let at = 0; at < ROUTES; at++) assert.deepEqual((await app.inject(`/route${at}`)).json(), answerOf(at, entity));
console.log(JSON.stringify([performance.now() - start, heap() - before]));
await app.close();
