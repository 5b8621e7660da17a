// What an editor shows while a schema is being written. TypeScript 7 has no language service that a test can call.
import typescript5 from 'typescript';
import typescript6 from 'typescript6';
import { describe, expect, test } from 'vitest';
import { editorOf } from '../support/editor.js';

/** Where a shape's fields can be written. */
const SHAPES = [
  'defineSchema({ … })',
  'defineSchema({ inner: { … } })',
  'defineSchema({ rows: [{ … }] })',
  'defineSchema({ rows: { type: [{ … }], maxItems: 3 } })',
  "defineSchema({ q: 'string' }).extend({ … })",
  'defineField({ … })',
  'mapOf({ … })',
  "oneOf('string', { … })",
  "variants('kind', { one: { … } })",
  'cast({}, { … })',
  'castOrThrow({}, { … })',
  "castQuery('', { … })",
  'castParams({ query: { … } })',
  'castParams({ body: { … } }, () => {})',
  'castHook({ query: { … } })',
  "castRequest(new Request(''), { query: { … } })",
];

/** Where one field can be. */
const FIELDS = [
  ...SHAPES.map((place) => place.replace('…', "first: 'string', a: …")),
  'defineSchema({ a: […] })',
  'defineSchema({ a: { type: […] } })',
  "defineSchema({ a: …, b: { type: 'integer', func: (n) => n > 0 } })",
  'defineField(…)',
  'defineField([…])',
  'mapOf(…)',
  "mapOf('string', { keys: … })",
  'json(…)',
  'oneOf(…)',
  "oneOf('string', 'date', …)",
  "tupleOf('string', …)",
  'cast([], […])',
];

const NEVER_OFFERED = ['charAt', 'Array', 'noSuchType', 'noSuchOption', 'noSuchField'];

const IN_A_FIELD = [
  ["'¦'", ['integer', 'datetime']],
  ["'in¦'", ['integer']],
  ["{ type: '¦' }", ['integer', 'uuid']],
  ["{ type: 'in¦', required: true }", ['integer']],
  ["{ type: 'integer', ¦ }", ['min', 'default'], ['minLength']],
  ["{ type: 'integer', m¦ }", ['min', 'max'], ['minLength']],
  ["{ type: 'string', required: true, maxL¦ }", ['maxLength'], ['min']],
  ["{ type: 'integer', func: (n) => n > 0, m¦ }", ['min']],
  ["{ type: ['string'], m¦ }", ['maxItems'], ['min']],
  ["{ type: { city: 'string' }, r¦ }", ['required']],
  ["{ type: ['integer'], each: { m¦ } }", ['min']],
  ["{ type: 'integer', when: { only: 'x', r¦ } }", ['required']],
  ["{ type: 'string', format: '¦' }", ['slug']],
];

const IN_A_SHAPE = [
  ["ship: 'boolean', to: { type: 'string', when: { if: '¦' } }", ['ship']],
  ["ship: 'boolean', to: { type: 'string', when: { unless: 'sh¦', required: true } }", ['ship']],
  ["ship: 'boolean', to: { type: 'string', when: [{ ifAny: ['s¦'] }] }", ['ship']],
  ["ship: { type: 'boolean' }, to: { type: 'string', when: { if: { s¦ } } }", ['ship']],
  ["low: { type: 'integer', min: 0 }, high: { type: 'integer', func: (n, data) => n > data.¦ }", ['low']],
];

/** Ways to a value of a shape. */
const VALUES = [
  'castOrThrow({}, defineSchema({ … })).$',
  'castOrThrow({}, { … }).$',
  'cast({}, defineSchema({ inner: { … } })).value?.inner?.$',
  "castOrThrow({}, defineSchema({ q: 'string' }).extend({ … })).$",
  "castOrThrow({}, defineSchema({ … }).extend({ q: 'string' }).omit('q')).$",
  'castOrThrow({}, defineSchema({ … }).partial()).$',
  'castOrThrow({}, defineField([{ … }]))![0]!.$',
  'castOrThrow({}, mapOf({ … })).key!.$',
  "castOrThrow({}, tupleOf('string', { … }))![1].$",
  'castOrThrow({}, oneOf({ … })).$',
  "castOrThrow({}, variants('kind', { one: { … } })).$",
  'castParams({ query: { … } }, (req) => req.query.$)',
  "(await castRequest(new Request(''), { query: { … } })).value?.query.$",
];

const DOCUMENTED = `
  /** Counted from one. */
  page: { type: 'integer', default: 1 },
  /** A reusable field. */
  size: defineField({ type: 'integer', min: 1 }),
  /** Free text. */
  note: 'string',
  renamed: { type: 'string', as: 'other' },
`;

describe.for([typescript5, typescript6].map((ts) => [ts.versionMajorMinor, ts]))('TypeScript %s', ([, ts]) => {
  const { offers, hover, definitions } = editorOf(ts);

  function faultsAt(place, [written, wanted, unwanted = []]) {
    const names = offers(place.replace('…', written));
    const missing = wanted.filter((name) => !names.includes(name));
    const stray = [...unwanted, ...NEVER_OFFERED].filter((name) => names.includes(name));
    return missing.length + stray.length > 0 ? `${written} lacks [${missing}] and offers [${stray}]` : [];
  }

  test.for(FIELDS)('offers types and options in %s', (place) => {
    expect(IN_A_FIELD.flatMap((sample) => faultsAt(place, sample))).toEqual([]);
  });

  test.for(SHAPES)('offers siblings in %s', (place) => {
    expect(IN_A_SHAPE.flatMap((sample) => faultsAt(place, sample))).toEqual([]);
  });

  test.for(VALUES)('leads from %s to the field and its comment', (place) => {
    const comments = { page: 'Counted from one.', size: 'A reusable field.', note: 'Free text.' };
    for (const [name, comment] of Object.entries(comments)) {
      const source = place.replace('…', DOCUMENTED).replace('$', `¦${name}`);
      expect([definitions(source).map((text) => text.split(':')[0]), hover(source)]).toEqual([[name], comment]);
    }
  });

  test('explains an option under the cursor', () => {
    expect(hover("defineSchema({ a: { type: 'integer', m¦in: 1 } })")).toMatch(/smallest/);
  });
});
