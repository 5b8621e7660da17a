// Sends the table of requests to `castRequest` on Bun, Deno and workerd, each with the packed package.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { buildSync } from 'esbuild';
import { RAW_REQUESTS, REQUESTS, summary, WEB_REQUESTS } from '../support/request-table.js';
import { send } from '../support/send.js';
import { ROOT, run } from '../support/shell.js';

const VERSIONS = ['bun@1.5.0', 'deno@2.9.6', 'miniflare@3.20250718.2'];

const { packageManager, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const project = mkdtempSync(join(tmpdir(), 'paramcast-'));

function install() {
  run('npx', ['--yes', packageManager, 'pack', '--pack-destination', project], join(ROOT, 'packages/core'));
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  run('npm', ['install', '--no-audit', '--no-fund', `./paramcast-core-${version}.tgz`, ...VERSIONS], project);
  copyFileSync(join(ROOT, 'test/runtimes/worker.js'), join(project, 'worker.js'));
  copyFileSync(join(ROOT, 'test/support/request-table.js'), join(project, 'request-table.js'));
}

/** Starts a runtime on a line of source that gives the port that it serves. */
async function start(runtime, args, serve) {
  writeFileSync(join(project, 'serve.js'), `import worker from './worker.js'; console.log(String(${serve}));`);
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  const options = { cwd: project, env, stdio: ['ignore', 'pipe', 'inherit'], detached: true };
  const child = spawn(join(project, 'node_modules/.bin', runtime), [...args, 'serve.js'], options);
  const [port] = await once(child.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
  return [`http://127.0.0.1:${Number(port)}`, () => process.kill(-child.pid)];
}

const RUNTIMES = {
  Bun: () => start('bun', [], "Bun.serve({ hostname: '127.0.0.1', port: 0, fetch: worker.fetch }).port"),
  Deno: () =>
    start(
      'deno',
      ['run', '--allow-net=127.0.0.1', '--allow-read'],
      "Deno.serve({ hostname: '127.0.0.1', port: 0, onListen() {} }, worker.fetch).addr.port",
    ),
  async workerd() {
    const { Miniflare } = createRequire(join(project, 'package.json'))('miniflare');
    const bundling = {
      bundle: true,
      format: 'esm',
      conditions: ['workerd', 'worker', 'browser', 'module'],
      write: false,
    };
    const [{ text: script }] = buildSync({ entryPoints: [join(project, 'worker.js')], ...bundling }).outputFiles;
    // A socket of its own keeps Miniflare's proxy from rewriting the request.
    const unsafeDirectSockets = [{ host: '127.0.0.1', port: 0 }];
    const server = new Miniflare({
      script,
      modules: true,
      cf: false,
      compatibilityDate: '2025-07-01',
      unsafeDirectSockets,
    });
    return [(await server.unsafeGetDirectURL()).origin, () => server.dispose()];
  },
};

/** workerd decodes headers itself, and has put U+FFFD in by the time that a worker sees them. */
const DIFFERENT = { 'workerd, a header in Latin-1': { headers: { name: 'Caf\ufffd' } } };

let [passed, failed] = [0, 0];
try {
  install();
  for (const [runtime, launch] of Object.entries(RUNTIMES)) {
    const [origin, stop] = await launch();
    try {
      for (const [row, [title, , sent, expected]] of [...REQUESTS, ...RAW_REQUESTS, ...WEB_REQUESTS].entries()) {
        const answer = await send(origin, { ...sent, headers: { ...sent.headers, 'x-row': row } }).then(
          summary,
          String,
        );
        if (isDeepStrictEqual(answer, DIFFERENT[`${runtime}, ${title}`] ?? expected)) passed++;
        else console.log(`${++failed}. ${runtime}, ${title}: ${JSON.stringify(answer).slice(0, 300)}`);
      }
    } finally {
      await stop();
    }
  }
} finally {
  rmSync(project, { recursive: true });
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
