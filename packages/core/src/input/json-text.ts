import { jsonArrays } from '../values/pairs.js';

export const NOT_JSON = Symbol('not JSON');

/** Parses JSON text inside a query or a form, and adds its arrays to `jsonArrays`. `NOT_JSON` if it is invalid. */
export function parseInnerJson(text: string): unknown {
  try {
    return JSON.parse(text, (_, value) => {
      if (Array.isArray(value)) jsonArrays.add(value);
      return value;
    });
  } catch {
    return NOT_JSON;
  }
}

/** Parses a value if it is valid JSON text that starts with a character in `marks`. Anything else is unchanged. */
export function parseIfJson(value: unknown, marks: '{' | '{['): unknown {
  const parsed =
    typeof value === 'string' && value !== '' && marks.includes(value.trimStart()[0]!)
      ? parseInnerJson(value)
      : NOT_JSON;
  return parsed === NOT_JSON ? value : parsed;
}

export const isJsonType = (type: unknown): boolean => /^[^;]*[/+]json\s*(?:;|$)/i.test(String(type));

export const looksLikeJson = (text: string): boolean => /^\s*[[{]/.test(text);
