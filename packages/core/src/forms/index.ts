import { planOf } from '../engine/cache.js';
import { throwSchemaError } from '../errors/exceptions.js';
import type { Issue } from '../errors/issue.js';
import { unknownName } from '../errors/suggest.js';
import { parseQuery } from '../input/query-text.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { isKeyed, itemFieldsOf, unwrapField } from '../schema/nodes/walk.js';
import { attributesOf, type InputAttributes, optionsOf, rejectsBlank } from './attributes.js';
import { ANY_ROW, expectsRows, type FieldMatch, withAlternatives } from './field-matches.js';
import { inputTextsOf } from './input-text.js';
import { type LocatedMessage, type Location, locate, locateErrors } from './locate.js';
import { SentValue } from './sent-value.js';

export type { InputAttributes } from './attributes.js';

/** What a form is to show. With none of it, the form is blank but for its defaults. */
export interface FormState {
  /** What was sent, before any cast: a parsed body, `FormData`, `URLSearchParams` or a query string. */
  sent?: unknown;
  /** The errors of its cast. */
  errors?: readonly Issue[];
  /** A stored record, in the form that the schema gives. It is shown if nothing was sent. */
  value?: unknown;
}

/** One input of a form. All of it is plain text, for the template to escape. */
export interface FormField {
  name: string;
  /** The first of `values`, or `''`. */
  value: string;
  /** What was sent, as sent; with no `sent`, the stored value or else a fixed default. A file has none. */
  values: string[];
  /** Whether a boolean or checkbox reads as true. */
  checked: boolean;
  /** The rows of a list. */
  indexes: number[];
  /** The `in` list, as text. */
  options: string[];
  /** The messages at this name, with those of a list's plain items. */
  errors: string[];
  attributes: InputAttributes;
}

/** Whether one input, or several of one name, hold all of a field's value. */
const hasOneInputName = ({ type, casting }: FieldNode): boolean =>
  casting.isJson ||
  type.kind === 'scalar' ||
  (type.kind === 'list' &&
    itemFieldsOf(type).every(
      (item) => !isKeyed(unwrapField(item).type) && itemFieldsOf(unwrapField(item).type).length === 0,
    ));

function messagesAt({ path }: Location, includesNested: boolean, messages: LocatedMessage[]): string[] {
  const belongsToInput = (error: LocatedMessage): boolean =>
    error.unionDepth < path.length &&
    (includesNested || error.path.length === path.length) &&
    path.every((key, index) => key === error.path[index] || (key === ANY_ROW && typeof error.path[index] === 'number'));
  return messages.filter(belongsToInput).map(({ message }) => message);
}

const initialValueOf = ({ stored, defaultValue }: FieldMatch): unknown =>
  stored === undefined ? defaultValue : stored;

function describeInput(name: string, location: Location, wasSubmitted: boolean, messages: LocatedMessage[]): FormField {
  const completeMatches = location.matches.filter(({ pendingKeys }) => pendingKeys.length === 0);
  const matches = completeMatches.filter(({ field }) => field.type.kind !== 'oneOf' || field.casting.isJson);
  const fields = matches.map(({ field }) => field);
  const initialTexts = wasSubmitted
    ? []
    : matches.map((one) => inputTextsOf(one.field, initialValueOf(one), one.stored === undefined));
  const values = wasSubmitted
    ? location.sent.flatMap(({ texts }) => texts)
    : (initialTexts.find(({ length }) => length > 0) ?? []);

  const rows = wasSubmitted
    ? location.sent.map((sentValue) => sentValue.rows)
    : matches.map(initialValueOf).filter(Array.isArray);
  const indexes = matches.some(expectsRows) ? rows.flatMap((one) => [...one.keys()] as number[]) : [];
  const isChecked = ({ type, casting: { repeated } }: FieldNode): boolean => {
    const usedValues = repeated === 'first' ? values.slice(0, 1) : repeated === 'last' ? values.slice(-1) : values;
    return type.kind === 'scalar' && type.family === 'boolean' && usedValues.some((text) => type.cast(text) === true);
  };
  // Of a `oneOf`, only the field itself can be required.
  const decidingMatches = completeMatches.length > matches.length ? completeMatches.slice(0, 1) : completeMatches;
  const isRequired =
    decidingMatches.length > 0 && decidingMatches.every(({ field, isOptional }) => !isOptional && rejectsBlank(field));
  return {
    name,
    value: values[0] ?? '',
    values,
    checked: fields.some(isChecked),
    indexes: [...new Set(indexes)],
    options: [...new Set(fields.flatMap(optionsOf))],
    errors: messagesAt(location, fields.length > 0 && fields.every(hasOneInputName), messages),
    attributes: attributesOf(fields, isRequired, values),
  };
}

const STATE_KEYS = ['sent', 'errors', 'value'];

/**
 * Gives a function that describes each input of a form by its name, in any spelling. `''` is the form itself.
 * @example formFields(Order, { sent: req.body, errors })('lines[0][quantity]').errors
 */
export function formFields(schema: object, state: FormState = {}): (name: string) => FormField {
  for (const key of Object.keys(state))
    if (!STATE_KEYS.includes(key)) throwSchemaError('', unknownName('option', key, STATE_KEYS));
  const { root: field, limits } = planOf(schema);
  const { sent, errors = [], value } = state;
  const matches = withAlternatives({
    field,
    pendingKeys: [],
    stored: value ?? undefined,
    defaultValue: undefined,
    isOptional: false,
  });
  const raw = typeof sent === 'string' ? parseQuery(sent) : sent;
  const root = { matches, path: [], sent: [new SentValue(raw, limits, true)] };
  const messages = locateErrors(matches, errors);
  return (name) => describeInput(name, locate(root, name), sent !== undefined, messages);
}
