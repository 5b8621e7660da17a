// The entities of a small shop, each defined once. express-app.ts and fastify-app.ts serve them.
import { defineField, defineSchema, type Field, lazy, ref, variants } from '@paramcast/core';

const Id = defineField({ type: 'integer', min: 1, required: true });
const Text = defineField({ type: 'string', trim: true, maxLength: 100, required: true });
const Price = defineField({ type: 'decimal', min: 0, scale: 2 }, { id: 'Price' });
const Status = defineField({ type: 'string', in: ['draft', 'active'] }, { id: 'Status' });

export const ById = defineSchema({ id: Id });

export const NotFound = defineSchema({ detail: { type: 'string', required: true } }, { id: 'NotFound' });

export interface Category {
  name: string;
  children?: Category[];
}

export const Category = defineSchema(
  { name: Text, children: [lazy((): Field<Category> => Category)] },
  { id: 'Category' },
);

export const NewProduct = defineSchema(
  {
    name: Text,
    price: { type: Price, required: true },
    status: { type: Status, default: 'draft' },
    stock: { type: 'integer', min: 0, default: 0 },
    tags: { type: ['string'], unique: true, maxItems: 10 },
    launch: { type: 'date', nullable: true },
    size: { width: { type: 'number', greaterThan: 0 }, height: { type: 'number', greaterThan: 0 } },
  },
  { id: 'NewProduct', unknown: 'reject' },
);

export const Product = NewProduct.extend({ id: Id }).with({ id: 'Product' });

/** The same rules for PATCH: no default is filled in, and only `launch` can be cleared. */
export const ProductChanges = NewProduct.partial().with({ id: 'ProductChanges' });

export const ListProducts = defineSchema({
  q: { type: 'string', trim: true, maxLength: 100, description: 'Text to look for in the name' },
  status: { type: Status, required: true },
  page: { type: 'integer', min: 1, default: 1 },
  inStock: { type: 'boolean', from: 'in_stock' },
  ids: ['integer'],
  price: { min: { type: 'number', min: 0 }, max: { type: 'number', min: ref('min') } },
  since: 'date',
});

export const ProductPage = defineSchema(
  {
    products: { type: [Product], required: true },
    next: { type: 'string', description: 'The query of the next page, if there is one' },
  },
  { id: 'ProductPage' },
);

const Address = defineSchema({ street: Text, city: Text, zip: Text }, { id: 'Address' });

const Card = defineSchema({ last4: { type: 'string', format: /^\d{4}$/, required: true } }, { id: 'Card' });
const Invoice = defineSchema({ email: { type: 'email', required: true }, billTo: Address }, { id: 'Invoice' });
// Swagger UI leaves the tag out of the example that it makes for a named union.
const Payment = defineField(
  { type: variants('kind', { card: Card, invoice: Invoice }), examples: [{ kind: 'card', last4: '4242' }] },
  { id: 'Payment' },
);

export const NewOrder = defineSchema(
  {
    lines: {
      type: [{ product: Id, quantity: { type: 'integer', min: 1, required: true } }],
      minItems: 1,
      required: true,
    },
    shipTo: { type: Address, required: true },
    payment: { type: Payment, required: true },
  },
  { id: 'NewOrder' },
);

export const Order = NewOrder.extend({ id: Id, placedAt: { type: 'datetime', required: true } }).with({ id: 'Order' });
