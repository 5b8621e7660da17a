// Generated code reads usual input itself, and has guards that hand anything else to the interpreter. Each case here
// needs one of the guards in the code for objects, maps and lists.
import { cast, defineSchema, json, lazy, mapOf, oneOf, tupleOf, variants } from '@paramcast/core';
import { describe, expect, test } from 'vitest';
import { AS_JSON, check, fails, outcomeOf } from '../support/casts.js';
import { checkMember, LEAVES, passes } from '../support/positions.js';

/** Casts while `Object.prototype` has an extra key, after a first cast has generated the code. */
function whilePolluted(key, value, schema, input) {
  cast(input, schema);
  Object.prototype[key] = value;
  try {
    return cast(input, schema);
  } finally {
    delete Object.prototype[key];
  }
}

const NOT_OBJECTS = [5, true, 'text', [1, 2], new Date(0), new Set([1]), Object.setPrototypeOf(() => {}, null)];

describe.for([...LEAVES, ['of JSON text', json('integer')]])('a map %s', ([, leaf]) => {
  const map = mapOf(leaf);

  test('keeps __proto__ as a key, and never takes it as its prototype', () => {
    const sent = JSON.parse('{ "x": { "n": 1 }, "__proto__": { "n": 2 } }');
    const Inner = defineSchema({ a: mapOf({ n: leaf }) });
    for (const { a } of [cast({ a: sent }, Inner).value, cast({ inner: { a: sent } }, { inner: Inner }).value.inner]) {
      expect(Object.getPrototypeOf(a)).toBe(Object.prototype);
      expect(Object.entries(a)).toEqual(Object.entries(sent));
    }
  });

  test('skips inherited keys', () => checkMember(map, Object.assign(Object.create({ x: 1 }), { y: 2 }), { y: 2 }));

  test('refuses what is not an object', () => {
    for (const sent of NOT_OBJECTS) checkMember(map, sent, fails('a:type'));
    checkMember(map, null, undefined);
    checkMember([map], [null], fails('a.0:null'));
  });

  test('drops a key that is undefined or blank', () => {
    checkMember(map, { x: undefined, y: 1 }, { y: 1 });
    checkMember(map, { x: '', y: 1 }, { y: 1 });
    checkMember(mapOf({ type: leaf, default: 7 }), { x: undefined, y: 1 }, { y: 1 });
  });

  test('has at most limits.keys keys', () => {
    checkMember(map, { x: 1, y: 2 }, { x: 1, y: 2 }, { limits: { keys: 2 } });
    checkMember(map, { x: 1, y: 2, z: 3 }, fails('a:limit'), { limits: { keys: 2 } });
  });

  test('casts and validates its keys', () => {
    checkMember(mapOf(leaf, { keys: { type: 'string', lowercase: true } }), { X: 1 }, { x: 1 });
    checkMember(mapOf(leaf, { keys: { type: 'string', maxLength: 1 } }), { xy: 1 }, fails('a.xy:maxLength'));
  });
});

describe.for(LEAVES)('a list %s', ([, leaf]) => {
  test('drops holes and blanks, and keeps the sent index in errors', () => {
    checkMember([leaf], [1, undefined, '', 2], [1, 2]);
    checkMember([{ type: leaf, default: 7 }], [1, undefined], [1]);
    checkMember([leaf], [1, undefined, '', 'x'], fails('a.3:type'));
  });

  test('has at most limits.items items', () => {
    for (const list of [[leaf], { type: [leaf], separator: '|' }]) {
      checkMember(list, [1, 2], [1, 2], { limits: { items: 2 } });
      checkMember(list, [1, 2, 3], fails('a:limit'), { limits: { items: 2 } });
    }
  });

  test('splits the text in its only item', () => {
    checkMember([leaf], ['1,2'], [1, 2]);
    checkMember(
      { type: [{ type: 'string', ...(leaf !== 'integer' && { func: passes }) }], separator: '|' },
      ['x|y', 'z'],
      ['x', 'y', 'z'],
    );
  });

  test('of strings is empty if its only item is blank', () => {
    checkMember([{ type: 'string', nullable: true, ...(leaf !== 'integer' && { func: passes }) }], [''], []);
  });

  test('reads a sparse array that starts with a hole', () => {
    checkMember([leaf], Object.assign([], { 99999: 1 }), [1]);
  });

  test('as a tuple counts the pieces of a text that it splits', () =>
    checkMember({ type: tupleOf('string'), separator: '|' }, ['x|y'], fails('a:type')));

  test('as a tuple takes only a list of its own length', () => {
    const pair = tupleOf(leaf, leaf);
    checkMember(pair, [1, 2, 3], fails('a:type'));
    checkMember(tupleOf('string', 'string'), 'xy', fails('a:type'));
    checkMember(pair, { 0: 1, 1: 2, length: 2 }, fails('a:type'));
    checkMember(pair, [1, 2], fails('a:limit'), { limits: { items: 1 } });
  });
});

