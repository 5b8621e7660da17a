import { refuse } from '../errors/exceptions.js';
import { unknownName } from '../errors/suggest.js';
import { isRegExp } from '../input/kinds.js';
import { type Dictionary, getOwn, isPlain } from '../input/records.js';
import { BUILT_IN_RULES } from '../rules/built-in.js';
import { MEASURES } from '../rules/measures.js';
import {
  anything,
  callback,
  choice,
  expect,
  flag,
  INHERITED,
  message,
  text,
  type Vet,
  vet,
  words,
} from './settings.js';

const TEXT = 'string uuid email url';
const NUMERIC = 'number float integer bigint decimal';
const DATES = 'date naiveDate datetime naiveDatetime time';

const isKey = (key: unknown): boolean => typeof key === 'string' || (Number.isInteger(key) && (key as number) >= 0);

/** Options that are no rules: how to vet each, and the types that it suits if not all. */
const OPTIONS: Record<string, [Vet, suits?: string]> = {
  required: [expect((value) => typeof value === 'boolean' || typeof value === 'function', 'true, false or a function')],
  nullable: [flag],
  default: [anything],
  from: [expect((value) => [value].flat().every(isKey), 'a key or a list of keys')],
  as: [text],
  castFunc: [callback],
  into: [callback],
  repeated: [choice('first', 'last')],
  label: [text],
  message: [message],
  description: [text],
  examples: [expect(Array.isArray, 'a list')],
  deprecated: [flag],
  blank: [INHERITED.blank],
  coerce: [flag],
  trim: [flag, TEXT],
  normalize: [flag, TEXT],
  lowercase: [flag, TEXT],
  uppercase: [flag, TEXT],
  replace: [
    expect(
      (value) =>
        isPlain(value) &&
        (isRegExp(value.pattern) || typeof value.pattern === 'string') &&
        typeof value.replacement === 'string',
      '{ pattern, replacement }',
    ),
    TEXT,
  ],
  ignoreCase: [flag, TEXT],
  lengthIn: [(value) => (typeof value === 'function' ? undefined : choice(...Object.keys(MEASURES))(value)), TEXT],
  protocols: [
    expect((value) => Array.isArray(value) && value.every((name) => typeof name === 'string'), 'a list of texts'),
    'url',
  ],
  truthy: [words, 'boolean checkbox'],
  falsy: [words, 'boolean checkbox'],
  numberLocale: [INHERITED.numberLocale, NUMERIC],
  timeZone: [INHERITED.timeZone, 'date naiveDate datetime'],
  dateFormat: [INHERITED.dateFormat, DATES],
  dateLocale: [INHERITED.dateLocale, DATES],
  separator: [
    expect((value) => value === false || (typeof value === 'string' && value !== ''), 'text or false'),
    'list tuple',
  ],
};

export const RULE_OPTIONS: readonly string[] = [
  ...Object.keys(BUILT_IN_RULES),
  ...['number', 'confirmation', 'each', 'some', 'none', 'at', 'anyOf', 'not', 'when', 'func'],
];

export const isRuleOption = (name: string): boolean => RULE_OPTIONS.includes(name);

/** What other libraries call our options. */
const HABITS: Record<string, string> = {
  optional: 'a field is optional unless it has required: true',
  enum: 'write in',
  refine: 'write func',
  validate: 'write func',
  transform: 'write into',
  preprocess: 'write castFunc',
  regex: 'write format',
  pattern: 'write format',
  items: 'write a list as { type: [field] }',
  properties: 'write a nested object as { type: { name: field } }',
};

function suggestionFor(name: string, typeName: string): string {
  const isCollection = typeName === 'list' || typeName === 'map';
  const isSize = name === 'min' || name === 'max';
  if (!isCollection) return isSize && typeName === 'string' ? `; did you mean ${name}Length?` : '';
  return `; ${isSize ? `to count the items, write ${name}Items; ` : ''}to apply it to the items, put it in each`;
}

export function unsuited(name: string, typeName: string, where: string): never {
  return refuse(where, `${name} does not suit the type ${typeName}${suggestionFor(name, typeName)}`);
}

const NESTED_SHAPE = 'if this is a nested object with a field called "type", wrap it in defineSchema';

/** Checks the names of a field's options, and the values of those that are no rules. */
export function vetOptions(options: Dictionary, typeName: string, where: string): void {
  for (const [name, value] of Object.entries(options)) {
    if (isRuleOption(name)) continue;
    const known = getOwn(OPTIONS, name);
    if (!known) {
      if (Object.hasOwn(HABITS, name)) refuse(where, `unknown option "${name}"; ${HABITS[name]}`);
      const hint =
        name in INHERITED ? 'it is an option of defineSchema' : typeof value === 'number' ? '' : NESTED_SHAPE;
      const problem = unknownName('option', name, [...RULE_OPTIONS, ...Object.keys(OPTIONS)]);
      refuse(where, hint && !problem.endsWith('?') ? `${problem}; ${hint}` : problem);
    }
    const [check, suits] = known;
    if (suits && typeName !== 'lazy' && !suits.split(' ').includes(typeName)) unsuited(name, typeName, where);
    vet(name, value, check, where);
    if (value === 'string' && ['label', 'description', 'message'].includes(name)) {
      refuse(where, `${name} is "string"; ${NESTED_SHAPE}`);
    }
  }
  if (typeName === 'checkbox' && (options.required || 'default' in options)) {
    refuse(where, 'a checkbox is false when absent, so it takes acceptance, not required or default');
  }
  if (options.blank === 'keep' && typeName !== 'string' && typeName !== 'lazy')
    unsuited('blank: "keep"', typeName, where);
  if (options.lowercase && options.uppercase) refuse(where, 'lowercase and uppercase exclude each other');
}
