// Type tests that work across realms. Jest and `vm` have their own built-in classes, which `instanceof` does not match.

const { toString: tagOf } = Object.prototype;

export const hasTag = (value: unknown, tag: string): boolean =>
  typeof value === 'object' && value !== null && tagOf.call(value) === tag;

export const isDate = (value: unknown): value is Date => value instanceof Date || hasTag(value, '[object Date]');
export const isRegExp = (value: unknown): value is RegExp => hasTag(value, '[object RegExp]');
export const isMap = (value: unknown): value is Map<unknown, unknown> => hasTag(value, '[object Map]');
export const isSet = (value: unknown): value is Set<unknown> => hasTag(value, '[object Set]');
export const isUrl = (value: unknown): value is URL => hasTag(value, '[object URL]');
export const isBytes = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && hasTag(value, '[object Uint8Array]');
