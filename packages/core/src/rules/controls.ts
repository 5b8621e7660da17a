import { LimitReached, MAX_DEPTH } from '../input/limits.js';
import { isPlain } from '../values/records.js';
import type { BuiltInRule, RuleTarget } from './rule.js';

/** The control characters, apart from tab, line feed and carriage return. */
const CONTROLS = '\\u0000-\\u0008\\u000B\\u000C\\u000E-\\u001F\\u007F-\\u009F';
/** `\p{Cs}` is a lone surrogate, which a JSON Schema `pattern` cannot portably express. */
const FORBIDDEN = new RegExp(`[${CONTROLS}\\p{Cs}]`, 'u');

const hasNoControls = (text: string): boolean => !FORBIDDEN.test(text);

function hasNoControlsDeep(value: unknown, depth: number, seen: Set<unknown>): boolean {
  if (typeof value === 'string') return hasNoControls(value);
  if ((!isPlain(value) && !Array.isArray(value)) || seen.has(value)) return true;
  if (depth > MAX_DEPTH) throw new LimitReached('depth', MAX_DEPTH);
  seen.add(value);
  return Object.entries(value).every(([key, inner]) => hasNoControls(key) && hasNoControlsDeep(inner, depth + 1, seen));
}

const SHARED = { read: (written: unknown) => written, expects: 'reject' };

/**
 * Returns the rule that rejects control characters, or `undefined` for a field without text. It is not in
 * `BUILT_IN_RULES` because `controls` is a setting that fields inherit.
 */
export function controlsRule({ family, typeName }: RuleTarget): BuiltInRule | undefined {
  if (family === 'text')
    return { ...SHARED, test: hasNoControls, jsonSchema: () => ({ pattern: `^[^${CONTROLS}]*$` }) };
  if (family === 'map') return { ...SHARED, test: (map: object) => Object.keys(map).every(hasNoControls) };
  return typeName === 'any' ? { ...SHARED, test: (value) => hasNoControlsDeep(value, 0, new Set()) } : undefined;
}
