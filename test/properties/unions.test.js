// Unions of overlapping objects, against a reference that tries every alternative.
import { cast, castQuery, defineSchema, oneOf } from '@paramcast/core';
import { fromStandard } from '@paramcast/core/standard';
import fc from 'fast-check';
import qs from 'qs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { counting, holds } from './holds.js';
import { outline } from './schemas.js';

const KEYS = ['a', 'b', 'c', 'd'];

const TYPES = [
  ['string', z.string()],
  ['integer', z.int()],
  [{ type: 'integer', min: 2 }, z.int().min(2)],
  [{ type: 'string', in: ['x'] }, z.literal('x')],
];

const fields = fc.uniqueArray(
  fc.tuple(fc.constantFrom(...KEYS), fc.constantFrom(...TYPES), fc.constantFrom(false, false, true)),
  {
    selector: ([key]) => key,
    minLength: 1,
  },
);
const shapeOf = (all, write) =>
  Object.fromEntries(all.map(([key, type, isRequired]) => [key, write(type, isRequired)]));

const own = fields.map((all) => shapeOf(all, ([type], required) => ({ type, required })));
const foreign = fields.map((all) =>
  fromStandard(z.object(shapeOf(all, ([, type], isRequired) => (isRequired ? type : type.optional())))),
);
const several = (one) => fc.array(one, { minLength: 2, maxLength: 4 });
const objects = fc.oneof(
  own,
  own,
  foreign,
  several(own).map((all) => oneOf(...all)),
);

const records = fc.dictionary(fc.constantFrom(...KEYS, 'junk'), fc.constantFrom(1, 3, 3, 'x'), {
  minKeys: 1,
  noNullPrototype: true,
});
const shown = (all) => Object.assign(all, { [fc.toStringMethod]: () => outline(all) });
const cases = fc.oneof(
  fc.tuple(several(objects).map(shown), fc.array(records, { minLength: 8 })),
  fc.tuple(
    several(objects.map((one) => [one])).map(shown),
    fc.array(fc.array(records, { minLength: 1, maxLength: 2 }), { minLength: 8 }),
  ),
);

/** With no defaults in the schemas, the keys of an output are the sent ones that were declared. */
const keysOf = (value) =>
  Array.isArray(value) ? value.flatMap((item, at) => keysOf(item).map((key) => at + key)) : Object.keys(value);
const outdoes = (one, other) => other.every((key) => one.includes(key)) && one.length > other.length;

function formOf(text) {
  const form = new FormData();
  for (const pair of new URLSearchParams(text)) form.append(...pair);
  return form;
}

test('no alternative that passes outdoes the chosen one, from any source', () =>
  counting(
    (count) =>
      holds(cases, ([alternatives, values]) => {
        const Union = defineSchema({ v: oneOf(...alternatives) });
        const alone = alternatives.map((v) => defineSchema({ v }));
        for (const v of values) {
          const text = qs.stringify({ v });
          const fromText = [
            castQuery(text, Union),
            ...[new URLSearchParams(text), formOf(text)].map((sent) => cast(sent, Union)),
          ];
          for (const result of fromText) expect(result.value, text).toEqual(cast(qs.parse(text), Union).value);

          for (const sent of [{ v }, qs.parse(text)]) {
            const chosen = cast(sent, Union).value?.v;
            const passing = alone.flatMap((schema) => cast(sent, schema).value ?? []).map((value) => value.v);
            // One that would drop every key is passed over where another knows some.
            if (chosen === undefined) expect(passing.flatMap(keysOf), text).toEqual([]);
            if (chosen === undefined) continue;
            expect(passing, text).toContainEqual(chosen);
            expect(
              passing.filter((other) => outdoes(keysOf(other), keysOf(chosen))),
              text,
            ).toEqual([]);
            if (passing.length > 1) count();
          }
        }
      }),
    1000,
  ));
