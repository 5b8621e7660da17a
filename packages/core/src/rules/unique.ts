import { areAllDifferent, equalityKey } from '../input/equality.js';
import { type Dictionary, getOwn, isRecord } from '../values/records.js';
import { equalityKeyFor, identity, MAX_LINEAR_SEARCH } from './equality.js';
import type { ItemField, RuleFamily } from './rule.js';

const itemsOf = (collection: object): unknown[] => (Array.isArray(collection) ? collection : Object.values(collection));

function fieldKey(item: Dictionary, candidates: ItemField[]): unknown {
  const found = candidates.find(({ outputKey }) => (getOwn(item, outputKey) ?? null) !== null);
  return found && equalityKeyFor(found.family)(item[found.outputKey]);
}

/** Whether no two items agree on all of the fields. Items that have none of the fields are ignored. */
function areUniqueByFields(items: unknown[], fields: (() => ItemField[])[]): boolean {
  const candidates = fields.map((find) => find());
  const keys = items
    .filter(isRecord)
    .map((item) => candidates.map((alternatives) => fieldKey(item, alternatives)))
    .filter((row) => row.some((key) => key !== undefined));
  return new Set(keys.map((row) => (row.length === 1 ? row[0] : equalityKey(row)))).size === keys.length;
}

export const uniqueRules: RuleFamily = {
  unique({ family, itemFamily, itemField }) {
    if (itemFamily === undefined) return undefined;
    const key = equalityKeyFor(itemFamily);
    return {
      read(written) {
        const names = [written].flat();
        const isNames = names.length > 0 && names.every((name) => typeof name === 'string');
        return written === true ? true : isNames ? names.map(itemField) : undefined;
      },
      expects: 'true, false, the name of one of the items’ fields, or a list of names',
      comparesItems: true,
      test(collection: object, by: true | (() => ItemField[])[]) {
        const items = itemsOf(collection);
        if (by !== true) return areUniqueByFields(items, by);
        if (key === identity && items.length <= MAX_LINEAR_SEARCH)
          return items.every((item, index) => items.indexOf(item) === index);
        if (key === equalityKey) return areAllDifferent(items);
        return new Set(items.map((item) => (item === null ? null : key(item)))).size === items.length;
      },
      // `uniqueItems` is too strict for files and for items that lack the compared fields, whose JSON can be equal.
      jsonSchema: (by) =>
        by === true && family === 'list' && itemFamily !== 'file' ? { uniqueItems: true } : undefined,
    };
  },
};
