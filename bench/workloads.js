// The inputs of each workload, with the answers that every contender must give.
import querystring from 'fast-querystring';

export const POOL_SIZE = 1000;

let seed = 1;
const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const oneOf = (choices) => choices[below(choices.length)];
const hex = (length) => Array.from({ length }, () => below(16).toString(16)).join('');
const instant = () => new Date(Date.UTC(2020 + below(6), below(12), 1 + below(28), 0, 0, below(86400), below(1000)));

const WORDS = [
  'oak',
  'table',
  'lamp',
  'garden',
  'chair',
  'linen',
  'steel',
  'kitchen',
  'outdoor',
  'sale',
  'new',
  'gift',
];
export const STATUSES = ['draft', 'active', 'archived'];

function query(wrong = {}) {
  const answer = {
    q: below(2) ? oneOf(WORDS) : `${oneOf(WORDS)} ${oneOf(WORDS)}`,
    page: below(4) ? 2 + below(200) : 1,
    perPage: below(4) ? 21 + below(80) : 20,
    status: oneOf(STATUSES),
    inStock: below(2) === 0,
    minPrice: below(50000) / 100,
    tags: Array.from({ length: 2 + below(2) }, () => oneOf(WORDS)),
    since: instant(),
  };
  const sent = { ...answer, q: below(4) ? answer.q : ` ${answer.q} `, since: answer.since.toISOString() };
  if (answer.page === 1) sent.page = [];
  if (answer.perPage === 20) sent.perPage = [];
  const pairs = Object.entries({ ...sent, ...wrong }).flatMap(([key, value]) =>
    [value].flat().map((item) => [key, item]),
  );
  return { text: new URLSearchParams(pairs).toString(), answer };
}

function order() {
  const answer = {
    id: `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(12)}`,
    placedAt: instant(),
    customer: {
      name: `Customer ${below(10000)}`,
      email: `${oneOf(WORDS)}.${below(1000)}@example.com`,
      address: {
        street: `${1 + below(200)} ${oneOf(WORDS)} road`,
        city: `${oneOf(WORDS)}ton`,
        zip: String(10000 + below(90000)),
      },
    },
    lines: Array.from({ length: 20 }, () => ({
      sku: `SKU-${below(100000)}`,
      quantity: 1 + below(20),
      price: below(100000) / 100,
    })),
  };
  return { text: JSON.stringify(answer), answer };
}

const invalid = () => query({ page: oneOf(WORDS), perPage: 101 + below(900), status: oneOf(WORDS) });

/** A new, flat string, as an HTTP parser makes for each request. */
const fresh = (text) => Buffer.from(text, 'latin1').toString('latin1');

export const WORKLOADS = {
  query: { sample: query, prepare: (text) => querystring.parse(fresh(text)), lead: 1.5 },
  invalid: { sample: invalid, prepare: (text) => querystring.parse(fresh(text)), lead: 2.5 },
  raw: { sample: query, prepare: fresh, lead: 1.3 },
  order: { sample: order, prepare: (text) => JSON.parse(text), lead: 1.1 },
};

export function samplesOf(workload) {
  seed = 1;
  return Array.from({ length: POOL_SIZE }, () => WORKLOADS[workload].sample());
}
