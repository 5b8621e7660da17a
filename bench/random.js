// The same varied input on every run.

let seed = 1;
export const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
export const oneOf = (choices) => choices[below(choices.length)];
export const hex = (length) => Array.from({ length }, () => below(16).toString(16)).join('');
export const instant = () =>
  new Date(Date.UTC(2020 + below(6), below(12), 1 + below(28), 0, 0, below(86400), below(1000)));

export const WORDS = [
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

export const reseed = () => (seed = 1);
