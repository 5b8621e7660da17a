export type { Problem, RequestIssue } from '@paramcast/core/internal';
export { type CastHook, type CastHookOptions, castHook } from './hook.js';
export { type CastPluginOptions, castPlugin } from './plugin.js';
export type { CastPluginAsync, CastProvider, CastReply, CastRequest } from './types.js';
