import { looksLikeJson } from '../input/json-text.js';
import { keepsJsonText, parameterAt, parameterOf } from '../openapi/styles.js';
import type { FieldNode, TypeNode } from '../schema/nodes/nodes.js';
import { fieldsForKey, keysAndAliasesOf, unwrapField } from '../schema/nodes/walk.js';
import { copyPairOrder } from '../values/pairs.js';
import { type Dictionary, getOwn, isRecord, setOwn } from '../values/records.js';
import { type Carrier, commaReader, type Read, readJson } from './comma-separated.js';

// Reads what OpenAPI's styles add to the usual spellings, so that a route reads what its document says.

/** How to read a query's key, such as `filter[price]`, if its value may be JSON text. */
function queryReader(root: TypeNode, name: string): Read | undefined {
  const [, first, brackets] = /^([^[]*)((?:\[[^\]]*\])*)$/.exec(name) ?? [];
  const path =
    brackets && !keysAndAliasesOf(root).includes(name) ? [first!, ...brackets.slice(1, -1).split('][')] : [name];
  let holder = root;
  for (const [at, key] of path.entries()) {
    const { style, fields } = parameterAt(holder, key, false);
    if (['single', 'list', 'object'].includes(style) || fields.some(({ casting }) => casting.isJson)) return undefined;
    if (at === path.length - 1)
      return fieldsForKey(holder, key).some((field) => keepsJsonText(field)) ? undefined : readJson;
    if (style !== 'nested') return undefined;
    holder = fields[0]!.type;
  }
  return undefined;
}

const mayBeJson = (sent: unknown): boolean =>
  typeof sent === 'string'
    ? looksLikeJson(sent)
    : Array.isArray(sent) && sent.some((one) => typeof one === 'string' && mayBeJson(one));

/** A copy of a record with some values changed. */
export function withValues(record: Dictionary, changes: Iterable<readonly [string, unknown]>): Dictionary {
  const copy: Dictionary = Object.assign(Object.create(null), record);
  for (const [key, value] of changes) setOwn(copy, key, value);
  copyPairOrder(record, copy);
  return copy;
}

/** Gives a function that puts a part's input in the usual spellings. It looks at the schema on first use. */
export function styleReader(root: FieldNode, carrier: Carrier): Read {
  let known: Map<string, Read> | undefined;
  const findReaders = (type: TypeNode): [string, Read][] =>
    keysAndAliasesOf(type).flatMap((key): [string, Read][] => {
      const read = carrier === 'query' ? queryReader(type, key) : commaReader(parameterAt(type, key, true), carrier);
      return read ? [[key, read]] : [];
    });
  return (input, request) => {
    const { type, casting } = unwrapField(root);
    const readers = (known ??= new Map(casting.coerce ? findReaders(type) : []));
    if (readers.size === 0 || !isRecord(input)) return input;
    const changes: [string, unknown][] = [];
    for (const key of carrier === 'query' ? Object.keys(input) : readers.keys()) {
      const sent = getOwn(input, key);
      if (carrier === 'query' ? !mayBeJson(sent) : sent === undefined) continue;
      const value = (readers.get(key) ?? queryReader(type, key))?.(sent, request) ?? sent;
      if (value !== sent) changes.push([key, value]);
    }
    return changes.length > 0 ? withValues(input, changes) : input;
  };
}

/** A `castFunc` gets the text as it came. These read what it gives, by field, if its type is a list or an object. */
export function readersAfterCastFunc({ type, casting }: FieldNode, carrier: Carrier): Map<FieldNode, Read> {
  const keys = carrier === 'query' || !casting.coerce ? [] : keysAndAliasesOf(type);
  const readers = keys.flatMap((key) =>
    fieldsForKey(type, key)
      .map(unwrapField)
      .flatMap((field): [FieldNode, Read][] => {
        if (!field.casting.castFunc || field.type.kind === 'scalar') return [];
        const bare = { ...field, casting: { ...field.casting, castFunc: undefined } };
        const read = commaReader(parameterOf([bare], type, key, true), carrier);
        return read ? [[field.fallback?.inner ?? field, read]] : [];
      }),
  );
  return new Map(readers);
}
