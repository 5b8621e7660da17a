// The schemas and the store of a small product API. express-app.ts and fastify-app.ts serve it.
import { defineSchema, type Infer, ref, toQuery } from '@paramcast/core';

const STATUSES = ['draft', 'active'] as const;

export const ListProducts = defineSchema({
  q: { type: 'string', trim: true, maxLength: 100, description: 'Text to look for in the name' },
  status: { type: 'string', in: STATUSES, required: true },
  page: { type: 'integer', min: 1, default: 1 },
  inStock: { type: 'boolean', from: 'in_stock' },
  ids: ['integer'],
  price: { min: { type: 'number', min: 0 }, max: { type: 'number', min: ref('min') } },
  since: 'date',
});

export const ProductId = defineSchema({ id: { type: 'integer', min: 1, required: true } });

export const NewProduct = defineSchema(
  {
    name: { type: 'string', trim: true, maxLength: 100, required: true },
    price: { type: 'decimal', min: 0, scale: 2, required: true },
    status: { type: 'string', in: STATUSES, default: 'draft' },
    stock: { type: 'integer', min: 0, default: 0 },
    tags: { type: ['string'], unique: true, maxItems: 10 },
    launch: { type: 'date', nullable: true },
    size: { width: { type: 'number', greaterThan: 0 }, height: { type: 'number', greaterThan: 0 } },
  },
  { unknown: 'reject' },
);

/** The same rules for PATCH: no default is filled in, and only `launch` can be cleared. */
export const ProductChanges = NewProduct.partial();

type Query = Infer<typeof ListProducts>;
type Product = Infer<typeof NewProduct> & { id: number };

const PAGE_SIZE = 20;

function matches(product: Product, { q = '', status, inStock, ids, price, since }: Query): boolean {
  const { min = 0, max = Infinity } = price ?? {};
  return (
    product.status === status &&
    product.name.toLowerCase().includes(q.toLowerCase()) &&
    (inStock === undefined || inStock === product.stock > 0) &&
    (ids?.includes(product.id) ?? true) &&
    Number(product.price) >= min &&
    Number(product.price) <= max &&
    (!since || (product.launch ?? 0) >= since)
  );
}

export class Catalogue {
  private readonly products: Product[] = [];

  list(query: Query): { query: Query; products: Product[]; next?: string } {
    const found = this.products.filter((product) => matches(product, query));
    const end = query.page * PAGE_SIZE;
    const next = found.length > end ? `?${toQuery({ ...query, page: query.page + 1 }, ListProducts)}` : undefined;
    return { query, products: found.slice(end - PAGE_SIZE, end), next };
  }

  create(fields: Infer<typeof NewProduct>): Product {
    const product = { id: this.products.length + 1, ...fields };
    this.products.push(product);
    return product;
  }

  change(id: number, changes: Infer<typeof ProductChanges>): Product | undefined {
    const product = this.products[id - 1];
    return product && Object.assign(product, changes, changes.size && { size: { ...product.size, ...changes.size } });
  }
}
