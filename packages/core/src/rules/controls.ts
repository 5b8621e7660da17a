import { LimitReached, MAX_DEPTH } from '../input/limits.js';
import { isPlain } from '../values/records.js';
import type { BuiltInRule, RuleTarget } from './rule.js';

const CONTROLS = '\\u0000-\\u0008\\u000B\\u000C\\u000E-\\u001F\\u007F-\\u009F';
const REFUSED = new RegExp(`[${CONTROLS}\\p{Cs}]`, 'u');

const isClean = (text: string): boolean => !REFUSED.test(text);

function isCleanThroughout(value: unknown, depth: number, seen: Set<unknown>): boolean {
  if (typeof value === 'string') return isClean(value);
  if ((!isPlain(value) && !Array.isArray(value)) || seen.has(value)) return true;
  if (depth > MAX_DEPTH) throw new LimitReached('depth', MAX_DEPTH);
  seen.add(value);
  return Object.entries(value).every(([key, inner]) => isClean(key) && isCleanThroughout(inner, depth + 1, seen));
}

const SHARED = { read: (written: unknown) => written, expects: 'reject' };

/** `controls` is a setting that fields inherit, so it is not in `BUILT_IN_RULES`. `undefined` for a field with no text. */
export function controlsRule({ family, typeName }: RuleTarget): BuiltInRule | undefined {
  if (family === 'text') return { ...SHARED, test: isClean, jsonSchema: () => ({ pattern: `^[^${CONTROLS}]*$` }) };
  if (family === 'map') return { ...SHARED, test: (map: object) => Object.keys(map).every(isClean) };
  return typeName === 'any' ? { ...SHARED, test: (value) => isCleanThroughout(value, 0, new Set()) } : undefined;
}
