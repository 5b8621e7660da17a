import { looksLikeJson } from '../input/json-text.js';
import { keepsJsonText, parameterForFields, parameterForKey } from '../openapi/styles.js';
import type { FieldNode, TypeNode } from '../schema/nodes/nodes.js';
import { fieldsForKey, keysAndAliasesOf, unwrapField } from '../schema/nodes/walk.js';
import { copyPairOrder } from '../values/pairs.js';
import { type Dictionary, getOwn, isRecord, setOwn } from '../values/records.js';
import { commaSeparatedReader, type ParameterLocation, readJsonText, type ValueReader } from './comma-separated.js';

// Converts OpenAPI's parameter styles (comma-separated values and JSON text) to the arrays and objects that the engine
// reads, so that a route accepts what its OpenAPI document describes.

/** Returns the JSON reader if the value of a query key, such as `filter[price]`, may be JSON text. */
function jsonReaderForQueryKey(root: TypeNode, name: string): ValueReader | undefined {
  const [, first, brackets] = /^([^[]*)((?:\[[^\]]*\])*)$/.exec(name) ?? [];
  const path =
    brackets && !keysAndAliasesOf(root).includes(name) ? [first!, ...brackets.slice(1, -1).split('][')] : [name];
  let parent = root;
  for (const [index, key] of path.entries()) {
    const { style, fields } = parameterForKey(parent, key, false);
    if (['scalar', 'list', 'object'].includes(style) || fields.some(({ casting }) => casting.isJson)) return undefined;
    if (index === path.length - 1)
      return fieldsForKey(parent, key).some((field) => keepsJsonText(field)) ? undefined : readJsonText;
    if (style !== 'nested') return undefined;
    parent = fields[0]!.type;
  }
  return undefined;
}

const containsJsonText = (sent: unknown): boolean =>
  typeof sent === 'string'
    ? looksLikeJson(sent)
    : Array.isArray(sent) && sent.some((item) => typeof item === 'string' && containsJsonText(item));

/** Returns a copy of a record with some values changed. The copy keeps the record's pair order. */
export function withValues(record: Dictionary, changes: Iterable<readonly [string, unknown]>): Dictionary {
  const copy: Dictionary = Object.assign(Object.create(null), record);
  for (const [key, value] of changes) setOwn(copy, key, value);
  copyPairOrder(record, copy);
  return copy;
}

/**
 * Returns a function that converts a part's styled values. For a header with a list field, it turns `{ ids: '1,2' }`
 * into `{ ids: ['1', '2'] }`. It inspects the schema on first use.
 */
export function createStyleNormalizer(root: FieldNode, location: ParameterLocation): ValueReader {
  let cachedReaders: Map<string, ValueReader> | undefined;
  const findReaders = (type: TypeNode): [string, ValueReader][] =>
    keysAndAliasesOf(type).flatMap((key): [string, ValueReader][] => {
      const read =
        location === 'query'
          ? jsonReaderForQueryKey(type, key)
          : commaSeparatedReader(parameterForKey(type, key, true), location);
      return read ? [[key, read]] : [];
    });
  return (input, request) => {
    const { type, casting } = unwrapField(root);
    const readers = (cachedReaders ??= new Map(casting.coerce ? findReaders(type) : []));
    if (readers.size === 0 || !isRecord(input)) return input;
    const changes: [string, unknown][] = [];
    for (const key of location === 'query' ? Object.keys(input) : readers.keys()) {
      const sent = getOwn(input, key);
      if (location === 'query' ? !containsJsonText(sent) : sent === undefined) continue;
      const value = (readers.get(key) ?? jsonReaderForQueryKey(type, key))?.(sent, request) ?? sent;
      if (value !== sent) changes.push([key, value]);
    }
    return changes.length > 0 ? withValues(input, changes) : input;
  };
}

/**
 * Returns readers, by field, for the text that a `castFunc` returns to a list or object field. A `castFunc` receives
 * the value as it was sent, so commas can only be split after it has run.
 */
export function castFuncResultReadersOf(
  { type, casting }: FieldNode,
  location: ParameterLocation,
): Map<FieldNode, ValueReader> {
  const keys = location === 'query' || !casting.coerce ? [] : keysAndAliasesOf(type);
  const readers = keys.flatMap((key) =>
    fieldsForKey(type, key)
      .map(unwrapField)
      .flatMap((field): [FieldNode, ValueReader][] => {
        if (!field.casting.castFunc || field.type.kind === 'scalar') return [];
        const withoutCastFunc = { ...field, casting: { ...field.casting, castFunc: undefined } };
        const read = commaSeparatedReader(parameterForFields([withoutCastFunc], type, key, true), location);
        return read ? [[field.fallback?.inner ?? field, read]] : [];
      }),
  );
  return new Map(readers);
}
