import type * as readers from './readers.js';

// A stub for readers.ts in the browser bundle, where the generator's size matters more than its speed.

export const BAILOUT = Symbol('bailout');
export const canGenerate: typeof readers.canGenerate = () => false;
export const readByGeneratedCode: typeof readers.readByGeneratedCode = () => BAILOUT;
export const generateRoot: typeof readers.generateRoot = () => undefined;
