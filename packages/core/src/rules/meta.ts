/**
 * Augment this interface to declare the type of `ctx.meta`.
 * @example declare module 'paramcast' { interface Register { meta: Request } }
 */
// biome-ignore lint/suspicious/noEmptyInterface: applications add to it
export interface Register {}

export type Meta = Register extends { meta: infer Given } ? Given : unknown;
