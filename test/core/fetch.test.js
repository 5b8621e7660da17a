// test/servers/requests.test.js has what `castRequest` shares with the adapters.
import { defineField, defineSchema, SchemaError } from '@paramcast/core';
import { castRequest } from '@paramcast/core/fetch';
import { expect, test } from 'vitest';

const body = defineSchema({ n: 'integer', meta: { a: 'integer' }, photo: 'file' });

const post = (sent, headers) =>
  new Request('https://example.com/', { method: 'POST', body: sent, headers, duplex: 'half' });
const typed = (type, sent) => post(sent, { 'content-type': type });

async function answerTo(request, options, parts = { body }) {
  const { ok, value, errors, response } = await castRequest(request, parts, options);
  if (ok) return value.body;
  expect((await response.json()).errors).toEqual(errors);
  return [response.status, ...errors.map(({ path, code }) => `${path.join('.')}:${code}`)];
}

test.for([
  ['application/json', '\ufeff{"n":"1"}', { n: 1 }],
  ['application/json', '{', [400, ':type']],
  ['application/json', '"{}"', [400, ':type']],
  ['application/x-www-form-urlencoded', '\ufeffn=1', { n: 1 }],
  ['multipart/form-data; boundary=x', '--x\r\nbroken', [400, ':type']],
  ['multipart/form-data', 'n=1', [400, ':type']],
])('reads or refuses a %s body of %j', async ([type, sent, expected]) => {
  expect(await answerTo(typed(type, sent))).toEqual(expected);
});

test('a body that is one JSON string is that string', async () => {
  expect(await answerTo(typed('application/json', '"a"'), {}, { body: defineField('string') })).toBe('a');
});

test('multipart has files and JSON parts', async () => {
  const form = new FormData();
  form.append('meta', new Blob(['{"a":1}'], { type: 'application/json' }));
  form.append('photo', new Blob(['abc']), '../a.png');
  expect(await answerTo(post(form))).toMatchObject({ meta: { a: 1 }, photo: { name: 'a.png', size: 3 } });
});

test('reading stops at bodyLimit, whatever content-length says', async () => {
  let pulls = 0;
  const endless = new ReadableStream({
    pull(stream) {
      pulls++;
      stream.enqueue(new Uint8Array(10));
    },
  });
  const headers = { 'content-type': 'application/json', 'content-length': '2' };
  expect(await answerTo(post(endless, headers), { bodyLimit: 100, status: 422 })).toEqual([413, ':limit']);
  expect(pulls).toBeLessThan(14);
  expect(await answerTo(post('{"n":1}', { ...headers, 'content-length': '999' }), { bodyLimit: 7 })).toEqual({ n: 1 });
});

test('a body that has no schema is left unread', async () => {
  const request = post('text');
  await castRequest(request, { query: { n: 'integer' } });
  expect(await request.text()).toBe('text');
});

test('params may be a promise, and meta is the request unless it is given', async () => {
  const request = post('');
  const params = { id: { type: 'integer', into: (id, _, { meta }) => [id, meta] } };
  const idWith = async (options) => (await castRequest(request, { params }, options)).value.params.id;
  expect(await idWith({ params: Promise.resolve({ id: '7' }) })).toEqual([7, request]);
  expect(await idWith({ params: { id: '7' }, meta: 'mine' })).toEqual([7, 'mine']);
});

test('a wrong use is a SchemaError', async () => {
  const used = typed('application/json', '{}');
  await used.text();
  for (const call of [
    [used, { body }],
    [post(''), { signedCookies: body }],
    [post(''), { body }, { onError: 'forward' }],
    [{}, { body }],
  ]) {
    await expect(castRequest(...call)).rejects.toThrow(SchemaError);
  }
});

test.for([
  ['application/json', Buffer.from('{"n":"é"}', 'latin1'), /^body is not valid UTF-8 text; .*charset/],
  ['application/json', '{"n":1,}', /^body must be valid JSON, but is malformed at position 7$/],
  ['application/json', 'x at position 3', /^body must be valid JSON$/],
])('the message names the cause: %s, %s', async ([type, sent, message]) => {
  expect((await castRequest(typed(type, sent), { body })).errors[0].message).toMatch(message);
});

test('a long run of escapes is read whole', async () => {
  const text = '語é😀'.repeat(5000);
  const sent = typed('application/x-www-form-urlencoded', String(new URLSearchParams({ text })));
  expect(await answerTo(sent, {}, { body: { text: 'string' } })).toEqual({ text });
});

test('a file is a web File, and a quote in a name comes back', async () => {
  const form = new FormData();
  form.append('a"b', new Blob(['abc']), 'c"d.txt');
  const { 'a"b': file } = await answerTo(post(form), {}, { body: { 'a"b': 'any' } });
  expect([file instanceof File, file.name, await file.text()]).toEqual([true, 'c"d.txt', 'abc']);
});

test('a body that is aborted rejects with the stream’s error', async () => {
  const broken = new ReadableStream({ pull: (stream) => stream.error(new Error('aborted')) });
  await expect(castRequest(typed('application/json', broken), { body })).rejects.toThrow('aborted');
});

test.for([
  ['a Latin-1 file name', '', 'Caf\xe9.txt', '\r\n', 'Café.txt'],
  ['U+2028 in a name', '', 'a\xe2\x80\xa8b.txt', '\r\n', 'a\u2028b.txt'],
  ['a bare line feed at the end', '', 'a.txt', '\n', 'a.txt'],
  ['a byte-order mark', '\xef\xbb\xbf', 'a.txt', '', 'a.txt'],
  ['a preamble and an epilogue', 'before\r\n', 'a.txt', '\r\nafter', 'a.txt'],
])('multipart with %s', async ([, start, name, end, expected]) => {
  const head = (disposition) => `--b\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n`;
  const body = Buffer.from(
    `${start}${head('name="n"')}1\r\n${head(`name="f"; filename="${name}"`)}\xff\r\n\r\n--b--${end}`,
    'latin1',
  );
  const sent = new Request('http://localhost/', {
    method: 'POST',
    body,
    headers: { 'content-type': 'multipart/form-data; boundary=b' },
  });
  const { n, f } = (await castRequest(sent, { body: { n: 'integer', f: 'file' } })).value.body;
  expect([n, f.name, [...(await f.bytes())]]).toEqual([1, expected, [0xff, 13, 10]]);
});
