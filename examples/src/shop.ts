// What the example servers do with their cast values. It keeps everything in memory.
import { type Infer, toQuery } from '@paramcast/core';
import * as schemas from './schemas.js';

type Query = Infer<typeof schemas.ListProducts>;
type Product = Infer<typeof schemas.Product>;
type Order = Infer<typeof schemas.Order>;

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

export class Shop {
  readonly categories: schemas.Category[] = [];
  private readonly orders: Order[] = [];
  private readonly products: Product[] = [];

  list(query: Query): Infer<typeof schemas.ProductPage> {
    const found = this.products.filter((product) => matches(product, query));
    const end = query.page * PAGE_SIZE;
    const next =
      found.length > end ? `?${toQuery({ ...query, page: query.page + 1 }, schemas.ListProducts)}` : undefined;
    return { products: found.slice(end - PAGE_SIZE, end), next };
  }

  create(fields: Infer<typeof schemas.NewProduct>): Product {
    const product = { id: this.products.length + 1, ...fields };
    this.products.push(product);
    return product;
  }

  change(id: number, changes: Infer<typeof schemas.ProductChanges>): Product | undefined {
    const product = this.products[id - 1];
    return product && Object.assign(product, changes, changes.size && { size: { ...product.size, ...changes.size } });
  }

  addCategory(category: schemas.Category): schemas.Category {
    this.categories.push(category);
    return category;
  }

  place(fields: Infer<typeof schemas.NewOrder>): Order {
    const order = { id: this.orders.length + 1, placedAt: new Date(), ...fields };
    this.orders.push(order);
    return order;
  }

  order(id: number): Order | undefined {
    return this.orders[id - 1];
  }
}
