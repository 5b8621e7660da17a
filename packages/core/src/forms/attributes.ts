import { isRequiredInInput } from '../json-schema/properties.js';
import { countCodePoints } from '../rules/measures.js';
import type { RuleCheck } from '../schema/nodes/checks.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { familyOf, unwrapField } from '../schema/nodes/walk.js';
import { isMultiple, toPlain, toStep } from '../types/decimal.js';
import { NUMERAL } from '../types/numerals.js';
import type { ScalarType } from '../types/scalar.js';
import { inputText, misreadsIso } from './input-text.js';

/** The HTML attributes of an input. They come from the field's type and from the rules that always apply to it. */
export interface InputAttributes {
  type?: string;
  required?: true;
  min?: number | string;
  max?: number | string;
  step?: number | string;
  minlength?: number;
  maxlength?: number;
  accept?: string;
  multiple?: true;
  /** The value that a checkbox must send, if its field declares `truthy` or `falsy`. */
  value?: string;
}

const INPUT_TYPES: Record<string, string> = {
  email: 'email',
  url: 'url',
  boolean: 'checkbox',
  checkbox: 'checkbox',
  date: 'date',
  naiveDate: 'date',
  datetime: 'datetime-local',
  naiveDatetime: 'datetime-local',
  time: 'time',
  month: 'month',
  week: 'week',
  file: 'file',
};

function inputTypeOf(type: ScalarType): string {
  const { name, family, isCustom, options = {} } = type;
  // A number input always sends a decimal point, and a date input never sends an offset, so some fields need `text`.
  if (['number', 'bigint', 'decimal'].includes(family)) return options.numberLocale ? 'text' : 'number';
  return isCustom || options.offset === 'required' || misreadsIso(type) ? 'text' : (INPUT_TYPES[name] ?? 'text');
}

const findStaticRule = ({ rules }: FieldNode, code: string): RuleCheck | undefined =>
  rules.checks.find(
    (check): check is RuleCheck => check.kind === 'rule' && check.isStatic && check.issueDef.code === code,
  );

/**
 * Returns the `min` (side 1) or `max` (side -1) attribute. Browsers count steps from `min`, so the bound moves to the
 * nearest valid multiple of the step: `greaterThan: 3` with a step of 5 becomes 5.
 */
function alignBoundToStep(field: FieldNode, step: number, side: 1 | -1): number | string | undefined {
  const [inclusive, exclusive] = (side > 0 ? ['min', 'greaterThan'] : ['max', 'lessThan']).map(
    (code) => findStaticRule(field, code)?.given,
  );
  const given = inclusive ?? exclusive;
  const bound = Number(given);
  if (!Number.isFinite(bound)) return undefined;
  if (!step || Math.abs(bound / step) > 1e14) return typeof given === 'number' ? given : String(given);
  const steps = Number(((side * bound) / step).toPrecision(15));
  const nearest = inclusive === undefined ? Math.floor(steps) + 1 : Math.ceil(steps);
  return Number((side * nearest * step).toPrecision(15)) + 0;
}

function numberAttributes(field: FieldNode, { name }: ScalarType, shownValues: string[]): InputAttributes {
  const isInteger = name === 'integer' || name === 'bigint';
  const [multiple, scale] = ['multipleOf', 'scale'].map((code) => Number(findStaticRule(field, code)?.given));
  const step = isInteger ? (Number.isInteger(multiple) ? multiple! : 1) : multiple || Number(`1e-${scale}`);
  const min = alignBoundToStep(field, step, 1);
  // Without `min`, browsers count steps from the input's current value, which may be an invalid one that was sent.
  const bases = min === undefined ? shownValues.filter((text) => NUMERAL.test(text)) : [String(min)];
  const isOnStep = (base: string): boolean => {
    const plain = toPlain(base);
    return plain !== undefined && isMultiple(plain, toStep(step));
  };
  return { min, max: alignBoundToStep(field, step, -1), step: step && bases.every(isOnStep) ? step : 'any' };
}

