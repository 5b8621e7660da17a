// The inputs of the workloads whose schemas are shaped as real APIs' are: unions, recursion and many optional fields.
import { below, hex, oneOf, WORDS } from './random.js';

const many = (length, make) => Array.from({ length }, (_, at) => make(at));
const word = () => oneOf(WORDS);
const someOf = (names, count) => {
  const chosen = new Set();
  while (chosen.size < count) chosen.add(oneOf(names));
  return [...chosen];
};
const asJson = (answer, sent = answer) => ({ text: JSON.stringify(sent), answer });

/** The names of the listing's 25 filters, by kind. */
export const FILTERS = {
  texts: 'id tag sku status region channel currency owner category collection vendor locale'.split(' '),
  ranges: ['at', 'updated', 'total', 'weight'],
  integers: ['limit', 'offset', 'version'],
  flags: ['deleted', 'draft', 'gift'],
  words: ['q', 'order', 'fields'],
};

function filterPairs(name) {
  const { texts, ranges, integers, flags } = FILTERS;
  if (texts.includes(name) && below(2)) {
    const items = many(1 + below(2), word);
    return [items, items.map((item) => `${name}[]=${item}`)];
  }
  if (ranges.includes(name) && below(3)) {
    const range = below(2) ? { gte: below(1000) } : { gte: below(1000), lte: 1000 + below(1000) };
    return [range, Object.entries(range).map(([side, bound]) => `${name}[${side}]=${bound}`)];
  }
  const value = [...ranges, ...integers].includes(name) ? below(1000) : flags.includes(name) ? below(2) === 0 : word();
  return [value, [`${name}=${value}`]];
}

export function listing() {
  const sent = someOf(Object.values(FILTERS).flat(), 4).map((name) => [name, ...filterPairs(name)]);
  return { text: sent.flatMap(([, , pairs]) => pairs).join('&'), answer: Object.fromEntries(sent) };
}

export const OPERATORS = ['eq', 'ne', 'gt', 'lt', 'in'];

const OPERANDS = [word, () => below(1000), () => below(2) === 0, () => many(3, word)];
const condition = () => ({ field: word(), op: oneOf(OPERATORS), value: oneOf(OPERANDS)() });
const group = (depth) => ({
  join: oneOf(['and', 'or']),
  rules: many(2 + below(2), (at) => (depth > 1 && (at === 0 || below(3) === 0) ? group(depth - 1) : condition())),
});

export const filter = () => asJson({ where: group(3), limit: 1 + below(100) });

export const MARKS = ['bold', 'italic', 'code'];

const text = () => ({ type: 'text', text: `${word()} ${word()}`, ...(below(3) === 0 && { marks: [oneOf(MARKS)] }) });
const paragraph = () => ({ type: 'paragraph', content: many(1 + below(3), text) });
const BLOCKS = [
  paragraph,
  paragraph,
  () => ({ type: 'heading', level: 1 + below(6), content: [text()] }),
  () => ({ type: 'image', src: `/${hex(8)}.png`, ...(below(2) && { alt: word() }) }),
  () => ({ type: 'list', ordered: below(2) === 0, content: many(2, paragraph) }),
];

export const document = () => asJson({ title: word(), content: many(9, () => oneOf(BLOCKS)()) });

const unread = (prefix, count) =>
  Object.fromEntries(many(count, (at) => [`${prefix}_${at}`, at % 3 ? `https://example.com/${hex(6)}` : below(1e6)]));

export function webhook() {
  const account = () => ({ id: below(1e6), login: word() });
  const [sender, owner] = [account(), account()];
  const repository = { id: below(1e6), name: word(), private: below(2) === 0, owner };
  const answer = { action: oneOf(['opened', 'closed']), number: below(1e4), repository, sender };
  return asJson(answer, {
    ...answer,
    ...unread('event', 12),
    repository: { ...repository, ...unread('repository', 85), owner: { ...owner, ...unread('account', 20) } },
    sender: { ...sender, ...unread('account', 20) },
  });
}

/** The optional fields of a product and of its variants, by kind. */
export const ATTRIBUTES = {
  texts: ['handle', 'status', 'sku', 'barcode', 'category', 'collection'],
  nullableTexts: ['subtitle', 'description', 'thumbnail', 'material', 'origin', 'code'],
  nullableNumbers: ['weight', 'length', 'height', 'width'],
  flags: ['giftcard', 'discountable', 'backorder'],
};

function attributes() {
  const makers = {
    texts: word,
    nullableTexts: () => (below(3) ? word() : null),
    nullableNumbers: () => (below(3) ? below(1000) : null),
    flags: () => below(2) === 0,
  };
  const sent = Object.entries(ATTRIBUTES).map(([kind, names]) => [oneOf(names), makers[kind]()]);
  return { title: word(), ...Object.fromEntries(sent), metadata: { source: word(), batch: below(100) } };
}

export const product = () => asJson({ ...attributes(), variants: many(3, attributes) });

/** A shape in which each name has the field of its kind. */
export const shapeOf = (namesByKind, fields) =>
  Object.fromEntries(Object.entries(namesByKind).flatMap(([kind, names]) => names.map((name) => [name, fields[kind]])));
