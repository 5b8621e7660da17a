// Requests that must get one answer wherever they arrive. Only web APIs are used here, since every runtime loads it.
import { defineSchema, mapOf } from '@paramcast/core';

const Id = defineSchema({ id: { type: 'integer', required: true } });
const Tags = defineSchema({ id: ['string'] });
const Size = defineSchema({ id: { w: 'integer', h: 'integer' } });
const Strict = (shape) => defineSchema(shape, { unknown: 'reject' });

const query = defineSchema({
  page: { type: 'integer', min: 1, default: 1 },
  active: 'boolean',
  q: 'string',
  ids: ['integer'],
  range: { from: 'datetime' },
  counts: mapOf('integer'),
});
const body = Strict({ name: { type: 'string', required: true }, news: 'checkbox', lines: [{ n: 'integer' }] });
const Name = defineSchema({ name: 'string' });

const photo = { type: 'file', into: ({ name, type, size }) => `${name} ${type} ${size}` };
const Upload = Strict({ n: 'integer', photo, pages: [photo], range: { min: 'integer' }, rows: [{ n: 'integer' }] });
const NeedsPhoto = defineSchema({ photo: { ...photo, required: true } });

const get = (path, headers) => ({ method: 'GET', path, headers });
const post = (type, sent) => ({ method: 'POST', path: '/', headers: { 'content-type': type }, body: sent });
const json = (sent, charset = '') => post(`application/json${charset}`, sent);
const form = (sent, charset = '') => post(`application/x-www-form-urlencoded${charset}`, sent);

const latin1 = (text) => Uint8Array.from(text, (unit) => unit.charCodeAt(0));
const utf8 = (text) => String.fromCharCode(...new TextEncoder().encode(text));
const utf16 = (text) => new Uint8Array(Uint16Array.from(text, (unit) => unit.charCodeAt(0)).buffer);

/** Each character of the text is one byte. */
const multipart = (text) => post('multipart/form-data; boundary=B', latin1(text.replaceAll('\n', '\r\n')));
const part = (disposition, text, type) =>
  `--B\nContent-Disposition: form-data; ${disposition}\n${type ? `Content-Type: ${type}\n` : ''}\n${text}\n`;

/** A multipart body whose entries are also given to `cast` as a `FormData`. A file is `[key, text, name, type]`. */
function entries(...all) {
  const parts = all.map(([key, text, name, type]) =>
    part(`name="${key}"${type ? `; filename="${name}"` : ''}`, text, type),
  );
  return { ...multipart(utf8(`${parts.join('')}--B--\n`)), entries: all };
}

const untouched = (key, name = '') => [key, '', name, 'application/octet-stream'];
const many = Array.from({ length: 1500 }, (_, at) => at % 10);

