// `wire` with the types of form libraries and of Hono's client.
import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { defineSchema, type Infer, type InferWire, type UploadedFile, wire } from '@paramcast/core';
import { FormApi } from '@tanstack/form-core';
import { Hono } from 'hono';
import { hc } from 'hono/client';
import { useForm } from 'react-hook-form';
import { a, is } from './same.js';

const SignUp = defineSchema({
  age: { type: 'integer', required: true },
  plan: { type: 'string', in: ['free', 'paid'], nullable: true },
  born: { type: 'date', from: 'birthday' },
  news: 'checkbox',
  photo: 'file',
  pets: [{ legs: 'integer' }],
});
is<{
  age: string;
  plan?: string;
  birthday?: string;
  news?: string | boolean;
  photo?: Blob | UploadedFile;
  pets?: { legs?: string }[];
}>()(a<InferWire<typeof SignUp>>());

const defaultValues: InferWire<typeof SignUp> = { age: '', plan: '', birthday: '', news: false, pets: [{ legs: '' }] };

const form = useForm({
  resolver: standardSchemaResolver(wire(SignUp)),
  defaultValues: { age: '', plan: '', birthday: '', news: false },
});
form.handleSubmit((value) => is<Infer<typeof SignUp>>()(value));
form.register('pets.0.legs');
// @ts-expect-error not an input key
form.register('born');

new FormApi({ defaultValues, validators: { onChange: wire(SignUp) } }).setFieldValue('age', '3');
// @ts-expect-error without `wire`, the input is not text
new FormApi({ defaultValues, validators: { onChange: SignUp } });

const List = defineSchema({ page: { type: 'integer', default: 1 }, active: 'boolean', ids: ['integer'] });
const app = new Hono().get('/', sValidator('query', wire(List)), (c) =>
  c.json(is<number>()(c.req.valid('query').page)),
);
const client = hc<typeof app>('/');
client.index.$get({ query: { page: '2', active: 'false', ids: ['1'] } });
// @ts-expect-error no such parameter
client.index.$get({ query: { pgae: '2' } });
