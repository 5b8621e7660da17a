// Answers the table's requests with `castRequest`. Bun, Deno and workerd all serve a module of this shape.
import { castRequest } from '@paramcast/core/fetch';
import { echo, RAW_REQUESTS, REQUESTS, WEB_REQUESTS } from './request-table.js';

const ROWS = [...REQUESTS, ...RAW_REQUESTS, ...WEB_REQUESTS];

export default {
  async fetch(request) {
    const [, parts] = ROWS[request.headers.get('x-row')];
    const params = { id: decodeURIComponent(new URL(request.url).pathname.slice(1)) };
    const { value, response } = await castRequest(request, parts, { params });
    return response ?? new Response(echo(value));
  },
};
