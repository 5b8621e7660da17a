// React's own encoder and decoders, in a process that loads them as a server does.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, run } from '../support/shell.js';

const CODE = `
  import { Readable } from 'node:stream';
  import { cast, defineSchema } from '@paramcast/core';
  import busboy from 'busboy';
  import { encodeReply } from 'react-server-dom-webpack/client.browser';
  import { decodeReply, decodeReplyFromBusboy } from 'react-server-dom-webpack/server.node';

  const Profile = defineSchema({ name: 'string', avatar: { type: 'file', required: true }, docs: ['file'] }, { unknown: 'reject' });
  const action = (form) => [cast(form, Profile).errors?.map(({ code }) => code), cast(form, Profile.partial()).value];

  const form = new FormData();
  form.append('$ACTION_ID_7f', '');
  form.append('name', 'Oak');
  for (const key of ['avatar', 'docs']) form.append(key, new File([], '', { type: 'application/octet-stream' }));
  const sent = new Response(await encodeReply([form]));

  const parser = busboy({ headers: Object.fromEntries(sent.headers) });
  const streamed = decodeReplyFromBusboy(parser, {});
  Readable.from([Buffer.from(await sent.arrayBuffer())]).pipe(parser);
  const decoded = [await streamed, await decodeReply(await encodeReply([form]), {})];
  console.log(JSON.stringify(decoded.map(([data]) => [data.get('avatar').name, ...action(data)])));`;

test('an untouched file input in a server action is not sent', () => {
  const flags = ['--conditions=react-server', '--input-type=module'];
  const stubs = 'data:text/javascript,globalThis.__webpack_require__ = {}';
  expect(JSON.parse(run('node', [...flags, '--import', stubs, '-e', CODE], join(ROOT, 'test')))).toEqual([
    ['undefined', ['required'], { name: 'Oak' }],
    ['', ['required'], { name: 'Oak' }],
  ]);
});
