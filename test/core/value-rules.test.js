import { cast, defineSchema, lazy, mapOf, ref } from '@paramcast/core';
import { describe, expect, test } from 'vitest';
import { check, fails } from '../support/casts.js';

describe('unique by fields', () => {
  const line = { sku: { type: 'string', as: 'code', into: () => 'same' }, price: 'decimal', n: 'integer' };

  test.for([
    [
      'sku',
      [
        { sku: 'a', n: 1 },
        { sku: 'a', n: 2 },
      ],
      false,
    ],
    ['sku', [{ sku: 'a' }, { sku: 'b' }, {}, {}], true],
    ['price', [{ price: '1.0' }, { price: '1.00' }], false],
    [['sku', 'n'], [{ sku: 'a', n: 1 }, { sku: 'a', n: 2 }, { sku: 'a' }], true],
    [['sku', 'n'], [{ n: 1 }, { n: 1 }], false],
  ])('unique: %j finds the duplicates in %j', ([unique, lines, ok]) => {
    for (const type of [[line], [lazy(() => line)]]) expect(cast({ lines }, { lines: { type, unique } }).ok).toBe(ok);
    expect(cast({ lines: { ...lines } }, { lines: { type: mapOf(line), unique } }).ok).toBe(ok);
  });
});

test('nullable: false under a condition', () => {
  const shape = {
    publish: 'boolean',
    folder: { type: 'integer', nullable: true, when: { if: 'publish', nullable: false } },
  };
  check('publish=1&folder=', shape, fails('folder:null'));
  check('publish=1', shape, { publish: true });
  check('folder=', shape, { folder: null });
});

describe('controls', () => {
  const Note = defineSchema(
    { text: 'string', tags: mapOf(['string']), extra: 'any', raw: { type: 'string', controls: 'allow' }, n: 'integer' },
    { controls: 'reject' },
  );

  test.for(['\0', '\x1b', '\x7f', '\x85', '\ud800'])('%j is refused wherever text is read', (mark) => {
    const sent = { text: `a${mark}`, tags: { [`k${mark}`]: [`a${mark}`] }, extra: [{ a: mark }], raw: mark };
    check(sent, Note, fails('text:controls', `tags.k${mark}.0:controls`, 'tags:controls', 'extra:controls'));
  });

  test('tab, line ends and emoji pass, and free text still keeps a blank', () => {
    for (const text of ['a\t\r\n😀', '']) check({ text }, Note, { text });
  });
});

test('under endOfDay, a bare date in a lower bound is the start of its day', () => {
  const until = { type: 'datetime', endOfDay: true, min: ref('from'), max: '2024-03-06' };
  for (const sent of ['2024-03-05T00:00Z', '2024-03-06'])
    expect(cast({ from: '2024-03-05', until: sent }, { from: 'date', until }).ok).toBe(true);
});
