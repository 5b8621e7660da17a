import { Fault } from './wording.js';

// The faults that are the same for every field.

export const REQUIRED = new Fault('required');
export const NOT_NULL = new Fault('null');
export const NOT_BLANK = new Fault('blank');
export const REPEATED = new Fault('repeated');
export const NO_ALTERNATIVE = new Fault('oneOf');
export const CUSTOM = new Fault('custom');
export const NOT_JSON = new Fault('type', { type: 'json' });
export const UNINDEXED = new Fault('ambiguous', { type: 'list', example: 'list[0][key]=value' });
