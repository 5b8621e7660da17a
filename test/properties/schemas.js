// Arbitrary schemas. Each field comes with an arbitrary of inputs that mostly suit it.

import { inspect } from 'node:util';
import {
  defineRule,
  defineSchema,
  defineType,
  invalid,
  json,
  lazy,
  mapOf,
  oneOf,
  ref,
  toJsonSchema,
  tupleOf,
  variants,
} from '@paramcast/core';
import fc from 'fast-check';
import { SPEC } from './logged.js';

const pick = fc.constantFrom;
const mostly = (usual, rare, weight = 12) => fc.oneof({ arbitrary: usual, weight }, rare);

const instants = fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
const iso = instants.map((date) => date.toISOString());
const dates = fc.oneof(
  iso,
  iso.map((text) => text.slice(0, 10)),
  instants,
  pick('5 March 2024', '2024-03-31 02:30', '2024-02-30'),
);
// Past 1e21, Ajv's multipleOf is wrong.
const numbers = fc.oneof(
  fc.integer({ min: -2, max: 12 }),
  fc.nat(12).map(String),
  fc.double({ min: -1e21, max: 1e21 }).map(String),
  pick(1.5, -0, '1.50', '007', '1,5', '1e21', ' 4'),
);
const words = fc.oneof(
  pick('a', 'b', ' A ', 'a,b', 'a|b', 'null', '😀', 'a&b=c', '%41+', 'a\0'),
  fc.string({ unit: 'grapheme', maxLength: 5 }),
);
const flags = pick(true, false, 'true', 'false', 'on', '0', 1);
const stray = pick(
  ...[null, '', ' ', 'x', 'null', 0, true, [], [''], ['1', '1'], ['1', '2'], {}, { 0: '1' }, new Date(0)],
  ...[{ length: '1' }, { constructor: '' }, [{ length: 1 }], [1, 2]],
);

const bounds = {
  min: pick(0, 1),
  lessThan: pick(10),
  multipleOf: pick(2, 0.5),
  notIn: pick([4]),
  anyOf: pick([{ max: 2 }, { min: 6 }]),
};
const dateOptions = {
  timeZone: pick('Europe/Berlin'),
  dateFormat: pick('dd/MM/yyyy', 'yyyy-dd-MM'),
  min: pick('1970-01-01'),
};
const textOptions = {
  trim: pick(true),
  lowercase: pick(true),
  uppercase: pick(true),
  normalize: pick(true),
  minLength: pick(2),
  maxLength: pick(3),
  lengthIn: pick('graphemes', 'bytes'),
  in: pick(['a', 'b']),
  format: pick(/^\S+$/, 'ascii'),
  blank: pick('keep', 'absent', 'reject'),
  controls: pick('reject'),
};

// The type, its inputs, its own options, and a default.
const SCALARS = [
  ['string', words, textOptions, 'a'],
  ['integer', numbers, bounds, 2],
  ['number', numbers, { ...bounds, numberLocale: pick('de-DE'), scale: pick(1) }, 2],
  ['decimal', numbers, bounds, '2.0'],
  ['bigint', numbers, bounds, 2],
  ['boolean', flags, { truthy: pick(['', 'on']), acceptance: pick(true) }, true],
  ['date', dates, dateOptions, '2024-03-03'],
  ['naiveDate', dates, dateOptions, '2024-03-03'],
  ['datetime', dates, { ...dateOptions, endOfDay: pick(true), offset: pick('required') }, '2024-03-03'],
  ['naiveDatetime', pick('2024-03-05T09:30', '2024-03-05 09:30:00.250'), {}, '2024-03-03'],
  ['time', pick('9:30', '09:30:15.250', '9:30 pm'), { max: pick('12:00') }, '09:30'],
  ['month', pick('2024-03', ' 1999-12', '2024-13'), { min: pick('2000-01') }, '2024-03'],
  ['week', pick('2024-W10', '2020-W53', '2021-W53'), { max: pick('2024-W01') }, '2020-W01'],
  ['duration', pick('PT5M', 'P1Y2W', 'PT0,5S', 'PT0.0000001S', 'PT'), { notIn: pick(['PT5M']) }, 'P1D'],
  ['uuid', fc.uuid(), {}, '123e4567-e89b-12d3-a456-426614174000'],
  ['email', fc.oneof(fc.emailAddress(), pick('é@Example.com')), {}, 'a@example.com'],
  ['url', fc.webUrl(), {}, 'https://example.com'],
];

