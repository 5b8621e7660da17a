import { refuse } from '../../errors/exceptions.js';
import type { Catalog } from '../../errors/issue.js';
import { unknownName } from '../../errors/suggest.js';
import { callback, choice, expect, flag, isText, message, text, type Vet, vet, words } from '../../errors/vet.js';
import { DEEPEST, DEFAULT_LIMITS, type Limits } from '../../input/limits.js';
import { DATE_OPTIONS } from '../../types/dates/date-options.js';
import { NUMBER_OPTIONS } from '../../types/numbers.js';
import type { TypeOptions } from '../../types/scalar.js';
import { type Dictionary, getOwn, isPlain, isRecord } from '../../values/records.js';

/** The schema options that nested objects inherit. */
export interface Settings
  extends Pick<TypeOptions, 'trim' | 'coerce' | 'timeZone' | 'dateFormat' | 'dateLocale' | 'numberLocale'> {
  unknown?: 'strip' | 'reject' | 'keep';
  blank?: 'keep' | 'absent' | 'reject';
  emptyValues?: readonly (string | number)[];
  keyCase?: 'snake' | 'kebab' | 'any';
  expandKeys?: boolean;
  allBlank?: 'absent' | 'read';
  controls?: 'reject' | 'allow';
  ignoreCase?: boolean;
  messages?: Catalog;
  limits: Limits;
  /** Set under an adapter's `strictJson`, which is meant for the body and not for the schema's own defaults. */
  coercesDefaults?: boolean;
}

export const DEFAULT_SETTINGS: Settings = { limits: DEFAULT_LIMITS };

export const STRICT_JSON: Settings = { ...DEFAULT_SETTINGS, coerce: false, coercesDefaults: true };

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

export const INHERITED: Record<Exclude<keyof Settings, 'coercesDefaults'>, Vet> = {
  unknown: choice('strip', 'reject', 'keep'),
  trim: flag,
  blank: choice('keep', 'absent', 'reject'),
  emptyValues: words,
  coerce: flag,
  keyCase: choice('snake', 'kebab', 'any'),
  expandKeys: flag,
  allBlank: choice('absent', 'read'),
  controls: choice('reject', 'allow'),
  ignoreCase: flag,
  ...DATE_OPTIONS,
  ...NUMBER_OPTIONS,
  messages: expect(isRecord, 'an object of messages'),
  limits: vetLimits,
};

/** OpenAPI allows no other characters in a component's name. */
export const id: Vet = expect(
  (value) => isText(value) && /^[\w.-]+$/.test(value),
  'a name made of the letters A to Z, digits, ".", "-" and "_"',
);

export const overlay: Vet = expect(
  (value) => isPlain(value) || typeof value === 'function',
  'an object of JSON Schema keywords, or a function that gives one',
);

const SCHEMA_OPTIONS: Record<string, Vet> = {
  ...INHERITED,
  func: callback,
  into: callback,
  message,
  title: text,
  description: text,
  id,
  jsonSchema: overlay,
};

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

/** The options of a field that hold for everything inside it too. */
const HANDED_DOWN = ['coerce', 'allBlank', 'controls'] as const;

export function handDown(settings: Settings, options: Dictionary): Settings {
  const given = HANDED_DOWN.filter((name) => options[name] !== undefined);
  return given.length > 0
    ? { ...settings, ...Object.fromEntries(given.map((name) => [name, options[name]])) }
    : settings;
}
