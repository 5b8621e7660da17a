// The callbacks that every contender is given.

export const SKU = /^SKU-\d+$/;

export const withoutCurrency = (text) => (text.startsWith('$') ? text.slice(1) : text);
export const isSortable = (text) => text.endsWith('price') || text.endsWith('name');
export const toOrdering = (text) =>
  text[0] === '-' ? { by: text.slice(1), descending: true } : { by: text, descending: false };
export const isKnownSku = (sku) => sku.startsWith('SKU-');
export const toCents = (price) => Math.round(price * 100);

// What paramcast says with `ref`, `confirmation` and `when`, the peers say with these.

export const hasRatingsInOrder = ({ minRating, maxRating }) =>
  minRating === undefined || maxRating === undefined || maxRating >= minRating;
export const isConfirmed = (form) => form.password === form.password_confirmation;
export const namesCompany = ({ plan, company }) => plan !== 'business' || company !== undefined;
