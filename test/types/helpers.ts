// What users build on top, and export with declarations.
import { castOrThrow, defineSchema, type Schema } from '@paramcast/core';
import { de } from '@paramcast/core/locales';
import { is } from './same.js';

export const locales = { de: { ...de, title: 'Titel' } };

export const parse = <Value>(schema: Schema<Value>, input: unknown): Value => castOrThrow(input, schema);
is<{ page?: number }>()(parse(defineSchema({ page: 'integer' }), {}));
const User = defineSchema(
  { userName: { type: 'string', required: true, as: 'name' }, home: { city: { type: 'string', required: true } } },
  { keyCase: 'snake' },
);
is<{ name: string; home?: { city: string } }>()(parse(User, {}));
is<{ name?: string; home?: { city?: string } }>()(parse(User.partial(), {}));
is<{ name: string }>()(parse(User.omit('home'), {}));
is<string>()(parse(User.with({ into: ({ name }) => name }), {}));
export const all: Schema[] = [User, User.partial()];

defineSchema({
  address: {
    city: 'string',
    // @ts-expect-error the option is blamed, and not the field beside it
    required: true,
  },
});
