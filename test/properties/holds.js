import fc from 'fast-check';
import { expect } from 'vitest';

const seconds = Number(process.env.FUZZ_SECONDS ?? 0);

const FULL_RUNS = 500;
const runs = process.env.TESTS === 'all' ? FULL_RUNS : 40;

/** The tests take a fixed seed and a fixed number of runs; `npm run fuzz` its own seed and a time. */
const settings = seconds
  ? {
      numRuns: 1e9,
      seed: Number(process.env.FUZZ_SEED),
      interruptAfterTimeLimit: seconds * 1000,
      skipAllAfterTimeLimit: seconds * 1000 + 20_000,
    }
  : { numRuns: runs, seed: 20_240_305 };

/** Asserts a property: arbitraries, then a function that throws where it does not hold. */
export const holds = (...parts) => fc.assert(fc.property(...parts), settings);

export const holdsAsync = (...parts) => fc.assert(fc.asyncProperty(...parts), settings);

/**
 * Counts the cases that reach a property's assertion, so that it cannot hold for want of them. How many runs fit in
 * a time depends on the load, so only a fixed number of runs is held to a count. `least` is for a full run.
 */
export async function counting(run, least = 300) {
  let count = 0;
  await run(() => count++);
  if (!seconds) expect(count).toBeGreaterThan((least * runs) / FULL_RUNS);
}
