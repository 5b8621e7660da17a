import fc from 'fast-check';

const seconds = Number(process.env.FUZZ_SECONDS ?? 0);

/** `npm test` takes a fixed seed and a fixed number of runs; `npm run fuzz` a new seed and a time. */
const settings = seconds
  ? { numRuns: 1e9, interruptAfterTimeLimit: seconds * 1000, skipAllAfterTimeLimit: seconds * 1000 + 20_000 }
  : { numRuns: 500, seed: 20_240_305 };

/** Asserts a property: arbitraries, then a function that throws where it does not hold. */
export const holds = (...parts) => fc.assert(fc.property(...parts), settings);

export const holdsAsync = (...parts) => fc.assert(fc.asyncProperty(...parts), settings);