/** Few options at a time, or hardly any input would pass. */
const few = (options, most = 2) =>
  fc
    .tuple(
      fc.shuffledSubarray(Object.keys(options), { maxLength: Math.min(most, Object.keys(options).length) }),
      fc.record(options),
    )
    .map(([names, all]) => Object.fromEntries(names.map((name) => [name, all[name]])));

const COMMON = { required: pick(true), nullable: pick(true), label: pick('Label'), message: pick('{label} {value}') };

/** Passes about two values in three, by nothing but what they hold. */
const isLucky = (value) => inspect(value, { depth: 1 }).replace('[Object: null prototype] ', '').length % 3 !== 0;

const lucky = defineRule({ code: 'lucky', test: (value, _, data) => isLucky([value, Object.keys(data)]) });

const FUNCS = pick(
  (value) => value !== 2,
  (value) => isLucky(value) || '{label} is unlucky',
  (_, data, ctx) => isLucky([Object.keys(data), ctx.path]) || invalid({ code: 'odd', path: ['x'] }),
  [(value) => isLucky(value), lucky(1)],
);

const CALLBACKS = {
  func: FUNCS,
  into: pick(
    (value) => (value === 6 ? invalid() : [value]),
    (value, data, ctx) => (isLucky(value) ? [Object.keys(data), ctx.path] : undefined),
    (value) => (isLucky(value) ? value : invalid('no')),
  ),
  castFunc: pick(
    (value) => value,
    (value, params, ctx) => (isLucky([params.a, ctx.path]) ? value : JSON.parse('{')),
  ),
  required: pick((_, data) => 'b' in data),
  not: fc.oneof(pick({ absent: true }), fc.record({ func: FUNCS }, { noNullPrototype: true })),
  anyOf: pick([{ absent: true }, { func: (value) => isLucky(value) }]),
};

const ITEM_RULES = fc.oneof(
  pick({ required: true }, { absent: true }, { when: { only: 'create', absent: true } }, { not: { absent: true } }),
  fc.record({ func: FUNCS }, { noNullPrototype: true }),
);
const OVER_ITEMS = {
  each: ITEM_RULES,
  some: ITEM_RULES,
  none: ITEM_RULES,
  at: ITEM_RULES.map((rules) => ({ 1: rules })),
};

const KEYS = ['a', 'b', 'perPage', 'hub.mode', 'constructor', 'length', `it's "x"`];
const ACROSS = {
  when: pick({ if: 'a', required: true }, { unless: 'a', absent: true }, { if: 'a', nullable: false }),
  equals: pick(ref('a')),
  aliases: pick(['extra']),
};

const AWKWARD_MEMBERS = {
  when: pick(
    { ifAny: ['a', (data) => 'b' in data], func: (value) => isLucky(value), message: 'when' },
    [
      { except: 'create', required: true },
      { if: { a: null }, absent: true },
    ],
    { each: { func: (value) => isLucky(value) } },
    { if: '../a', required: true },
  ),
  min: pick(ref('a'), (data) => Object.keys(data).length),
  func: pick(lucky(ref('a'))),
  confirmation: pick(true, 'b'),
  as: pick('renamed'),
  equals: pick(ref('../a')),
  from: pick([], [], 'b', ['b', 'a'], ['a', 0]),
};

const even = defineType({ name: 'even', cast: (value) => (isLucky(value) ? String(value) : undefined) });

