import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';

/** Sends a request of the table byte for byte, and gives the status and JSON of the answer. */
export async function send(origin, { method, path, headers, body }) {
  const sent = request(origin, { method, path, headers, agent: false });
  const [response] = await once(sent.end(body), 'response');
  // A server may answer and hang up before it has read all.
  sent.on('error', () => {});
  return { status: response.statusCode, body: await json(response) };
}
