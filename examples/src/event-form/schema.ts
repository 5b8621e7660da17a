import { defineSchema, type Infer, ref } from '@paramcast/core';

export const EventForm = defineSchema(
  {
    title: { type: 'string', label: 'The title', trim: true, minLength: 3, maxLength: 80, required: true },
    about: { type: 'string', label: 'The description', normalize: true, maxLength: 2000 },
    kind: { type: 'string', in: ['talk', 'concert', 'market'], default: 'concert' },
    topics: { type: ['string'], each: { in: ['art', 'food', 'music'] } },
    isPublic: 'checkbox',
    starts: { type: 'datetime', label: 'the start' },
    deadline: { type: 'date', label: 'The deadline', max: ref('starts') },
    venue: {
      city: { type: 'string', label: 'The city', required: true },
      zip: { type: 'string', label: 'The postcode', format: /^\d{5}$/ },
    },
    tickets: {
      type: [
        {
          name: { type: 'string', label: 'The name', required: true },
          price: { type: 'decimal', label: 'The price', min: 0, scale: 2, required: true },
        },
      ],
      label: 'The tickets',
      unique: 'name',
      maxItems: 20,
    },
    poster: { type: 'file', accept: 'image/*, .txt', maxSize: 1_000_000 },
  },
  // With `allBlank`, the venue and the extra row can be left empty.
  { timeZone: 'Europe/Berlin', unknown: 'reject', allBlank: 'absent' },
);

export type Event = Infer<typeof EventForm>;