/** The parts, the request, and the values that the handler sees or the status and errors. */
export const REQUESTS = [
  ['blanks and false', { query }, get('/?page=&active=false'), { query: { page: 1, active: false } }],
  ['mixed list spellings', { query }, get('/?ids=1,2&ids[]=3'), { query: { page: 1, ids: [1, 2, 3] } }],
  [
    'an offset with its +',
    { query },
    get('/?range.from=2024-03-05T11:30+02:00'),
    { query: { page: 1, range: { from: 'Date 2024-03-05T09:30:00.000Z' } } },
  ],
  [
    'numeric keys of a map',
    { query },
    get('/?counts[3]=1&counts[7]=2'),
    { query: { page: 1, counts: { 3: 1, 7: 2 } } },
  ],
  ['a broken escape', { query }, get('/?q=100%25+%zz%C3%A9'), { query: { page: 1, q: '100% %zzé' } }],
  ['over 1,000 pairs', { query }, get(`/?ids=${many.join('&ids=')}&page=2`), { query: { page: 2, ids: many } }],
  ['the index that was sent', { query }, get('/?ids[7]=x'), [400, 'query:ids.7:type']],
  ['a repeated key', { query }, get('/?page=1&page=2'), [400, 'query:page:repeated']],
  [
    'the last of a key and its alias',
    { query: defineSchema({ b: { type: 'integer', aliases: ['p'], repeated: 'last' } }) },
    get('/?b=1&p=2&b=3'),
    { query: { b: 3 } },
  ],

  ['a path', { params: Id }, get('/007'), { params: { id: 7 } }],
  ['an escaped comma in a path', { params: Tags }, get('/a%2Cb,c'), { params: { id: ['a,b', 'c'] } }],
  ['an exploded object in a path', { params: Size }, get('/w=3,h=4'), { params: { id: { w: 3, h: 4 } } }],
  ['one in the label style', { params: Size }, get('/.w,3,h,4'), [400, 'params:id:type']],
  ['one in the matrix style', { params: Size }, get('/;w=3;h=4'), [400, 'params:id:type']],

  [
    'headers',
    { headers: Strict({ tries: { type: 'integer', from: 'X-Tries' } }) },
    get('/', { 'x-tries': '3' }),
    { headers: { tries: 3 } },
  ],
  [
    'a map in a header',
    { headers: defineSchema({ id: mapOf('string') }) },
    get('/', { id: 'a=1, b=Zg==' }),
    { headers: { id: { a: '1', b: 'Zg==' } } },
  ],
  [
    'one in two styles at once',
    { headers: defineSchema({ id: mapOf('string') }) },
    get('/', { id: 'a=1,b' }),
    [400, 'headers:id:type'],
  ],
  [
    'links',
    { headers: Tags },
    get('/', { id: '</?ids=1,2>; rel="a,b", </>' }),
    { headers: { id: ['</?ids=1,2>; rel="a,b"', '</>'] } },
  ],
  [
    'a list after its castFunc',
    { headers: defineSchema({ id: { type: ['string'], castFunc: (text) => text.toLowerCase() } }) },
    get('/', { id: 'Red,Blue' }),
    { headers: { id: ['red', 'blue'] } },
  ],
  ['a header in UTF-8', { headers: Name }, get('/', { name: utf8('Café 日本') }), { headers: { name: 'Café 日本' } }],
  ['a header in Latin-1', { headers: Name }, get('/', { name: 'Café' }), { headers: { name: 'Café' } }],

  [
    'cookies',
    { cookies: Strict({ dark: 'boolean' }) },
    get('/', { cookie: 'other=1; dark=off' }),
    { cookies: { dark: false } },
  ],
  [
    'an escaped comma in a cookie',
    { cookies: Tags },
    get('/', { cookie: 'id=a%2Cb,c' }),
    { cookies: { id: ['a,b', 'c'] } },
  ],
  ['a cookie that a server set', { cookies: Tags }, get('/', { cookie: 'id=a%2Cb' }), { cookies: { id: ['a', 'b'] } }],
  [
    'cookies in quotes',
    { cookies: defineSchema({ n: 'integer', ids: ['integer'], name: 'string' }) },
    get('/', { cookie: 'n="5"; ids="1,2"; name="a"' }),
    { cookies: { n: 5, ids: [1, 2], name: '"a"' } },
  ],
  [
    'cookies in bytes and escapes',
    { cookies: defineSchema({ a: 'string', b: 'string' }) },
    get('/', { cookie: `a=${utf8('é')}; b=%C3%83%C2%A9` }),
    { cookies: { a: 'é', b: 'Ã©' } },
  ],

  ['JSON', { body }, json('{"name":"a","lines":[{"n":"1"}]}'), { body: { name: 'a', news: false, lines: [{ n: 1 }] } }],
  [
    'a form',
    { body },
    form('name=a&news=0&news=1&lines[0][n]=1'),
    { body: { name: 'a', news: true, lines: [{ n: 1 }] } },
  ],
  ['brackets in JSON keys', { body }, json('{"name":"a","lines[0][n]":1}'), [400, 'body:lines[0][n]:unknown']],
  [
    'the same for a schema that expands them',
    { body: body.with({ expandKeys: true }) },
    json('{"name":"a","lines[0][n]":1}'),
    { body: { name: 'a', news: false, lines: [{ n: 1 }] } },
  ],
  [
    'whose items are still not split',
    { body: query.with({ expandKeys: true }) },
    json('{"ids[]":["1,000"]}'),
    [400, 'body:ids.0:ambiguous'],
  ],
  ['a JSON list', { body }, json('[]'), [400, 'body::type']],
  ['JSON that is called a form', { body: Name }, form('{"name":"Oak & Co","ids":[1]}'), [415, 'body::contentType']],
  ['no body', { body }, { method: 'POST', path: '/' }, [400, 'body:name:required']],
  ['plain text', { body }, post('text/plain', 'name=a'), [415, 'body::contentType']],
  [
    'errors in all parts',
    { body: Id, cookies: Id, headers: Id, query: Id, params: Id },
    { method: 'POST', path: '/x' },
    [400, 'params:id:type', 'query:id:required', 'headers:id:required', 'cookies:id:required', 'body:id:required'],
  ],

  [
    'multipart',
    { body },
    entries(['name', 'Größe'], ['news', '0'], ['news', '1'], ['lines[0][n]', '1']),
    { body: { name: 'Größe', news: true, lines: [{ n: 1 }] } },
  ],
  [
    'files',
    { body: Upload },
    entries(['photo', 'abc', 'ä.png', 'image/png'], ['pages', '', 'blob', 'text/plain']),
    { body: { photo: 'ä.png image/png 3', pages: ['blob text/plain 0'] } },
  ],
  ...['', 'undefined', 'blob'].map((name) => [
    `an untouched file input called "${name}"`,
    { body: NeedsPhoto },
    entries(untouched('photo', name)),
    [400, 'body:photo:required'],
  ]),
  [
    'one for a list, in a PATCH',
    { body: Upload.partial() },
    entries(['n', '1'], untouched('pages')),
    { body: { n: 1 } },
  ],
  [
    'one beside a file',
    { body: Upload },
    entries(untouched('pages'), ['pages', 'a', 'a.txt', 'text/plain']),
    { body: { pages: ['a.txt text/plain 1'] } },
  ],
  [
    'JSON in text parts',
    { body: Upload },
    entries(['range', '{"min":1}'], ['rows[]', '{"n":1}'], ['rows[]', '{"n":2}']),
    { body: { range: { min: 1 }, rows: [{ n: 1 }, { n: 2 }] } },
  ],
  ['text that only looks like it', { body: Name }, entries(['name', '{"a":1}']), { body: { name: '{"a":1}' } }],
  ['the JSON parts of axios', { body: Tags }, entries(['id{}', '["a,b","c"]']), { body: { id: ['a,b', 'c'] } }],
  ['the keys of React', { body: Upload }, entries(['$ACTION_ID_1f', ''], ['n', '1']), { body: { n: 1 } }],
  [
    'the multipart of .NET',
    { body: Upload },
    multipart(
      `${part('name=n', '1')}${part("name=photo; filename=a.txt; filename*=utf-8''%C3%A4.txt", 'xx', 'text/csv')}--B--\n`,
    ),
    { body: { n: 1, photo: 'ä.txt text/csv 2' } },
  ],
  [
    'a preamble, and a path for a name',
    { body: Upload },
    multipart(`Before.\n${part('name="photo"; filename="C:\\docs\\a.txt"', 'x', 'text/plain')}--B--\n`),
    { body: { photo: 'a.txt text/plain 1' } },
  ],
  [
    'a part’s charset',
    { body: Name },
    multipart(`${part('name="name"', 'Café', 'text/plain; charset=iso-8859-1')}--B--\n`),
    { body: { name: 'Café' } },
  ],
];

