import { groupPairs } from '../values/pairs.js';
import type { Dictionary } from '../values/records.js';

/** The query string of a URL or a path, with its `?`. */
export function queryTextOf(url = ''): string {
  const [target = ''] = url.split('#', 1);
  const start = target.indexOf('?');
  return start < 0 ? '' : target.slice(start);
}

/** Whether text is a path or a whole URL, as opposed to a bare query string. */
export const isUrlOrPath = (text: string): boolean =>
  text[0] === '/' || ((text[4] === ':' || text[5] === ':') && /^https?:\/\//i.test(text));

export const withoutBom = (text: string): string => (text[0] === '\ufeff' ? text.slice(1) : text);

export function parseQuery(text: string): Dictionary {
  return groupPairs(new URLSearchParams(text));
}

/** Like `parseQuery`, with a custom decoder for keys and values. */
export function parsePairs(text: string, decodePiece: (piece: string) => string): Dictionary {
  const pairs = text.split('&').filter(Boolean);
  return groupPairs(
    pairs.map((pair) => {
      const [key = '', ...value] = pair.split('=');
      return [decodePiece(key), decodePiece(value.join('='))];
    }),
  );
}

const PERCENT = 37;
const PLUS = 43;

/** The value of a hex digit. Any other character gives 128, which sends the escape to `decodeUnicode`. */
function hexDigit(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  const letter = code | 32;
  return letter >= 97 && letter <= 102 ? letter - 87 : 128;
}

/** Decodes `+` and percent escapes. Returns `undefined` for a malformed escape, which is left to `URLSearchParams`. */
function decode(text: string, start: number, end: number): string | undefined {
  let decoded = '';
  let from = start;
  for (let offset = start; offset < end; offset++) {
    const code = text.charCodeAt(offset);
    if (code === PLUS) {
      decoded += `${text.slice(from, offset)} `;
      from = offset + 1;
    } else if (code === PERCENT) {
      const byte = hexDigit(text.charCodeAt(offset + 1)) * 16 + hexDigit(text.charCodeAt(offset + 2));
      if (byte >= 128) return decodeUnicode(text.slice(start, end));
      decoded += text.slice(from, offset) + String.fromCharCode(byte);
      offset += 2;
      from = offset + 1;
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

function indexOrEnd(text: string, mark: string, from: number): number {
  const found = text.indexOf(mark, from);
  return found < 0 ? text.length : found;
}

/** A known key as character codes, in plain form or with its brackets escaped, and the slot for its value. */
interface KnownKey {
  codes: Uint16Array;
  slot: number;
}

/**
 * Reads the values of known keys straight from a query string, without building an object. With the keys `['a', 'b']`,
 * the text `b=2&b=3` gives `[undefined, ['2', '3']]`.
 */
export class QueryScanner {
  readonly count: number;
  private readonly byLength: KnownKey[][] = [];

  constructor(
    keys: readonly string[],
    private readonly skipsUnknown: boolean,
    private readonly maxPairs: number,
  ) {
    this.count = keys.length;
    keys.forEach((key, slot) => {
      // Decoding would change such a key, so it is never found here.
      if (/[%+]/.test(key)) return;
      for (const text of new Set([key, key.replaceAll('[', '%5B').replaceAll(']', '%5D')])) {
        const codes = Uint16Array.from(text.split(''), (unit) => unit.charCodeAt(0));
        (this.byLength[text.length] ??= []).push({ codes, slot });
      }
    });
  }

  /** Returns the slot of the key between `start` and `end`, or -1. It compares in place, without a substring. */
  private find(text: string, start: number, end: number): number {
    const candidates = end - start < this.byLength.length ? this.byLength[end - start] : undefined;
    if (candidates === undefined) return -1;
    for (let index = 0; index < candidates.length; index++) {
      const { codes, slot } = candidates[index]!;
      // Compare from the end, since nested keys share their prefix.
      let offset = codes.length - 1;
      while (offset >= 0 && codes[offset] === text.charCodeAt(start + offset)) offset--;
      if (offset < 0) return slot;
    }
    return -1;
  }

  /** Returns the values in the order of the keys, or `undefined` for text that needs the general parser. */
  scan(text: string): unknown[] | undefined {
    if (!text.isWellFormed()) return undefined;
    const slots: (string | string[] | undefined)[] = new Array(this.count);
    // Search for each character again only after passing its last position, which keeps the scan linear.
    let equals = -1;
    let percent = -1;
    let plus = -1;
    let pairs = 0;
    for (let start = text.charCodeAt(0) === 63 ? 1 : 0, end = 0; start < text.length; start = end + 1) {
      end = indexOrEnd(text, '&', start);
      if (end === start) continue;
      if (++pairs > this.maxPairs) return undefined;
      if (equals < start) equals = indexOrEnd(text, '=', start);

      const keyEnd = Math.min(equals, end);
      const slot = this.find(text, start, keyEnd);
      if (slot < 0) {
        if (!this.skipsUnknown || /[%+.[]/.test(text.slice(start, keyEnd))) return undefined;
        continue;
      }
      if (percent < keyEnd) percent = indexOrEnd(text, '%', keyEnd);
      if (plus < keyEnd) plus = indexOrEnd(text, '+', keyEnd);
      const value = percent < end || plus < end ? decode(text, keyEnd + 1, end) : text.slice(keyEnd + 1, end);
      if (value === undefined) return undefined;
      const earlier = slots[slot];
      if (earlier === undefined) slots[slot] = value;
      else if (typeof earlier === 'string') slots[slot] = [earlier, value];
      else earlier.push(value);
    }
    return slots;
  }
}
