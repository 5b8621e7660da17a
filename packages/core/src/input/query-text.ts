import { looksFlat } from './flat-keys.js';
import { type Dictionary, groupPairs } from './records.js';

export function parseQuery(text: string): Dictionary {
  return groupPairs(new URLSearchParams(text));
}

const PERCENT = 37;
const PLUS = 43;

function hexDigit(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  const letter = code | 32;
  return letter >= 97 && letter <= 102 ? letter - 87 : 128;
}

/** Decodes `+` and escapes. Broken escapes give `undefined`, since `URLSearchParams` has rules for them. */
function decode(text: string, start: number, end: number): string | undefined {
  let decoded = '';
  let from = start;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === PLUS) {
      decoded += `${text.slice(from, at)} `;
      from = at + 1;
    } else if (code === PERCENT) {
      const byte = hexDigit(text.charCodeAt(at + 1)) * 16 + hexDigit(text.charCodeAt(at + 2));
      if (byte >= 128) return decodeUnicode(text.slice(start, end));
      decoded += text.slice(from, at) + String.fromCharCode(byte);
      at += 2;
      from = at + 1;
    }
  }
  return decoded + text.slice(from, end);
}

function decodeUnicode(text: string): string | undefined {
  try {
    return decodeURIComponent(text.replaceAll('+', ' '));
  } catch {
    return undefined;
  }
}

/** The position of the key that stands in `text` from `start` to `end`, found without cutting it out. */
function findKey(keys: readonly string[], text: string, start: number, end: number): number {
  const length = end - start;
  for (let slot = 0; slot < keys.length; slot++) {
    const key = keys[slot]!;
    if (key.length !== length) continue;
    let at = 0;
    while (at < length && key.charCodeAt(at) === text.charCodeAt(start + at)) at++;
    if (at === length) return slot;
  }
  return -1;
}

/** A key can be matched in place only if decoding leaves it as it is. */
export const readsInPlace = (key: string): boolean => !/[%+]/.test(key);

function indexOrEnd(text: string, mark: string, from: number): number {
  const found = text.indexOf(mark, from);
  return found < 0 ? text.length : found;
}

/**
 * Reads the values of `keys` straight from a query string, in their order, with no object in
 * between. Gives `undefined` for text that needs the general parser, such as bracket keys.
 */
export function scanQuery(
  text: string,
  keys: readonly string[],
  skipsUnknown: boolean,
  mostPairs: number,
): unknown[] | undefined {
  if (!text.isWellFormed()) return undefined;
  const slots: (string | string[] | undefined)[] = new Array(keys.length);
  // Each mark is searched for again only once it is passed, which keeps the scan linear.
  let equals = -1;
  let percent = -1;
  let plus = -1;
  let pairs = 0;
  for (let start = text.charCodeAt(0) === 63 ? 1 : 0, end = 0; start < text.length; start = end + 1) {
    end = indexOrEnd(text, '&', start);
    if (end === start) continue;
    if (++pairs > mostPairs) return undefined;
    if (equals < start) equals = indexOrEnd(text, '=', start);
    if (percent < start) percent = indexOrEnd(text, '%', start);
    if (plus < start) plus = indexOrEnd(text, '+', start);

    const keyEnd = Math.min(equals, end);
    const slot = findKey(keys, text, start, keyEnd);
    if (slot < 0) {
      if (!skipsUnknown || percent < keyEnd || plus < keyEnd || looksFlat(text.slice(start, keyEnd))) return undefined;
      continue;
    }
    const value = percent < end || plus < end ? decode(text, keyEnd + 1, end) : text.slice(keyEnd + 1, end);
    if (value === undefined) return undefined;
    const earlier = slots[slot];
    if (earlier === undefined) slots[slot] = value;
    else if (typeof earlier === 'string') slots[slot] = [earlier, value];
    else earlier.push(value);
  }
  return slots;
}