/** The same, where paramcast gets the body's bytes. */
export const RAW_REQUESTS = [
  ['JSON in another encoding', { body: Name }, json(latin1('{"name":"Café"}')), [400, 'body::type']],
  [
    'JSON that names it',
    { body: Name },
    json(latin1('{"name":"Café \x80"}'), '; charset=windows-1252'),
    { body: { name: 'Café €' } },
  ],
  [
    'a byte-order mark beats the charset',
    { body: Name },
    json(utf16('\ufeff{"name":"Café"}'), '; charset=utf-8'),
    { body: { name: 'Café' } },
  ],
  ['malformed JSON', { body: Name }, json('{"name":}'), [400, 'body::type']],
  ['a form with escapes of another encoding', { body: Name }, form('name=Caf%E9'), [400, 'body::type']],
  ['a form that names it', { body: Name }, form('name=Caf%E9', '; charset=iso-8859-1'), { body: { name: 'Café' } }],
  ['a form in UTF-16', { body: Name }, form(utf16('\ufeffname=Caf%C3%A9')), { body: { name: 'Café' } }],
  ['the same with no mark', { body: Name }, form(utf16('name=Oak')), [400, 'body::type']],
  [
    'a form with a bare percent sign and a line end',
    { body: Name },
    form('name=50%+off\r\n'),
    { body: { name: '50% off' } },
  ],
];

/** The same, where it parses multipart too. */
export const WEB_REQUESTS = [
  ['multipart that is cut short', { body: Name }, multipart(part('name="name"', 'Oa')), [400, 'body::type']],
  [
    'a part in another encoding',
    { body: Name },
    multipart(`${part('name="name"', 'Café')}--B--\n`),
    [400, 'body:name:type'],
  ],
  ['too many parts', { body: Name }, multipart(`${part('name=a', '').repeat(10_001)}--B--\n`), [413, 'body::limit']],
  [
    'multipart past the limit',
    { body: Name },
    multipart(`${part('name=a', 'x'.repeat(2 ** 20))}--B--\n`),
    [413, 'body::limit'],
  ],
];

/** Cast values as JSON. Dates are marked, to tell them from text. */
export const echo = (values) =>
  JSON.stringify(values, function (key, value) {
    return this[key] instanceof Date ? `Date ${value}` : value;
  });

/** An answer as the table writes it. */
export const summary = ({ status, body }) =>
  body.errors ? [status, ...body.errors.map((error) => `${error.in}:${error.path.join('.')}:${error.code}`)] : body;
