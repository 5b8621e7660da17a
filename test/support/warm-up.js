// Stands in for core's engine/warm-up.ts, so that a test run stays on one engine from the first cast.
export const CASTS_TO_INTERPRET = process.env.ENGINE === 'generated' ? 0 : Infinity;
