import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const COMPILERS = [
  ['7', join(ROOT, 'node_modules/.bin/tsc')],
  ['6', join(ROOT, 'test/node_modules/typescript6/bin/tsc')],
  ['5.9', join(ROOT, 'test/node_modules/typescript/bin/tsc')],
];

/** The older two are written in JavaScript, and so are slow. */
export const TESTED_COMPILERS = process.env.TESTS === 'all' ? COMPILERS : COMPILERS.slice(0, 1);

/** Gives what a command prints, or throws with it. */
export function run(command, args, cwd = ROOT) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout;
}

/** A folder from which the test package's dependencies resolve, and a function that removes it. */
export function scratchFolder(root = ROOT) {
  const folder = mkdtempSync(join(root, 'test/scratch-'));
  return [folder, () => rmSync(folder, { recursive: true })];
}

/** What the compiler needs to check a user's files strictly. */
export const STRICT = ['--strict', '--module', 'nodenext', '--target', 'es2023', '--types', 'node', '--skipLibCheck'];