const SCHEMA_OPTIONS = {
  unknown: pick('reject', 'keep'),
  keyCase: pick('snake', 'any'),
  controls: pick('reject'),
  trim: pick(true),
  emptyValues: pick(['x'], ['null', 0], ['a', 'true']),
  coerce: pick(false),
};

const AWKWARD_OPTIONS = {
  func: pick(
    (data) => isLucky(Object.keys(data)),
    (_, ctx) => isLucky(ctx.path),
  ),
  into: pick((value) => (isLucky(value) ? Object.keys(value) : invalid())),
  message: pick('Something is wrong'),
  blank: pick('absent', 'reject'),
  allBlank: pick('absent'),
  expandKeys: pick(false),
  limits: pick({ items: 2 }, { keys: 3 }, { depth: 2 }, { errors: 2 }),
};

/** Some options clash, and a schema that is refused where it is defined is of no use here. */
function attempt(make) {
  try {
    const schema = make();
    // A lazy field is vetted only when it is first used.
    toJsonSchema(schema);
    return schema;
  } catch (error) {
    if (error.name !== 'SchemaError') throw error;
    return undefined;
  }
}

function attemptPart(make) {
  let part;
  return attempt(() => defineSchema({ field: (part = make()).field })) && part;
}

// The names in a `unique` over lazy items are vetted only once there are items.
const namesLazyFields = ({ type, unique = true }) => unique !== true && type[0]?.[SPEC]?.typeSpec.kind === 'lazy';

const isDefinable = ({ field }) => !namesLazyFields(field) && attempt(() => defineSchema({ field })) !== undefined;

const looksOut = (schema) =>
  Object.values(schema.fields).some(({ when, equals }) => JSON.stringify([when, equals]).includes('../'));

/** A schema in short, for the report of a failure. */
export function outline(schema) {
  const seen = [];
  return JSON.stringify(schema, (_, item) => {
    const { typeSpec, isJson } = item?.[SPEC] ?? {};
    if (typeSpec && seen.includes(item)) return `definition ${seen.indexOf(item) + 1}`;
    if (typeSpec) return { definition: seen.push(item), ...typeSpec, get: typeSpec.get?.(), json: isJson || undefined };
    return typeof item === 'function' || item instanceof RegExp ? String(item) : item;
  });
}

const many = (length, make) => Array.from({ length }, (_, at) => make(at));

/** Schemas that hold themselves, around a field and inputs for it. */
function recursive({ field, inputs }, way) {
  const self = lazy(() => schema);
  const [schema, around] = {
    tree: () => [
      defineSchema({ a: field, kids: [self] }),
      (kid) => fc.record({ a: inputs, kids: fc.array(kid, { maxLength: 2 }) }),
    ],
    variants: () => [
      variants('kind', { leaf: { a: field }, not: { child: self } }),
      (child) => fc.record({ kind: pick('leaf', 'not', 'not'), a: inputs, child }),
    ],
    oneOf: () => [
      oneOf(
        { a: { type: field, required: true } },
        { op: { type: 'string', in: ['and'], required: true }, all: [self] },
      ),
      (kid) =>
        fc.oneof(
          fc.record({ a: inputs }),
          fc.record({ op: pick('and', 'and', 'or'), all: fc.array(kid, { maxLength: 2 }) }),
        ),
    ],
    data: () => [
      oneOf(field, [self], mapOf(self)),
      (kid) => fc.oneof(inputs, fc.array(kid, { maxLength: 2 }), fc.dictionary(pick('x', 'length'), kid)),
    ],
  }[way]();
  return { field: schema, inputs: around(around(around(pick(undefined)))) };
}

/** One schema in several places, under different settings. */
function shared({ field, inputs }, options) {
  const schema = attempt(() => defineSchema({ a: field, b: [field], perPage: defineSchema({ a: field }, options) }));
  return {
    field: schema,
    inputs: fc.record({ a: inputs, b: fc.array(inputs, { maxLength: 2 }), perPage: fc.record({ a: inputs }) }),
  };
}

