import { throwSchemaError } from '../../errors/exceptions.js';
import type { Catalog } from '../../errors/issue.js';
import {
  callback,
  choice,
  flag,
  isText,
  message,
  mustBe,
  type OptionValidator,
  text,
  validateOption,
  words,
} from '../../errors/option-validators.js';
import { unknownName } from '../../errors/suggest.js';
import { DEFAULT_LIMITS, type Limits, MAX_DEPTH } from '../../input/limits.js';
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

function validateLimits(limits: unknown): string | undefined {
  if (!isPlain(limits)) return 'must be an object';
  for (const [name, value] of Object.entries(limits)) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name))
      return `has an ${unknownName('limit', name, Object.keys(DEFAULT_LIMITS))}`;
    const max = name === 'depth' ? MAX_DEPTH : 2 ** 31;
    const isCount = Number.isInteger(value) && (value as number) >= 1 && (value as number) <= max;
    if (!isCount) return `must give ${name} a whole number from 1 to ${max}`;
  }
  return undefined;
}

export const INHERITED: Record<Exclude<keyof Settings, 'coercesDefaults'>, OptionValidator> = {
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
  messages: mustBe(isRecord, 'an object of messages'),
  limits: validateLimits,
};

/** OpenAPI allows no other characters in a component's name. */
export const id: OptionValidator = mustBe(
  (value) => isText(value) && /^[\w.-]+$/.test(value),
  'a name made of the letters A to Z, digits, ".", "-" and "_"',
);

export const overlay: OptionValidator = mustBe(
  (value) => isPlain(value) || typeof value === 'function',
  'an object of JSON Schema keywords, or a function that gives one',
);

const SCHEMA_OPTIONS: Record<string, OptionValidator> = {
  ...INHERITED,
  func: callback,
  into: callback,
  message,
  title: text,
  description: text,
  id,
  jsonSchema: overlay,
};

/** Validates a schema's options, and returns the inherited settings with those options applied. */
export function inheritFromSchema(settings: Settings, options: Dictionary, where: string): Settings {
  let merged = settings;
  for (const [name, value] of Object.entries(options)) {
    const check =
      getOwn(SCHEMA_OPTIONS, name) ??
      throwSchemaError(where, unknownName('schema option', name, Object.keys(SCHEMA_OPTIONS)));
    if (value === undefined) continue;
    validateOption(name, value, check, where);
    if (name === 'limits' || name === 'messages') merged = { ...merged, [name]: { ...merged[name], ...value } };
    else if (name in INHERITED) merged = { ...merged, [name]: value };
  }
  return merged;
}

/** The options of a field that also apply to everything inside it. */
const INHERITED_FROM_FIELD = ['coerce', 'allBlank', 'controls'] as const;

export function inheritFromField(settings: Settings, options: Dictionary): Settings {
  const given = INHERITED_FROM_FIELD.filter((name) => options[name] !== undefined);
  return given.length > 0
    ? { ...settings, ...Object.fromEntries(given.map((name) => [name, options[name]])) }
    : settings;
}
