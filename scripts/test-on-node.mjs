// Runs the behaviour tests on another major release of Node, which it installs from npm: node scripts/test-on-node.mjs 24
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const [major] = process.argv.slice(2);
const name = `node-${process.platform}-${process.arch}`;
const folder = mkdtempSync(join(tmpdir(), 'paramcast-'));
try {
  const install = ['install', '--prefix', folder, '--no-audit', '--no-fund', `${name}@${major}`];
  execFileSync('npm', install, { stdio: 'inherit' });
  const node = join(folder, 'node_modules', name, 'bin/node');
  const version = execFileSync(node, ['--version'], { encoding: 'utf8' }).trim();
  assert.ok(version.startsWith(`v${major}.`), `Installed Node ${version}`);
  console.log(`Node ${version}`);
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'generated', '--project', 'interpreted'];
  execFileSync(node, vitest, { stdio: 'inherit' });
} finally {
  rmSync(folder, { recursive: true });
}
