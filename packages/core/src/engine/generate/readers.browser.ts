import type * as readers from './readers.js';

// Stands in for readers.ts in a browser's bundle, where the generator's size counts for more than its speed.

export const BAILOUT = Symbol('bailout');
export const canGenerate: typeof readers.canGenerate = () => false;
export const readByGeneratedCode: typeof readers.readByGeneratedCode = () => BAILOUT;
export const generateRoot: typeof readers.generateRoot = () => undefined;
