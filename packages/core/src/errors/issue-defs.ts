import { IssueDef } from './messages.js';

// The issue definitions that are the same for every field.

export const REQUIRED = new IssueDef('required');
export const NOT_NULL = new IssueDef('null');
export const NOT_BLANK = new IssueDef('blank');
export const REPEATED = new IssueDef('repeated');
export const NO_ALTERNATIVE = new IssueDef('oneOf');
export const CUSTOM = new IssueDef('custom');
export const NOT_JSON = new IssueDef('type', { type: 'json' });
export const UNINDEXED = new IssueDef('ambiguous', { type: 'list', example: 'list[0][key]=value' });
