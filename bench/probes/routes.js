// Prints the milliseconds and the bytes of heap that it takes to define the schemas of 300 routes over five entities.
import assert from 'node:assert/strict';
import { defineSchema } from '@paramcast/core';
import * as z from 'zod';

const need = (type, rules) => ({ type, required: true, ...rules });

const LIBRARIES = {
  paramcast: {
    object: (shape) => defineSchema(shape),
    id: () => need('uuid'),
    text: (maxLength) => ({ type: 'string', maxLength }),
    count: () => ({ type: 'integer', min: 1, default: 1 }),
    amount: () => need('number', { min: 0 }),
    choice: (choices) => need('string', { in: choices }),
    instant: () => 'datetime',
    list: (item) => [item],
  },
  zod: {
    object: (shape) => z.object(shape),
    id: () => z.uuid(),
    text: (most) => z.string().max(most).optional(),
    count: () => z.int().min(1).default(1),
    amount: () => z.number().min(0),
    choice: (choices) => z.enum(choices),
    instant: () => z.iso.datetime().optional(),
    list: (item) => z.array(item).optional(),
  },
};

function defineRoutes({ object, id, text, count, amount, choice, instant, list }) {
  const Address = object({ street: text(100), city: text(50), zip: text(10), country: choice(['de', 'fr', 'jp']) });
  const Money = object({ amount: amount(), currency: choice(['EUR', 'USD']) });
  const Customer = object({ id: id(), name: text(100), billing: Address, shipping: Address, since: instant() });
  const Product = object({ id: id(), title: text(200), price: Money, cost: Money, tags: list(text(20)) });
  const lines = list(object({ product: Product, quantity: count(), price: Money }));
  const Order = object({ id: id(), customer: Customer, lines, total: Money, to: Address, placedAt: instant() });
  const entities = [Address, Money, Customer, Product, Order];
  return Array.from({ length: 300 }, (_, at) =>
    object({
      id: id(),
      [`note${at}`]: text(at + 1),
      version: count(),
      one: entities[at % 5],
      others: list(entities[(at + 2) % 5]),
    }),
  );
}

function heap() {
  gc();
  return process.memoryUsage().heapUsed;
}

const [before, start] = [heap(), performance.now()];
const routes = defineRoutes(LIBRARIES[process.argv[2]]);
const figures = [performance.now() - start, heap() - before];
assert.equal(routes.length, 300);
console.log(JSON.stringify(figures));
