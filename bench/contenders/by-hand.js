// A floor to measure against: code for these two schemas alone, which reads only the common spellings.

const UUID = /^[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}$/;
const EMAIL = /^[\w.+-]+@[a-z0-9-]+(?:\.[a-z0-9-]+)+$/;

function digits(text, from, to) {
  let value = from < to ? 0 : NaN;
  for (let at = from; at < to; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (!(digit >= 0 && digit <= 9)) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

function price(text) {
  const point = text.indexOf('.');
  if (point < 0) return digits(text, 0, text.length);
  const unit = text.length - point === 2 ? 10 : text.length - point === 3 ? 100 : NaN;
  return (digits(text, 0, point) * unit + digits(text, point + 1, text.length)) / unit;
}

const DAYS_BEFORE = [NaN, 0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

/** Right from 1970 to 2099. */
function instant(text) {
  if (typeof text !== 'string' || text.length !== 24 || text[10] !== 'T' || text[23] !== 'Z') return undefined;
  const year = digits(text, 0, 4);
  const month = digits(text, 5, 7);
  const days =
    (year - 1970) * 365 + ((year - (month > 2 ? 1968 : 1969)) >> 2) + DAYS_BEFORE[month] + digits(text, 8, 10) - 1;
  const seconds = ((days * 24 + digits(text, 11, 13)) * 60 + digits(text, 14, 16)) * 60 + digits(text, 17, 19);
  const time = seconds * 1000 + digits(text, 20, 23);
  return Number.isNaN(time) ? undefined : new Date(time);
}

function fail(errors = [], key, code, message, params) {
  errors.push({ path: [key], code, message, params });
  return errors;
}

export function query(input) {
  let errors;
  const q = input.q?.trim();
  if (q?.length > 100) errors = fail(errors, 'q', 'maxLength', 'q is too long', { maxLength: 100 });
  const page = input.page === undefined ? 1 : digits(input.page, 0, input.page.length);
  if (!(page >= 1)) errors = fail(errors, 'page', 'type', 'page must be an integer', { type: 'integer' });
  const perPage = input.perPage === undefined ? 20 : digits(input.perPage, 0, input.perPage.length);
  if (!(perPage >= 1 && perPage <= 100))
    errors = fail(errors, 'perPage', 'max', 'perPage must be at most 100', { max: 100 });
  const { status } = input;
  if (status !== 'draft' && status !== 'active' && status !== 'archived') {
    errors = fail(errors, 'status', 'in', 'status must be one of: draft, active, archived', {
      in: ['draft', 'active', 'archived'],
    });
  }
  const inStock = input.inStock === 'true';
  if (!inStock && input.inStock !== 'false') errors = fail(errors, 'inStock', 'type', 'inStock must be a boolean', {});
  const minPrice = price(input.minPrice);
  if (!(minPrice >= 0)) errors = fail(errors, 'minPrice', 'type', 'minPrice must be a number', {});
  const tags = typeof input.tags === 'string' ? [input.tags] : input.tags.slice();
  const since = instant(input.since);
  if (!since) errors = fail(errors, 'since', 'type', 'since must be a date', {});
  return errors ? errors.map((error) => error.message) : { q, page, perPage, status, inStock, minPrice, tags, since };
}

const decode = (text) =>
  text.includes('%') || text.includes('+') ? decodeURIComponent(text.replaceAll('+', ' ')) : text;

export function raw(text) {
  const input = {
    q: undefined,
    page: undefined,
    perPage: undefined,
    status: '',
    inStock: '',
    minPrice: '',
    tags: [],
    since: '',
  };
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf('&', start);
    if (end < 0) end = text.length;
    const equals = text.indexOf('=', start);
    const value = text.slice(equals + 1, end);
    switch (text.slice(start, equals)) {
      case 'q':
        input.q = decode(value);
        break;
      case 'page':
        input.page = value;
        break;
      case 'perPage':
        input.perPage = value;
        break;
      case 'status':
        input.status = value;
        break;
      case 'inStock':
        input.inStock = value;
        break;
      case 'minPrice':
        input.minPrice = value;
        break;
      case 'tags':
        input.tags.push(decode(value));
        break;
      case 'since':
        input.since = decodeURIComponent(value);
        break;
    }
  }
  return query(input);
}

const isText = (value, most) => typeof value === 'string' && value !== '' && value.length <= most;

export function order({ id, placedAt: placed, customer, lines: sent }) {
  const placedAt = instant(placed);
  if (!UUID.test(id) || !placedAt || !customer?.address || !Array.isArray(sent)) return ['wrong order'];
  const { name, email } = customer;
  const { street, city, zip } = customer.address;
  if (!isText(name, 100) || !EMAIL.test(email) || !isText(street, 100) || !isText(city, 100) || !isText(zip, 100))
    return ['wrong customer'];
  const lines = new Array(sent.length);
  for (let at = 0; at < sent.length; at++) {
    const { sku, quantity, price } = sent[at];
    if (
      !isText(sku, 32) ||
      !Number.isInteger(quantity) ||
      quantity < 1 ||
      quantity > 1000 ||
      typeof price !== 'number' ||
      !(price >= 0)
    )
      return ['wrong line'];
    lines[at] = { sku, quantity, price };
  }
  return { id, placedAt, customer: { name, email, address: { street, city, zip } }, lines };
}

export const other = () => () => undefined;
