import { isFlatKey, isIndex } from '../input/flat-keys.js';
import { QueryScanner } from '../input/query-text.js';
import type { FieldNode, ObjectNode, TypeNode } from '../schema/nodes/nodes.js';
import type { Dictionary } from '../values/records.js';

// A fast path for bracket keys, about ten times as fast as the general reader. The schema tells in advance which keys
// to expect, such as `filter[price][min]`. A query with only such keys is scanned straight into nested records and
// arrays: `filter[price][min]=1` gives the slot of `filter` the value `{ price: { min: '1' } }`.

/** One key of an object, with the indexes in the scanner's result of each query key that can carry it. */
interface KeyLayout {
  key: string;
  /** The index of the key itself, as in `tags`. */
  bare: number;
  /** The index of the key with `[]` after it, as in `tags[]`. */
  appended: number | undefined;
  inner: KeyLayout[] | undefined;
  /** The index after the last query key that belongs to this key. Its bracket keys are all consecutive. */
  end: number;
}

/** Past this, finding a key among the known ones takes longer than the general reader does. */
const MAX_KEYS = 200;

/** Whether the field gives the same result for a record or an array as for the equivalent bracket keys. */
function takesParsed({ casting, lazy }: FieldNode): boolean {
  return casting.coerce && !casting.castFunc && !casting.isJson && !casting.repeated && !lazy;
}

/** Like `takesParsed`, for an alternative, which must also reject the others' values in the same way. */
function takesParsedInUnion(field: FieldNode): boolean {
  const { type, fallback, presence } = field;
  if (!takesParsed(field) || fallback || presence.absentIfAllBlank) return false;
  if (type.kind === 'list') return type.item.type.kind === 'scalar' && takesParsedInUnion(type.item);
  return type.kind === 'object' || (type.kind === 'scalar' && !type.readsObjects);
}

/** Returns the types that may read a key, or none if the fast path cannot handle that key's brackets. */
function typesAt(node: ObjectNode, key: string): TypeNode[] {
  const readers = node.members.filter(({ from }) => from.length === 0 || from[0] === key);
  const field = readers[0]?.from.length === 1 && readers.length === 1 ? readers[0].field : undefined;
  const hasPlainKeys = node.coerce && !node.canonicalKey && node.literalKeys.length === 0;
  if (!field || !takesParsed(field) || !hasPlainKeys || key === '') return [];
  if (field.type.kind !== 'oneOf') return [field.type];
  const { alternatives } = field.type;
  return alternatives.every(takesParsedInUnion) ? alternatives.map(({ type }) => type) : [];
}

/** `a[1]=5` may mean a list, which a record `{ 1: '5' }` could not, so numeric keys go to the general reader. */
const fitsInBrackets = (key: string): boolean =>
  key !== '' && !isIndex(key) && !isFlatKey(key) && !key.includes(']') && key !== '__proto__';

const canBeNested = ({ keys, limits, coerce, members }: ObjectNode): boolean =>
  coerce &&
  keys.length <= limits.keys &&
  keys.every(fitsInBrackets) &&
  members.every(({ field }) => !field.needs.needsSiblings);

/** Appends to `queryKeys` every query key that an object can be sent with, and returns where each one went. */
function layOut(node: ObjectNode, toQueryKey: (key: string) => string, queryKeys: string[]): KeyLayout[] {
  const add = (queryKey: string): number => queryKeys.push(queryKey) - 1;
  const bares = node.keys.map((key) => add(toQueryKey(key)));
  return node.keys.map((key, index) => {
    const name = toQueryKey(key);
    const types = queryKeys.length < MAX_KEYS ? typesAt(node, key) : [];
    const [object, ...others] = types.filter((type) => type.kind === 'object');
    const isNested = object !== undefined && others.length === 0 && canBeNested(object);
    return {
      key,
      bare: bares[index]!,
      appended: types.some(({ kind }) => kind === 'list') ? add(`${name}[]`) : undefined,
      inner: isNested ? layOut(object, (inner) => `${name}[${inner}]`, queryKeys) : undefined,
      end: queryKeys.length,
    };
  });
}

/** A key came in two notations, such as `a=1&a[]=2`, which only the general reader can merge. */
const MIXED = Symbol('mixed');

/** Assembles one key's raw value from what the scanner found. */
function rawOf({ bare, appended, inner }: KeyLayout, found: unknown[]): unknown {
  let raw: unknown;
  if (appended !== undefined) {
    raw = typeof found[appended] === 'string' ? [found[appended]] : found[appended];
  }
  if (inner !== undefined) {
    for (const layout of inner) {
      const value = rawOf(layout, found);
      if (value === undefined) continue;
      if (value === MIXED || Array.isArray(raw)) return MIXED;
      ((raw ??= {}) as Dictionary)[layout.key] = value;
    }
  }
  return found[bare] === undefined ? raw : raw === undefined ? found[bare] : MIXED;
}

export class QueryLayout {
  private readonly bareKeys: number;
  /** For each query key with brackets, the root's key that it belongs to. */
  private readonly owners: KeyLayout[];
  private readonly scanner: QueryScanner;

  constructor(node: ObjectNode) {
    const queryKeys: string[] = [];
    const layouts = layOut(node, (key) => key, queryKeys);
    this.bareKeys = layouts.length;
    this.owners = queryKeys
      .slice(layouts.length)
      .map((_, index) => layouts.find(({ end }) => end > layouts.length + index)!);
    this.scanner = new QueryScanner(queryKeys, node.unknown === 'strip' && !node.canonicalKey, node.limits.keys);
  }

  /** Returns the root's raw values in the order of `node.keys`, or `undefined` if the general reader is needed. */
  slotsOf(text: string, expandsKeys: boolean): unknown[] | undefined {
    const { bareKeys, owners, scanner } = this;
    const isFlat = owners.length === 0;
    const found = isFlat || expandsKeys ? scanner.scan(text) : undefined;
    if (found === undefined || isFlat) return found;
    // The root's own keys come first in `found`, so the same array can serve as the slots.
    for (let index = bareKeys; index < bareKeys + owners.length; index++) {
      if (found[index] === undefined) continue;
      const layout = owners[index - bareKeys]!;
      if ((found[layout.bare] = rawOf(layout, found)) === MIXED) return undefined;
      index = layout.end - 1;
    }
    return found;
  }
}
