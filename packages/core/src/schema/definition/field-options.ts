import { throwSchemaError } from '../../errors/exceptions.js';
import {
  anything,
  callback,
  choice,
  flag,
  isText,
  message,
  mustBe,
  type OptionValidators,
  text,
  validateOption,
} from '../../errors/option-validators.js';
import { unknownName } from '../../errors/suggest.js';
import { BUILT_IN_RULES } from '../../rules/built-in.js';
import { BUILT_IN_TYPES } from '../../types/built-in.js';
import { DATE_OPTIONS } from '../../types/dates/date-options.js';
import { NUMBER_OPTIONS } from '../../types/numbers.js';
import { type Dictionary, getOwn } from '../../values/records.js';
import { INHERITED, overlay } from './settings.js';

const isKey = (key: unknown): boolean => typeof key === 'string' || (Number.isInteger(key) && (key as number) >= 0);

/** The options, other than rules, that every field takes. */
const COMMON_OPTIONS: OptionValidators = {
  required: mustBe((value) => typeof value === 'boolean' || typeof value === 'function', 'true, false or a function'),
  nullable: flag,
  default: anything,
  fallback: anything,
  from: mustBe((value) => [value].flat().every(isKey), 'a key or a list of keys'),
  aliases: mustBe((value) => Array.isArray(value) && value.every(isText), 'a list of keys'),
  as: text,
  castFunc: callback,
  into: callback,
  repeated: choice('first', 'last'),
  label: text,
  message,
  description: text,
  examples: mustBe(Array.isArray, 'a list'),
  deprecated: flag,
  jsonSchema: overlay,
  blank: INHERITED.blank,
  coerce: flag,
  controls: INHERITED.controls,
};

const COMPOSITE_OPTIONS: OptionValidators = { allBlank: INHERITED.allBlank };

const SEQUENCE_OPTIONS: OptionValidators = {
  ...COMPOSITE_OPTIONS,
  separator: mustBe((value) => value === false || (isText(value) && value !== ''), 'text or false'),
};

const OPTIONS: OptionValidators = Object.assign(
  { ...COMMON_OPTIONS, ...SEQUENCE_OPTIONS },
  ...Object.values(BUILT_IN_TYPES).map(([, options]) => options),
);

function ownOptionsOf(typeName: string): OptionValidators {
  if (typeName === 'lazy') return OPTIONS;
  if (typeName === 'fromStandard') return { ...SEQUENCE_OPTIONS, ...DATE_OPTIONS, ...NUMBER_OPTIONS };
  if (typeName === 'list' || typeName === 'tuple') return SEQUENCE_OPTIONS;
  const isComposite = ['object', 'map', 'oneOf', 'variants'].includes(typeName);
  return isComposite ? COMPOSITE_OPTIONS : (getOwn(BUILT_IN_TYPES, typeName)?.[1] ?? {});
}

export const RULE_OPTIONS: readonly string[] = [
  ...Object.keys(BUILT_IN_RULES),
  ...['number', 'confirmation', 'each', 'some', 'none', 'at', 'anyOf', 'not', 'when', 'func'],
];

const RULE_NAMES = new Set(RULE_OPTIONS);

export const isRuleOption = (name: string): boolean => RULE_NAMES.has(name);

/** Hints for option names that users know from other libraries. */
const FOREIGN_OPTION_HINTS: Record<string, string> = {
  optional: 'a field is optional unless it has required: true',
  enum: 'write in',
  refine: 'write func',
  validate: 'write func',
  catch: 'write fallback',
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

export function throwUnsuitable(name: string, typeName: string, where: string): never {
  return throwSchemaError(where, `${name} does not suit the type ${typeName}${suggestionFor(name, typeName)}`);
}

const NESTED_SHAPE = 'if this is a nested object with a field called "type", wrap it in defineSchema';

/** Validates the names of a field's options, and the values of those that are not rules. */
export function validateFieldOptions(options: Dictionary, typeName: string, where: string): void {
  for (const name of Object.keys(options)) {
    if (isRuleOption(name)) continue;
    const value = options[name];
    const known = getOwn(OPTIONS, name);
    if (!known) {
      if (Object.hasOwn(FOREIGN_OPTION_HINTS, name))
        throwSchemaError(where, `unknown option "${name}"; ${FOREIGN_OPTION_HINTS[name]}`);
      const hint =
        name in INHERITED ? 'it is an option of defineSchema' : typeof value === 'number' ? '' : NESTED_SHAPE;
      if (name === 'id')
        throwSchemaError(
          where,
          `unknown option "id"; ${NESTED_SHAPE}; to name a field, write defineField(field, { id })`,
        );
      const problem = unknownName('option', name, [...RULE_OPTIONS, ...Object.keys(OPTIONS)]);
      throwSchemaError(where, hint && !problem.endsWith('?') ? `${problem}; ${hint}` : problem);
    }
    if (!(name in COMMON_OPTIONS || name in ownOptionsOf(typeName))) throwUnsuitable(name, typeName, where);
    validateOption(name, value, known, where);
    if (value === 'string' && ['label', 'description', 'message'].includes(name)) {
      throwSchemaError(where, `${name} is "string"; ${NESTED_SHAPE}`);
    }
  }
  if (typeName === 'checkbox' && (options.required || 'default' in options)) {
    throwSchemaError(where, 'a checkbox is false when absent, so it takes acceptance, not required or default');
  }
  if (options.blank === 'keep' && typeName !== 'string' && typeName !== 'lazy')
    throwUnsuitable('blank: "keep"', typeName, where);
  if (options.lowercase && options.uppercase) throwSchemaError(where, 'lowercase and uppercase exclude each other');
}