function timeAttributes(field: FieldNode, type: ScalarType): InputAttributes {
  const boundText = (...codes: string[]): string | undefined => {
    const bound = codes.map((code) => findStaticRule(field, code)?.given).find((given) => given !== undefined);
    return bound === undefined ? undefined : inputText(type, bound);
  };
  // The default step is one minute, which would make the browser reject a time with seconds.
  const step = /time/i.test(type.name) ? 'any' : undefined;
  return { min: boundText('min', 'greaterThan'), max: boundText('max', 'lessThan'), step };
}

function lengthAttributes(field: FieldNode): InputAttributes {
  const lengthLimit = (code: string): number | undefined => {
    const rule = findStaticRule(field, code) ?? findStaticRule(field, 'length');
    return rule?.issueDef.measure === countCodePoints ? (rule.given as number) : undefined;
  };
  return { minlength: lengthLimit('minLength'), maxlength: lengthLimit('maxLength') };
}

function checkboxValueOf({ options = {} }: ScalarType): string | undefined {
  const { truthy, falsy } = options;
  return (truthy ?? falsy) && String(truthy?.[0] ?? true);
}

function scalarAttributes(field: FieldNode, type: ScalarType, shownValues: string[]): InputAttributes {
  const inputType = inputTypeOf(type);
  const accept = (findStaticRule(field, 'accept')?.given as string[] | undefined)?.join(',');
  if (inputType === 'number') return { type: inputType, ...numberAttributes(field, type, shownValues) };
  if (inputType === 'checkbox') return { type: inputType, value: checkboxValueOf(type) };
  if (type.family === 'time' && inputType !== 'text') return { type: inputType, ...timeAttributes(field, type) };
  // Length rules check the text after `replace`, so they say nothing about the length of what is typed.
  return { type: inputType, accept, ...(type.family === 'text' && !type.replaces && lengthAttributes(field)) };
}

/** Returns the item field of a list of scalars, or `undefined` for any other field. */
function scalarItemOf({ type }: FieldNode): FieldNode | undefined {
  const item = type.kind === 'list' ? unwrapField(type.item) : undefined;
  return item?.type.kind === 'scalar' ? item : undefined;
}

function fieldAttributes(field: FieldNode, shownValues: string[]): InputAttributes {
  if (field.casting.castFunc || field.casting.isJson) return { type: 'text' };
  if (field.type.kind === 'scalar') return scalarAttributes(field, field.type, shownValues);
  const item = scalarItemOf(field);
  return item ? { ...fieldAttributes(item, shownValues), multiple: true } : {};
}

/**
 * Returns the attributes that all of the fields agree on. Under `oneOf` or `variants`, one input has several fields.
 */
export function attributesOf(fields: FieldNode[], isRequired: boolean, shownValues: string[]): InputAttributes {
  const [first = {}, ...others] = fields.map((field) => fieldAttributes(field, shownValues));
  if (others.some(({ type }) => type !== first.type)) return { type: 'text', ...(isRequired && { required: true }) };
  const shared = Object.entries(first).filter(
    ([name, value]) => value !== undefined && others.every((other) => other[name as 'type'] === value),
  );
  // If the fields differ in `step`, or in the `min` that steps count from, only `any` accepts every valid value.
  const isSameStep = others.every(({ step, min }) => step === first.step && min === first.min);
  const step = first.step !== undefined && !isSameStep && { step: 'any' };
  return { ...Object.fromEntries(shared), ...step, ...(isRequired && first.type && { required: true }) };
}

/**
 * Whether the field's input should be `required`. A nullable field accepts a blank. A `required` checkbox must be
 * checked, which only the `acceptance` rule demands.
 */
export const rejectsBlank = (field: FieldNode): boolean =>
  isRequiredInInput(field) &&
  field.presence.ifBlank !== 'null' &&
  field.presence.ifBlank !== 'read' &&
  (familyOf(field.type) !== 'boolean' || findStaticRule(field, 'acceptance') !== undefined);

/** Returns the values of the field's `in` rule as text, for the options of a `<select>`. */
export function optionsOf(field: FieldNode): string[] {
  const choiceField = scalarItemOf(field) ?? field;
  const { type } = choiceField;
  const choices = findStaticRule(choiceField, 'in')?.given as { values: unknown[] } | undefined;
  return choices && type.kind === 'scalar' ? choices.values.map((value) => inputText(type, value)) : [];
}
