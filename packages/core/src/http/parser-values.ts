import { headOf } from '../input/flat-keys.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { membersOf, resolved, unwrapField } from '../schema/nodes/walk.js';
import { getOwn, isRecord } from '../values/records.js';
import { withValues } from './parameter-styles.js';

// A library schema's `preprocess` was written for the output of the framework's query parser. So where paramcast does
// not read a value itself, the schema gets the parser's value and not paramcast's.

/** Whether the field reads its input as `any`, so that the value reaches the library unchanged. */
const isPassedThrough = (field: FieldNode): boolean => {
  const { type } = unwrapField(field);
  return type.kind === 'scalar' && type.name === 'any';
};

/**
 * Returns a function that copies the parser's values into paramcast's query, for the keys that are passed through. If
 * `filter` is such a key, `{ 'filter[a]': '1' }` and the parser's `{ filter: { a: '1' } }` merge to the latter. Returns
 * `undefined` if the schema has no such key.
 */
export function createParserValuesMerger(root: FieldNode): ((query: unknown, parsed: unknown) => unknown) | undefined {
  const isLibrarySchema = resolved(root).delegate !== undefined;
  if (isLibrarySchema && isPassedThrough(root)) return (query, parsed) => (isRecord(query) ? (parsed ?? query) : query);
  const keys = membersOf(unwrapField(root).type)
    .filter(({ from, field }) => from.length === 1 && (isLibrarySchema || field.delegate) && isPassedThrough(field))
    .map(({ from }) => from[0] as string);
  if (keys.length === 0) return undefined;
  return (query, parsed) => {
    if (!isRecord(query) || !isRecord(parsed)) return query;
    const parsedKeys = keys.filter((key) => getOwn(parsed, key) !== undefined);
    const copy = withValues(
      query,
      parsedKeys.map((key) => [key, parsed[key]]),
    );
    for (const key of Object.keys(copy))
      if (key !== headOf(key) && parsedKeys.includes(headOf(key)) && !(key in parsed)) delete copy[key];
    return copy;
  };
}
