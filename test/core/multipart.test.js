// The multipart parser of `castRequest`. test/servers/requests.test.js holds it to multer's results.
import { defineSchema } from '@paramcast/core';
import { castRequest } from '@paramcast/core/fetch';
import { expect, test } from 'vitest';

const Anything = defineSchema({ a: 'any' }, { unknown: 'keep' });
const MALFORMED = [400, 'type', 'body must be a valid multipart form'];

const part = (head, content = '1') => `--b\r\n${head}\r\n\r\n${content}\r\n`;
const named = (parameters, more = '') => `Content-Disposition: form-data; ${parameters}${more && `\r\n${more}`}`;
const formOf = (...parts) => `${parts.join('')}--b--`;

/** The parts by name, with a file as its name, type and text. Or the status, code and message of the error. */
async function parse(text, type = 'multipart/form-data; boundary=b') {
  const init = { method: 'POST', body: Buffer.from(text, 'latin1'), headers: { 'content-type': type } };
  const { value, errors, response } = await castRequest(new Request('http://localhost/', init), { body: Anything });
  if (errors) return [response.status, errors[0].code, errors[0].message];
  const entries = Object.entries(value.body).map(async ([name, one]) => [
    name,
    one instanceof File ? [one.name, one.type, await one.text()] : one,
  ]);
  return Object.fromEntries(await Promise.all(entries));
}

test.for([
  ['in quotes', 'name="a b"', 'a b'],
  ['with no quotes', 'name=a b ; x=1', 'a b'],
  ['of one character with no quotes', 'name=a', 'a'],
  ['that is empty', 'x=; name=""', ''],
  ['with spaces around the =', '  NAME \t=  "a"  ', 'a'],
  ['with a semicolon', 'name="a;b=c"', 'a;b=c'],
  ['with an escaped quote and backslash', 'name="a\\"b\\\\c"', 'a"b\\c'],
  ['with a backslash that escapes nothing', 'name="a\\b"', 'a\\b'],
  ['with a browser’s escapes', 'name="%22a%0d%0Ab%22"', '"a\r\nb"'],
  ['with other percent signs', 'name="%20%0b%a"', '%20%0b%a'],
  ['in UTF-8', 'name="caf\xc3\xa9"', 'café'],
  ['in UTF-8 with no quotes', 'name=caf\xc3\xa9', 'café'],
  ['before a last semicolon', 'name="a"; ; ', 'a'],
])('a name %s is read', async ([, parameters, name]) => {
  expect(await parse(formOf(part(named(parameters))))).toEqual({ [name]: '1' });
});

test.for([
  ['filename="dir/a.txt"', 'a.txt'],
  ['filename="C:\\dir\\a.txt"', 'a.txt'],
  ['filename="old.txt"; filename*=UTF-8\'\'caf%C3%A9.txt', 'café.txt'],
  ["filename*=iso-8859-1'de'dir%2Fcaf%E9.txt", 'café.txt'],
  ['filename="old.txt"; filename*=UTF-8\'\'caf%E9.txt', 'old.txt'],
  ['filename="old.txt"; filename*=no-such\'\'a.txt', 'old.txt'],
  ['filename="old.txt"; filename*=? UTF-8\'\'a.txt', 'old.txt'],
  ['filename="old.txt"; filename*=a.txt', 'old.txt'],
])('%s names the file %s', async ([parameters, name]) => {
  expect(await parse(formOf(part(named(`name="a"; ${parameters}`))))).toEqual({ a: [name, 'text/plain', '1'] });
});

test.for([
  [
    'a file keeps its bare media type',
    'name="a"; filename="f"',
    'content-type : Text/CSV; charset=utf-8',
    ['f', 'text/csv', '1'],
  ],
  [
    'bytes with no file name are a file',
    'name="a"',
    'Content-Type: application/octet-stream',
    ['', 'application/octet-stream', '1'],
  ],
  ['text of any other type is text', 'name="a"', 'Content-Type: text/html', '1'],
  ['a header whose name only ends alike is not the type', 'name="a"', 'X-Content-Type: application/octet-stream', '1'],
])('in a part’s headers, %s', async ([, parameters, header, a]) => {
  expect(await parse(formOf(part(named(parameters, header))))).toEqual({ a });
});

