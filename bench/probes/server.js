// One route that casts the `query` workload and sends it back, on loopback. It tells its parent the port.
import { castParams } from '@paramcast/express';
import { castPlugin } from '@paramcast/fastify';
import express from 'express';
import { matchedData, query, validationResult } from 'express-validator';
import Fastify from 'fastify';
import { finishQuery, querySchema } from '../contenders/ajv.js';
import { Query } from '../contenders/paramcast.js';
import { STATUSES } from '../workloads.js';

async function onFastify(querystring, finish, options) {
  const app = Fastify();
  if (options) await app.register(castPlugin, options);
  app.get('/', { schema: { querystring } }, (request) => finish(request.query));
  await app.listen({ port: 0, host: '127.0.0.1' });
  process.send(app.server.address().port);
}

function onExpress(...handlers) {
  const server = express()
    .get('/', handlers)
    .listen(0, '127.0.0.1', () => process.send(server.address().port));
}

const chains = () => [
  query('q').optional().trim().isLength({ max: 100 }),
  query('page').optional().isInt({ min: 1 }).toInt(),
  query('perPage').optional().isInt({ min: 1, max: 100 }).toInt(),
  query('status').isIn(STATUSES),
  query('inStock').optional().isBoolean().toBoolean(),
  query('minPrice').optional().isFloat({ min: 0 }).toFloat(),
  query('tags').optional().toArray(),
  query('since').optional().isISO8601().toDate(),
];

const SERVERS = {
  'Fastify, its own Ajv': () => onFastify(querySchema, finishQuery),
  'Fastify, its own Ajv with `castJsonSchemas`': () => onFastify(querySchema, finishQuery, { castJsonSchemas: true }),
  'Fastify, paramcast': () => onFastify(Query, (value) => value, {}),
  'Express, express-validator': () =>
    onExpress(...chains(), (req, res) => {
      if (validationResult(req).isEmpty()) res.json({ page: 1, perPage: 20, ...matchedData(req) });
      else res.sendStatus(400);
    }),
  'Express, paramcast': () => onExpress(castParams({ query: Query }), (req, res) => res.json(req.query)),
};

process.on('disconnect', () => process.exit());
await SERVERS[process.argv[2]]();
