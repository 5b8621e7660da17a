import { refuse } from '../errors/exceptions.js';
import type { Catalog } from '../errors/issue.js';
import { unknownName } from '../errors/suggest.js';
import { DEEPEST, DEFAULT_LIMITS, type Limits } from '../input/limits.js';
import { type Dictionary, getOwn, isPlain, isRecord } from '../input/records.js';
import { patternProblem } from '../types/dates/pattern-tokens.js';
import { isTimeZone } from '../types/dates/zones.js';
import type { TypeOptions } from '../types/scalar.js';

/** The schema options that nested objects inherit. */
export interface Settings
  extends Pick<TypeOptions, 'trim' | 'coerce' | 'timeZone' | 'dateFormat' | 'dateLocale' | 'numberLocale'> {
  unknown?: 'strip' | 'reject' | 'keep';
  blank?: 'keep' | 'absent' | 'reject';
  emptyValues?: readonly (string | number)[];
  keyCase?: 'snake' | 'kebab';
  ignoreCase?: boolean;
  messages?: Catalog;
  limits: Limits;
}

export const DEFAULT_SETTINGS: Settings = { limits: DEFAULT_LIMITS };

/** Says what is wrong with an option's value, or gives `undefined`. */
export type Vet = (value: unknown) => string | undefined;

export const expect =
  (isRight: (value: unknown) => boolean, what: string): Vet =>
  (value) =>
    isRight(value) ? undefined : `must be ${what}`;

export const choice = (...names: string[]): Vet =>
  expect((value) => names.includes(value as string), `one of ${names.join(', ')}`);

const isText = (value: unknown): value is string => typeof value === 'string';

export const anything: Vet = () => undefined;
export const flag = expect((value) => typeof value === 'boolean', 'true or false');
export const callback = expect((value) => typeof value === 'function', 'a function');
export const text = expect(isText, 'text');
export const message = expect(
  (value) => isText(value) || typeof value === 'function' || isRecord(value),
  'text, a function or an object',
);
export const words = expect(
  (value) => Array.isArray(value) && value.every((word) => isText(word) || typeof word === 'number'),
  'a list of texts or numbers',
);

function isKnownToIntl(probe: (name: string) => unknown): (value: unknown) => boolean {
  return (value) => {
    try {
      return isText(value) && Boolean(probe(value));
    } catch {
      return false;
    }
  };
}

function vetLimits(limits: unknown): string | undefined {
  if (!isPlain(limits)) return 'must be an object';
  for (const [name, max] of Object.entries(limits)) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name))
      return `has an ${unknownName('limit', name, Object.keys(DEFAULT_LIMITS))}`;
    const most = name === 'depth' ? DEEPEST : 2 ** 31;
    const isCount = Number.isInteger(max) && (max as number) >= 1 && (max as number) <= most;
    if (!isCount) return `must give ${name} a whole number from 1 to ${most}`;
  }
  return undefined;
}

export const INHERITED: Record<keyof Settings, Vet> = {
  unknown: choice('strip', 'reject', 'keep'),
  trim: flag,
  blank: choice('keep', 'absent', 'reject'),
  emptyValues: words,
  coerce: flag,
  keyCase: choice('snake', 'kebab'),
  ignoreCase: flag,
  timeZone: expect((value) => isText(value) && isTimeZone(value), 'an IANA time zone, such as "Europe/Berlin"'),
  dateFormat(value) {
    const patterns = [value].flat();
    if (!patterns.every(isText)) return 'must be a date-fns pattern or a list of them';
    const problem = patterns.map(patternProblem).find(Boolean);
    return problem && `is wrong: ${problem}`;
  },
  dateLocale: expect((value) => isRecord(value) && 'localize' in value, 'a date-fns locale'),
  numberLocale: expect(
    isKnownToIntl((locale) => Intl.NumberFormat.supportedLocalesOf(locale).length),
    'a locale that Intl knows, such as "de-DE"',
  ),
  messages: expect(isRecord, 'an object of messages'),
  limits: vetLimits,
};

const SCHEMA_OPTIONS: Record<string, Vet> = {
  ...INHERITED,
  func: callback,
  into: callback,
  message,
  title: text,
  description: text,
};

export function vet(name: string, value: unknown, check: Vet, where: string): void {
  const problem = check(value);
  if (problem) refuse(where, `${name} ${problem}`);
}

/** Checks a schema's options, and lays them over the settings that it inherits. */
export function inherit(settings: Settings, options: Dictionary, where: string): Settings {
  let merged = settings;
  for (const [name, value] of Object.entries(options)) {
    const check =
      getOwn(SCHEMA_OPTIONS, name) ?? refuse(where, unknownName('schema option', name, Object.keys(SCHEMA_OPTIONS)));
    if (value === undefined) continue;
    vet(name, value, check, where);
    if (name === 'limits' || name === 'messages') merged = { ...merged, [name]: { ...merged[name], ...value } };
    else if (name in INHERITED) merged = { ...merged, [name]: value };
  }
  return merged;
}

/** The input key that a field's name stands for under `keyCase`. */
export function applyKeyCase(name: string, { keyCase }: Settings): string {
  if (keyCase === undefined) return name;
  const boundaries = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu;
  return name.replace(boundaries, keyCase === 'snake' ? '_' : '-').toLowerCase();
}
