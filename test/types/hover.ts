import { defineSchema, type Infer } from '@paramcast/core';

const List = defineSchema({
  page: { type: 'integer', default: 1 },
  sort: { type: 'string', in: ['a', 'b'] },
  rows: [{ at: { type: 'date', nullable: true } }],
});

export declare const hovered: Infer<typeof List>;
