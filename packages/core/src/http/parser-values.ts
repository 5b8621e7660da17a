import { headOf } from '../input/flat-keys.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { membersOf, resolved, unwrapField } from '../schema/nodes/walk.js';
import { getOwn, isRecord } from '../values/records.js';
import { withValues } from './parameter-styles.js';

// Another library's `preprocess` was written for what the framework's own parser gives, so that is what it gets.

const isPassedThrough = (field: FieldNode): boolean => {
  const { type } = unwrapField(field);
  return type.kind === 'scalar' && type.name === 'any';
};

/** Gives a function that lays the parser's query over ours wherever nothing of ours reads it, if there is such a place. */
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
