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

/** What a form should show. With an empty state, the form shows only the schema's defaults. */
export interface FormState {
  /** The submitted data, before casting: a parsed body, `FormData`, `URLSearchParams` or a query string. */
  sent?: unknown;
  /** The errors from casting `sent`. */
  errors?: readonly Issue[];
  /** A stored record to edit, shaped like the schema's output. It is shown if nothing was sent. */
  value?: unknown;
}

/** Describes one input of a form. Its strings are not escaped, so the template must escape them. */
export interface FormField {
  name: string;
  /** The first of `values`, or `''`. */
  value: string;
  /** The submitted text, unchanged. Without `sent`, the stored value or else a constant default. Empty for a file. */
  values: string[];
  /** Whether a boolean or checkbox field casts to `true`. */
  checked: boolean;
  /** The row indexes, if the field is a list. */
  indexes: number[];
  /** The values of the field's `in` rule, as text. */
  options: string[];
  /** The error messages for this input. For a list of scalars, they include the messages of its items. */
  errors: string[];
  attributes: InputAttributes;
}

/** Whether the field's whole value is sent under one input name, as a scalar or a `<select multiple>` is. */
const hasOneInputName = ({ type, casting }: FieldNode): boolean =>
  casting.isJson ||
  type.kind === 'scalar' ||
  (type.kind === 'list' &&
    itemFieldsOf(type).every(
      (item) => !isKeyed(unwrapField(item).type) && itemFieldsOf(unwrapField(item).type).length === 0,
    ));

/** Returns an input's messages. An alternative's errors are shown only on inputs nested inside its `oneOf`. */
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
    : matches.map((match) => inputTextsOf(match.field, initialValueOf(match), match.stored === undefined));
  const values = wasSubmitted
    ? location.sent.flatMap(({ texts }) => texts)
    : (initialTexts.find(({ length }) => length > 0) ?? []);

  const rows = wasSubmitted
    ? location.sent.map((sentValue) => sentValue.rows)
    : matches.map(initialValueOf).filter(Array.isArray);
  const indexes = matches.some(expectsRows) ? rows.flatMap((list) => [...list.keys()] as number[]) : [];
  const isChecked = ({ type, casting: { repeated } }: FieldNode): boolean => {
    const usedValues = repeated === 'first' ? values.slice(0, 1) : repeated === 'last' ? values.slice(-1) : values;
    return type.kind === 'scalar' && type.family === 'boolean' && usedValues.some((text) => type.cast(text) === true);
  };
  // A `oneOf` comes first in the list, and its alternatives have no say in whether the input is required.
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
 * Returns a function that describes a form's input by its name, in bracket or dot notation. The name `''` describes the
 * form itself.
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