/** More fields or branches than one generated function takes. */
function wide({ field, inputs }, count, isTagged) {
  const fields = (make) => Object.fromEntries(many(count, (at) => [`f${at}`, make(at)]));
  const last = `f${count - 1}`;
  return isTagged
    ? {
        field: variants(
          'kind',
          fields(() => ({ a: field })),
        ),
        inputs: fc.record({ kind: pick('f0', last, 'none'), a: inputs }),
      }
    : {
        field: fields((at) => (at % 20 ? 'integer' : field)),
        inputs: fc.record({ f0: inputs, f1: numbers, [last]: numbers }),
      };
}

/**
 * `everything` adds what no query string can be written back for: callbacks, unions that overlap and low limits.
 * Without `callbacks`, large parts of a schema get pure readers. `fallbacks` puts one on most single values.
 */
export function schemas({ everything, callbacks = everything, fallbacks = false }) {
  const common = callbacks
    ? fc.tuple(few(COMMON), mostly(pick({}), few(CALLBACKS), 2)).map((parts) => Object.assign({}, ...parts))
    : few(COMMON);
  const withOptions = (described, own = {}) =>
    fc
      .tuple(described, few(own, 3), common)
      .map(([{ field, inputs }, ...options]) => ({
        field: Object.assign({ type: field }, ...options),
        inputs: mostly(inputs, stray),
      }))
      .filter(isDefinable);

  const scalar = fc.oneof(
    ...SCALARS.map(([field, inputs, options, standIn]) =>
      withOptions(
        mostly(
          pick({ field: fallbacks ? { type: field, fallback: standIn } : field, inputs }),
          pick({ field, inputs }),
          2,
        ),
        {
          ...options,
          default: pick(standIn),
          fallback: pick(standIn),
          repeated: pick('last'),
        },
      ),
    ),
    pick({ field: 'checkbox', inputs: flags }),
    ...(everything ? [withOptions(pick({ field: even, inputs: numbers }, { field: 'any', inputs: stray }))] : []),
  );

  const usualAcross = mostly(pick({}), few(ACROSS), 8);
  const across = callbacks ? mostly(usualAcross, few(AWKWARD_MEMBERS), 2) : everything ? pick({}) : usualAcross;
  const overItems = callbacks ? OVER_ITEMS : {};
  const { func, into, ...awkwardSettings } = AWKWARD_OPTIONS;

  const objectOf = (field) =>
    fc
      .tuple(
        fc.uniqueArray(fc.tuple(pick(...KEYS), field, across), {
          minLength: 1,
          maxLength: 4,
          selector: ([key]) => key,
        }),
        few(SCHEMA_OPTIONS),
        everything ? few(callbacks ? AWKWARD_OPTIONS : awkwardSettings, callbacks ? 2 : 1) : pick({}),
        mostly(pick(false), pick(true)),
      )
      .map(([members, options, awkward, isPartial]) => {
        const shape = Object.fromEntries(members.map(([key, { field }, across]) => [key, { type: field, ...across }]));
        const schema = attempt(() => defineSchema(shape, { ...options, ...awkward }));
        const inputs = members.map(([key, { inputs }]) => [
          key === 'perPage' && options.keyCase ? 'per_page' : key,
          mostly(inputs, pick(undefined), 6),
        ]);
        const records = fc.record({ ...Object.fromEntries(inputs), extra: mostly(pick(undefined), words) });
        return { field: isPartial && schema ? attempt(() => schema.partial()) : schema, inputs: records };
      })
      .filter(({ field }) => field);

  const alike = (inner) =>
    fc.oneof(
      fc.array(objectOf(inner), { minLength: 2, maxLength: 3 }),
      fc.tuple(
        objectOf(inner),
        inner.map(({ field, inputs }) => ({ field: mapOf(field), inputs: fc.dictionary(pick('a', 'x'), inputs) })),
      ),
      fc.array(
        inner.map(({ field, inputs }) => ({ field: [field], inputs: fc.array(inputs, { maxLength: 2 }) })),
        { minLength: 2, maxLength: 3 },
      ),
    );

  const graphs = (inner) =>
    [
      alike(inner).map((all) => ({
        field: oneOf(...all.map(({ field }) => field)),
        inputs: fc.oneof(...all.map(({ inputs }) => inputs)),
      })),
      fc.tuple(inner, pick('tree', 'variants', 'oneOf', 'data')).map((parts) => attemptPart(() => recursive(...parts))),
      fc.tuple(objectOf(inner), few(SCHEMA_OPTIONS)).map((parts) => shared(...parts)),
      fc.tuple(scalar, pick(18, 45, 105), fc.boolean()).map((parts) => wide(...parts)),
    ].map((described) => described.filter((one) => one?.field && isDefinable(one)));

  const composites = (inner) => [
    withOptions(objectOf(inner)),
    withOptions(
      inner.map(({ field, inputs }) => ({ field: [field], inputs: fc.array(inputs, { maxLength: 3 }) })),
      {
        maxItems: pick(2),
        unique: pick(true, 'a', ['a', 'b']),
        separator: pick('|', false),
        default: pick([]),
        ...(everything && { fallback: pick([]) }),
        ...overItems,
      },
    ),
    withOptions(
      fc
        .tuple(
          inner,
          everything
            ? pick(undefined, undefined, 'integer', {
                type: 'string',
                ...(callbacks ? { func: (key) => key !== 'x' } : { notIn: ['x'] }),
              })
            : pick(undefined),
        )
        .map(([{ field, inputs }, keys]) => ({
          field: mapOf(field, { keys }),
          inputs: fc.dictionary(pick('x', 'y.z', '7', '07', '1', 'length', 'constructor'), inputs),
        })),
      { maxItems: pick(2), unique: pick(true), ...overItems },
    ),
    withOptions(
      fc
        .tuple(inner, inner)
        .map((two) => ({ field: tupleOf(two[0].field, two[1].field), inputs: fc.tuple(two[0].inputs, two[1].inputs) })),
    ),
    withOptions(
      fc
        .tuple(...(everything ? [inner, inner] : [scalar, objectOf(inner)]))
        .map((two) => ({ field: oneOf(two[0].field, two[1].field), inputs: fc.oneof(two[0].inputs, two[1].inputs) })),
    ),
    withOptions(
      objectOf(inner).map(({ field, inputs }) => ({
        field: variants('kind', { one: field, other: { n: 'integer' } }),
        inputs: fc.tuple(inputs, pick('one', 'one', 'other')).map(([record, kind]) => ({ ...record, kind })),
      })),
    ),
    withOptions(
      fc.tuple(objectOf(inner), pick({}, { default: 2 }, { fallback: 1 })).map(([{ field, inputs }, options]) => ({
        field: variants('kind', { 1: field, 2: { n: 'integer' } }, { tag: { type: 'integer', ...options } }),
        inputs: fc.tuple(inputs, pick(1, 1, '1', 2, 3, undefined)).map(([record, kind]) => ({ ...record, kind })),
      })),
    ),
    ...(everything ? graphs(inner) : []),
    // Under `lazy`, a fallback that looks at siblings is refused only on first use.
    inner
      .filter(({ field }) => !outline(field).includes('fallback'))
      .map(({ field, inputs }) => ({ field: lazy(() => field), inputs })),
    objectOf(inner).map(({ field, inputs }) => ({
      field: json(field),
      inputs: inputs.map((input) => JSON.stringify(input)),
    })),
  ];

  const field = (depth) => {
    if (depth === 0) return scalar;
    const inner = field(depth - 1);
    return fc.oneof({ arbitrary: scalar, weight: 6 }, ...composites(inner));
  };

  // An object with a `../` in it is of no use until it is inside another.
  return objectOf(field(2))
    .filter(({ field }) => !looksOut(field))
    .chain(({ field: schema, inputs }) =>
      fc.record({
        schema: pick(Object.assign(schema, { [fc.toStringMethod]: () => outline(schema) })),
        inputs: fc.array(inputs, { minLength: 5, maxLength: 5 }),
      }),
    );
}
