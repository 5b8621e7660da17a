// The inputs of the workloads that have callbacks, conditions, variants or bracket keys.
import { toCents, toOrdering } from './callbacks.js';
import { below, hex, oneOf, WORDS } from './random.js';

const mostly = (value) => (below(4) ? value : undefined);
const money = () => below(100000) / 100;
const present = (record) => Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));
const toText = (record) => new URLSearchParams(present(record)).toString();

export function search() {
  const sent = {
    q: mostly(oneOf(WORDS)),
    page: mostly(2 + below(200)),
    budget: mostly(money()),
    minRating: mostly(below(3)),
    maxRating: mostly(3 + below(3)),
    inStock: mostly(below(2) === 0),
    sort: mostly(oneOf(['price', '-price', 'name'])),
  };
  const text = toText({ ...sent, budget: sent.budget === undefined ? undefined : `$${sent.budget}` });
  return { text, answer: present({ ...sent, page: sent.page ?? 1, sort: sent.sort && toOrdering(sent.sort) }) };
}

export function signup() {
  const plan = oneOf(['personal', 'business']);
  const answer = present({
    email: `${oneOf(WORDS)}.${below(1000)}@example.com`,
    name: `Customer ${below(10000)}`,
    password: hex(12),
    plan,
    company: plan === 'business' ? `${oneOf(WORDS)}works` : undefined,
    terms: true,
  });
  const { email, name, password, company } = answer;
  const text = toText({
    email,
    name: below(4) ? name : `${name} `,
    password,
    password_confirmation: password,
    plan,
    company,
    terms: 'on',
  });
  return { text, answer };
}

export function cart(wrongLine) {
  const lines = Array.from({ length: 20 }, (_, at) =>
    present({
      sku: `SKU-${below(100000)}`,
      quantity: at === wrongLine ? 0 : 1 + below(20),
      price: money(),
      note: below(4) ? undefined : oneOf(WORDS),
    }),
  );
  const currency = oneOf(['EUR', 'USD']);
  const answer = { currency, lines: lines.map((line) => ({ ...line, price: toCents(line.price) })) };
  return { text: JSON.stringify({ currency, lines }), answer };
}

export const badCart = () => cart(below(20));

const EVENTS = [
  () => ({ kind: 'view', page: `/${oneOf(WORDS)}`, seconds: below(600) }),
  () => ({ kind: 'click', x: below(2000), y: below(2000) }),
  () => ({ kind: 'custom', name: oneOf(WORDS), properties: { [oneOf(WORDS)]: hex(4), source: oneOf(WORDS) } }),
];

export function events() {
  const answer = { events: Array.from({ length: 20 }, () => oneOf(EVENTS)()) };
  return { text: JSON.stringify(answer), answer };
}

/** The brackets are not escaped, since picoquery would not read them. */
export function brackets() {
  const price = { min: money(), max: money() };
  const colours = Array.from({ length: 2 + below(2) }, () => oneOf(['red', 'green', 'blue', 'black']));
  const answer = {
    filter: { price, colours },
    page: { size: 1 + below(100), number: 1 + below(50) },
    sort: oneOf(['price', 'name']),
  };
  const pairs = [
    `filter[price][min]=${price.min}&filter[price][max]=${price.max}`,
    ...colours.map((colour) => `filter[colours][]=${colour}`),
    `page[size]=${answer.page.size}&page[number]=${answer.page.number}&sort=${answer.sort}`,
  ].join('&');
  return { text: pairs, answer };
}
