import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const source = (name) => fileURLToPath(new URL(`src/${name}`, import.meta.url));

/** A server for the page and its two files. It is not listening yet. */
export async function playgroundServer() {
  const { outputFiles } = await build({ entryPoints: [source('main.ts')], bundle: true, format: 'esm', write: false });
  const files = new Map([
    ['/', ['text/html', readFileSync(source('index.html'))]],
    ['/style.css', ['text/css', readFileSync(source('style.css'))]],
    ['/main.js', ['text/javascript', outputFiles[0].text]],
  ]);
  return createServer((request, response) => {
    const [type, body] = files.get(request.url.split('?')[0]) ?? ['text/plain'];
    response.writeHead(body ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(body ?? 'Not found');
  });
}
