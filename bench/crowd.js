// Fifty other schemas, used before the one that is timed, so that shared code has seen many shapes.
import querystring from 'fast-querystring';

const KINDS = ['text', 'integer', 'boolean'];

function shapeOf(serial) {
  const fields = Array.from({ length: 3 + (serial % 6) }, (_, at) => [`f${serial}x${at}`, KINDS[(serial + at) % 3]]);
  const flat = Object.fromEntries(fields);
  return serial % 2
    ? { ...flat, [`rows${serial}`]: [flat], [`inner${serial}`]: flat }
    : { ...flat, [`list${serial}`]: ['text'] };
}

/** Writes a shape with a library's own parts. */
function build(shape, kinds) {
  if (typeof shape === 'string') return kinds[shape];
  if (Array.isArray(shape)) return kinds.list(build(shape[0], kinds));
  return kinds.object(Object.fromEntries(Object.entries(shape).map(([name, inner]) => [name, build(inner, kinds)])));
}

const inputOf = (shape, round) =>
  build(shape, {
    text: `text ${round}`,
    integer: round % 10 ? String(round) : 'wrong',
    boolean: String(round % 2 === 0),
    list: (item) => [item, item],
    object: (fields) => fields,
  });

export function useOtherSchemas(contender) {
  for (let serial = 0; serial < 50; serial++) {
    const shape = shapeOf(serial);
    const check = contender.other(shape, build);
    for (let round = 0; round < 500; round++) {
      const input = inputOf(shape, round);
      const text = querystring.stringify(input);
      check(serial % 2 ? JSON.parse(JSON.stringify(input)) : querystring.parse(text), text);
    }
  }
}
