import { planOf } from '../engine/cache.js';
import { throwSchemaError } from '../errors/exceptions.js';
import type { Issue } from '../errors/issue.js';
import { unknownName } from '../errors/suggest.js';
import { parseQuery } from '../input/query-text.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { isKeyed, itemFieldsOf, unwrapField } from '../schema/nodes/walk.js';
import { attributesOf, type InputAttributes, optionsOf, refusesBlank } from './attributes.js';
import { textsOf } from './input-text.js';
import { type Location, locate, type PlacedMessage, placeErrors } from './locate.js';
import { ANY_ROW, expectsRows, type Reader, withAlternatives } from './readers.js';
import { Sent } from './sent.js';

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
const isOneInput = ({ type, casting }: FieldNode): boolean =>
  casting.isJson ||
  type.kind === 'scalar' ||
  (type.kind === 'list' &&
    itemFieldsOf(type).every(
      (item) => !isKeyed(unwrapField(item).type) && itemFieldsOf(unwrapField(item).type).length === 0,
    ));

function messagesAt({ path }: Location, takesInner: boolean, placed: PlacedMessage[]): string[] {
  const isHere = (error: PlacedMessage): boolean =>
    error.within < path.length &&
    (takesInner || error.path.length === path.length) &&
    path.every((key, at) => key === error.path[at] || (key === ANY_ROW && typeof error.path[at] === 'number'));
  return placed.filter(isHere).map(({ message }) => message);
}

const shownOf = ({ stored, preset }: Reader): unknown => (stored === undefined ? preset : stored);

function describe(name: string, location: Location, isSent: boolean, placed: PlacedMessage[]): FormField {
  const all = location.readers.filter(({ rest }) => rest.length === 0);
  const readers = all.filter(({ field }) => field.type.kind !== 'oneOf' || field.casting.isJson);
  const fields = readers.map(({ field }) => field);
  const written = isSent ? [] : readers.map((one) => textsOf(one.field, shownOf(one), one.stored === undefined));
  const values = isSent
    ? location.sent.flatMap(({ texts }) => texts)
    : (written.find(({ length }) => length > 0) ?? []);

  const rows = isSent ? location.sent.map((part) => part.rows) : readers.map(shownOf).filter(Array.isArray);
  const indexes = readers.some(expectsRows) ? rows.flatMap((one) => [...one.keys()] as number[]) : [];
  const readsTrue = ({ type, casting: { repeated } }: FieldNode): boolean => {
    const counted = repeated === 'first' ? values.slice(0, 1) : repeated === 'last' ? values.slice(-1) : values;
    return type.kind === 'scalar' && type.family === 'boolean' && counted.some((text) => type.cast(text) === true);
  };
  // Of a `oneOf`, only the field itself can be required.
  const deciders = all.length > readers.length ? all.slice(0, 1) : all;
  const isRequired = deciders.length > 0 && deciders.every(({ field, isSpare }) => !isSpare && refusesBlank(field));
  return {
    name,
    value: values[0] ?? '',
    values,
    checked: fields.some(readsTrue),
    indexes: [...new Set(indexes)],
    options: [...new Set(fields.flatMap(optionsOf))],
    errors: messagesAt(location, fields.length > 0 && fields.every(isOneInput), placed),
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
  const readers = withAlternatives({ field, rest: [], stored: value ?? undefined, preset: undefined, isSpare: false });
  const raw = typeof sent === 'string' ? parseQuery(sent) : sent;
  const root = { readers, path: [], sent: [new Sent(raw, limits, true)] };
  const placed = placeErrors(readers, errors);
  return (name) => describe(name, locate(root, name), sent !== undefined, placed);
}
