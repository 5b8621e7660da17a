// The inputs of each workload, with the answers that every contender must give.
import querystring from 'fast-querystring';
import { parse as parseNested } from 'picoquery';
import * as callbacks from './callback-workloads.js';
import * as graphs from './graph-workloads.js';
import { below, hex, instant, oneOf, reseed, WORDS } from './random.js';

export const POOL_SIZE = 1000;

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

function checkedOrder() {
  const { answer } = order();
  for (const line of answer.lines) line.gift = below(2) === 0;
  return { text: JSON.stringify(answer), answer };
}

const parsed = (text) => querystring.parse(fresh(text));
const json = (text) => JSON.parse(text);

/** `schema` is the contender's export, if it is not named as the workload is. `errors` is how many there must be. */
export const WORKLOADS = {
  query: { sample: query, prepare: parsed },
  invalid: { sample: invalid, prepare: parsed, schema: 'query', errors: 3 },
  raw: { sample: query, prepare: fresh },
  order: { sample: order, prepare: json },
  search: { sample: callbacks.search, prepare: parsed },
  signup: { sample: callbacks.signup, prepare: parsed },
  cart: { sample: callbacks.cart, prepare: json },
  'bad cart': { sample: callbacks.badCart, prepare: json, schema: 'cart', errors: 1 },
  events: { sample: callbacks.events, prepare: json },
  brackets: { sample: callbacks.brackets, prepare: fresh },
  listing: { sample: graphs.listing, prepare: fresh },
  filter: { sample: graphs.filter, prepare: json },
  document: { sample: graphs.document, prepare: json },
  webhook: { sample: graphs.webhook, prepare: json },
  product: { sample: graphs.product, prepare: json },
  'query, each': { sample: query, prepare: parsed, schema: 'queryWithEach' },
  'order, format': { sample: checkedOrder, prepare: json, schema: 'orderWithFormat' },
};

export function samplesOf(workload) {
  reseed();
  return Array.from({ length: POOL_SIZE }, () => WORKLOADS[workload].sample());
}

const BRACKETS = { nestingSyntax: 'index', arrayRepeat: true, arrayRepeatSyntax: 'bracket' };

/** The function that does a workload in one library. A peer reads a query string through the fastest parser for it. */
export function callOf(contender, workload) {
  const { schema = workload, errors } = WORKLOADS[workload];
  const { query, parsedBrackets, parsedListing } = contender;
  const afterParser = {
    raw: (text) => query(querystring.parse(text)),
    brackets: (text) => parsedBrackets(parseNested(text, BRACKETS)),
    listing: (text) => parsedListing(parseNested(text, BRACKETS)),
  };
  const call = contender[schema] ?? afterParser[workload];
  if (!errors) return call;
  return (input) => {
    const messages = call(input);
    // Reading a character makes V8 join a message that is still in pieces.
    for (const message of messages) if (message.charCodeAt(message.length - 1) === 0) throw new Error('No message');
    return messages;
  };
}