describe.for(LEAVES)('an object %s', ([, leaf]) => {
  const OBJECTS = [{ n: leaf }, defineSchema({ n: leaf }, { unknown: 'reject' }), { n: leaf, toString: 'string' }];

  test('refuses what is not an object', () => {
    for (const object of [...OBJECTS, variants('kind', { one: { n: leaf } })]) {
      for (const sent of NOT_OBJECTS) checkMember(object, sent, fails('a:type'));
      checkMember(object, null, undefined);
      checkMember([object], [null], fails('a.0:null'));
    }
  });

  test('skips keys that it inherits', () => {
    for (const object of OBJECTS) checkMember(object, Object.create({ n: 1 }), {});
    const Tagged = variants('kind', { one: defineSchema({ n: leaf }, { unknown: 'reject' }) });
    checkMember(Tagged, Object.create({ kind: 'one' }), fails('a.kind:required'));
    check(Object.create({ n: 1 }), { n: leaf }, {}, AS_JSON);
  });

  test('skips keys that were added to Object.prototype', () => {
    for (const object of OBJECTS) {
      expect(whilePolluted('n', 1, defineSchema({ a: object }), { a: {} })).toEqual({ ok: true, value: { a: {} } });
    }
    const Tagged = defineSchema({ a: variants('kind', { one: { n: leaf } }) });
    expect(outcomeOf(whilePolluted('kind', 'one', Tagged, { a: {} }))).toEqual(fails('a.kind:required'));
  });

  test('at the root has at most limits.keys keys, declared or not', () => {
    const Schema = defineSchema({ n: leaf }, { limits: { keys: 2 } });
    for (const options of [undefined, AS_JSON]) {
      check({ n: 1, x: 1 }, Schema, { n: 1 }, options);
      check({ n: 1, x: 1, y: 1 }, Schema, fails(':limit'), options);
    }
  });

  test('at the root can be a Map, also as a JSON body', () => {
    check(new Map([['n', 1]]), { n: leaf }, { n: 1 }, AS_JSON);
    check(Object.assign(Object.create(null), { n: 1 }), { n: leaf }, { n: 1 }, AS_JSON);
  });

  test('refuses two spellings of one key that disagree', () => {
    const object = defineSchema({ perPage: leaf }, { keyCase: 'any' });
    expect(cast({ a: { perPage: 1, per_page: 2 } }, { a: object }).errors).toMatchObject([{ code: 'repeated' }]);
  });

  test('nests no deeper than limits.depth', () => {
    const Tree = defineSchema({ n: leaf, kid: lazy(() => Tree) }, { limits: { depth: 3 } });
    check({ kid: { kid: { n: 1 } } }, Tree, { kid: { kid: { n: 1 } } });
    check({ kid: { kid: { kid: {} } } }, Tree, fails('kid.kid.kid:limit'));
  });
});

test('a JSON body has at most 100,000 keys by default, declared or not', () => {
  const body = { ...Array(100_000).fill(1) };
  check(body, { n: 'integer' }, {}, AS_JSON);
  check({ ...body, n: 1 }, { n: 'integer' }, fails(':limit'), AS_JSON);
});

describe('a nested oneOf', () => {
  const union = oneOf('integer', { n: 'integer' }, ['boolean']);

  test.for([
    ['a single value', '1', 1],
    ['an object', { n: '1' }, { n: 1 }],
    ['a Map', new Map([['n', '1']]), { n: 1 }],
    ['a list', ['true'], [true]],
    ['null', null, undefined],
    ['a blank', ' ', undefined],
    ['text that no alternative takes', 'x', fails('a:oneOf')],
    ['a Date', new Date(0), fails('a:oneOf')],
  ])('picks the alternative for %s, if there is one', ([, sent, expected]) => checkMember(union, sent, expected));

  test('tries a value as its own type first', () => {
    for (const sent of ['x', 1, true]) checkMember(oneOf('string', 'boolean', 'integer'), sent, sent);
    checkMember(oneOf('boolean', 'integer'), 1, 1);
    checkMember(oneOf('integer', 'number', 'any'), 1.5, 1.5);
  });

  test('goes on to the next alternative when the first cannot cast', () => {
    checkMember(oneOf('integer', 'boolean'), 'yes', true);
    checkMember(oneOf('uuid', 'string'), 'x', 'x');
  });

  test('picks an object by its required keys, and by their choices', () => {
    const tagged = (kind) => ({ kind: { type: 'string', required: true, in: [kind] }, [kind]: 'integer' });
    checkMember(oneOf(tagged('x'), tagged('y')), { kind: 'y', x: 1, y: 2 }, { kind: 'y', y: 2 });
    checkMember(oneOf({ x: 'integer' }, { y: 'integer' }), { y: 2 }, { y: 2 });
  });

  test('sees null and blank text as absent, even if an alternative would take text', () => {
    for (const sent of ['', ' ', '\u3000']) checkMember(oneOf('integer', ['string']), sent, undefined);
    for (const sent of ['', ' ']) checkMember(oneOf({ type: 'boolean', truthy: [sent] }, ['integer']), sent, undefined);
    checkMember({ type: oneOf('string', ['integer']), nullable: true }, 'null', null);
    for (const sent of ['', ' '])
      checkMember({ type: oneOf('any', ['integer']), required: true }, sent, fails('a:required'));
  });
});
