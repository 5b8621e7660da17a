import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, run } from '../support/shell.js';

/** The folder of a commit, built. It is kept for the next run. */
export function checkoutOf(commit) {
  const folder = join(tmpdir(), `paramcast-${run('git', ['rev-parse', '--short', commit]).trim()}`);
  if (!existsSync(folder)) run('git', ['clone', '--quiet', ROOT, folder]);
  if (!existsSync(join(folder, 'packages/core/dist/bundle'))) {
    run('git', ['checkout', '--quiet', commit], folder);
    run('npm', ['run', 'setup'], folder);
  }
  return folder;
}
