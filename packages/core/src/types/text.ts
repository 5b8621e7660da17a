import { Invalid, WRONG_TYPE } from '../errors/invalid.js';
import { choice, flag, isText, mustBe, type OptionValidators } from '../errors/option-validators.js';
import { isRegExp } from '../values/kinds.js';
import { isPlain } from '../values/records.js';
import { isUnsafe, TOO_LONG, unsafeNumber } from './numbers.js';
import { type ScalarType, scalarType, type TypeOptions } from './scalar.js';
import { template } from './template.js';

/** Trims text and folds its case for comparison. Going through upper case makes ß equal SS, and ς equal σ. */
export const foldCase = (text: string): string => text.trim().toUpperCase().toLowerCase();

const isVisibleAscii = (code: number): boolean => code > 32 && code < 127;

export const isBlank = (text: string): boolean => !isVisibleAscii(text.charCodeAt(0)) && text.trim() === '';

export const isBlankText = (raw: unknown): boolean => typeof raw === 'string' && isBlank(raw);

/** Whether a scalar, as trimmed text, is one of the strings. */
export function isOneOf(strings: readonly string[], raw: unknown): boolean {
  const text = typeof raw === 'string' ? trim(raw) : String(raw);
  for (let index = 0; index < strings.length; index++) if (strings[index] === text) return true;
  return false;
}

/** Whether text has over 1000 combining marks in a row, which `normalize` would sort in quadratic time. */
export const isTooLongToClean = (raw: unknown, { normalize }: TypeOptions): boolean =>
  normalize === true && typeof raw === 'string' && raw.length > 1000 && /(?<!\p{M})\p{M}{1001}/u.test(raw);

export const TEXT_OPTIONS: OptionValidators = {
  trim: flag,
  normalize: flag,
  lowercase: flag,
  uppercase: flag,
  replace: mustBe(
    (value) => isPlain(value) && (isRegExp(value.pattern) || isText(value.pattern)) && isText(value.replacement),
    '{ pattern, replacement }',
  ),
  ignoreCase: flag,
  lengthIn: (value) => (typeof value === 'function' ? undefined : choice('graphemes', 'bytes', 'words')(value)),
};

type CleanUp = (text: string) => string;

/** Combines `normalize`, `trim`, case options and `replace` into one function. Returns `undefined` if none is set. */
export function createCleanUp(options: TypeOptions): CleanUp | undefined {
  const { replace, canonicalValues } = options;
  const steps: CleanUp[] = [];
  if (options.normalize) steps.push((text) => text.normalize('NFC').replace(/\r\n?/g, '\n'));
  if (options.trim) steps.push(trim);
  if (options.lowercase) steps.push((text) => text.toLowerCase());
  if (options.uppercase) steps.push((text) => text.toUpperCase());
  if (replace) {
    const { pattern, replacement } = replace;
    const globalPattern =
      typeof pattern === 'string' ? pattern : new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`);
    steps.push((text) => text.replaceAll(globalPattern, replacement));
  }
  if (canonicalValues) {
    const declared = new Map(canonicalValues.toReversed().map((value) => [foldCase(value), value]));
    steps.push((text) => (canonicalValues.includes(text) ? text : (declared.get(foldCase(text)) ?? text)));
  }
  return steps.length > 1 ? (text) => steps.reduce((result, step) => step(result), text) : steps[0];
}

/** V8 may store a string this long as a rope of pieces. `trim` flattens a rope much faster than `charCodeAt` does. */
const MIN_ROPE_LENGTH = 13;

function trim(text: string): string {
  const { length } = text;
  const isShort = length > 0 && length < MIN_ROPE_LENGTH;
  return isShort && isVisibleAscii(text.charCodeAt(0)) && isVisibleAscii(text.charCodeAt(length - 1))
    ? text
    : text.trim();
}

const fastText = (raw: unknown): string | undefined => (typeof raw === 'string' && !isBlank(raw) ? raw : undefined);
const fastTrimmed = (raw: unknown): string | undefined => (typeof raw === 'string' && trim(raw)) || undefined;

/** Text that starts with a visible ASCII character is not blank. */
const inlineText: ScalarType['inline'] = template(
  (js, raw, fastCall) =>
    js`typeof ${raw} === 'string' && ${raw}.length > 0 && (${raw}.charCodeAt(0) - 33) >>> 0 < 94 ? ${raw} : ${fastCall}`,
);

function toText(value: unknown): string | Invalid {
  if (typeof value === 'number') {
    return !Number.isFinite(value) ? WRONG_TYPE : isUnsafe(value) ? unsafeNumber('string') : String(value);
  }
  return typeof value === 'boolean' || typeof value === 'bigint' ? String(value) : WRONG_TYPE;
}

export function string(name: string, options: TypeOptions): ScalarType<string> {
  const clean = createCleanUp(options);
  const fastCleaned = (raw: unknown): string | undefined =>
    isTooLongToClean(raw, options) ? undefined : fastText(raw) && clean?.(raw as string);
  return scalarType<string>({
    name,
    family: 'text',
    cast(value) {
      if (isTooLongToClean(value, options)) return TOO_LONG;
      const text = typeof value === 'string' ? value : options.coerce === false ? WRONG_TYPE : toText(value);
      return clean && !(text instanceof Invalid) ? clean(text) : text;
    },
    fastCast: clean === undefined ? fastText : clean === trim ? fastTrimmed : fastCleaned,
    inline: clean === undefined ? inlineText : undefined,
    jsonSchema: () => ({ type: 'string' }),
    replaces: options.replace !== undefined,
  });
}