test('text is decoded by its part’s charset, and an error names the part', async () => {
  const withType = (type) => parse(formOf(part(named('name="a"', `Content-Type: ${type}`), 'caf\xe9\0')));
  expect(await withType('text/plain; charset=iso-8859-1')).toEqual({ a: 'café\0' });
  expect(await withType('text/plain')).toEqual([400, 'type', expect.stringMatching(/^a is not valid UTF-8/)]);
  expect((await withType('text/plain; charset=no-such'))[0]).toBe(415);
});

test.for([
  ['no parts', '--b--', {}],
  ['repeated names', formOf(part(named('name=a')), part(named('name=a'), '2')), { a: ['1', '2'] }],
  ['an empty part', formOf(part(named('name=a'), '')), { a: '' }],
  ['an empty part with no line end of its own', `--b\r\n${named('name=a')}\r\n\r\n--b--`, { a: '' }],
  ['spaces after a boundary', `--b \t\r\n${named('name=a')}\r\n\r\n1\r\n--b--`, { a: '1' }],
  ['the boundary inside a line', formOf(part(named('name=a'), 'x--b\r\n\r\n-b')), { a: 'x--b\r\n\r\n-b' }],
  ['a preamble of one character', `x\r\n${formOf(part(named('name=a')))}`, { a: '1' }],
  [
    'a header folded over three lines',
    formOf(part(named('x=1;\r\n name=a;\r\n\tfilename=f\r\n g'))),
    { a: ['f g', 'text/plain', '1'] },
  ],
])('a body with %s is read', async ([, text, expected]) => {
  expect(await parse(text)).toEqual(expected);
});

test.for([
  ['no boundary in it', 'a=1'],
  ['no last boundary', part(named('name=a'))],
  ['nothing after its last part’s boundary', `${part(named('name=a'))}--b`],
  ['no end to its headers', `--b\r\n${named('name=a')}\r\n--b--`],
  ['text after a boundary', `--bx\r\n${named('name=a')}\r\n\r\n1\r\n--b--`],
  ['a part with no name', formOf(part(named('filename="f"')))],
  ['a part with no disposition', formOf(part('Content-Type: text/plain'))],
  ['text after a closing quote', formOf(part(named('name="a"x')))],
  ['text after a closing quote and a space', formOf(part(named('name="a" x')))],
  ['a quote inside a file name', formOf(part(named('name="a"; filename="a"b.txt"')))],
  ['a quote that is not closed', formOf(part(named('name="a')))],
  ['a parameter with no value', formOf(part(named('name="a"; junk')))],
])('a body with %s is malformed', async ([, text]) => {
  expect(await parse(text)).toEqual(MALFORMED);
});

test.for(['', '; boundary=', '; boundary=""', '; boundary="b"x'])(
  'the content type’s "%s" is no boundary',
  async (rest) => {
    expect(await parse('----', `multipart/form-data${rest}`)).toEqual(MALFORMED);
  },
);

test('a boundary may have 200 characters, and a longer one is refused by name', async () => {
  const withLength = (length) =>
    parse(`--${'b'.repeat(length)}--`, `multipart/form-data; boundary=${'b'.repeat(length)}`);
  expect(await withLength(200)).toEqual({});
  expect(await withLength(201)).toEqual([
    400,
    'limit',
    'body must have a multipart boundary of at most 200 characters',
  ]);
});

test('a part’s headers may take 16 KiB', async () => {
  const withHead = (length) => parse(formOf(part(named('name=a', 'X: ').padEnd(length - '\r\n'.length, 'x'))));
  expect([await withHead(16_384), await withHead(16_385)]).toEqual([{ a: '1' }, MALFORMED]);
});

test('a form may have 10,000 parts, and the error for more names that limit', async () => {
  const body = (count) => formOf(part(named('name=a')).repeat(count));
  expect((await parse(body(10_000))).a).toHaveLength(10_000);
  const init = { method: 'POST', body: body(10_001), headers: { 'content-type': 'multipart/form-data; boundary=b' } };
  const { errors, response } = await castRequest(new Request('http://localhost/', init), { body: Anything });
  expect([response.status, errors]).toMatchObject([413, [{ path: [], params: { limit: 'parts', max: 10_000 } }]]);
});
