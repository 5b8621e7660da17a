import { jsonArrays } from '../values/pairs.js';

export const NOT_JSON = Symbol('not JSON');

/** Parses JSON that stands inside a request that is not JSON itself, and remembers that its arrays are. */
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

/** The object or array that a text holds, if it starts with one of these marks. Else the value as it is. */
export function parseIfJson(value: unknown, marks: '{' | '{['): unknown {
  const parsed =
    typeof value === 'string' && value !== '' && marks.includes(value.trimStart()[0]!)
      ? parseInnerJson(value)
      : NOT_JSON;
  return parsed === NOT_JSON ? value : parsed;
}

export const isJsonType = (type: unknown): boolean => /^[^;]*[/+]json\s*(?:;|$)/i.test(String(type));

export const looksLikeJson = (text: string): boolean => /^\s*[[{]/.test(text);
