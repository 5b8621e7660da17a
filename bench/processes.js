import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from './statistics.js';

export const ROUNDS = Number(process.env.ROUNDS ?? 5);

export const probePath = (name) => fileURLToPath(new URL(`probes/${name}.js`, import.meta.url));

/** Runs a probe in a process of its own, and gives what it prints. */
export function probe(name, args = [], flags = []) {
  return JSON.parse(execFileSync(process.execPath, [...flags, probePath(name), ...args], { encoding: 'utf8' }));
}

/** The median of each name's figure. They take turns, so that a slow spell of the machine falls on all alike. */
export function inTurn(names, measure, length = ROUNDS) {
  const rounds = Array.from({ length }, () => names.map(measure));
  return Object.fromEntries(names.map((name, at) => [name, median(rounds.map((round) => round[at]))]));
}
