import { isFlatKey, isIndex } from '../input/flat-keys.js';
import { QueryScanner } from '../input/query-text.js';
import type { FieldNode, ObjectNode, TypeNode } from '../schema/nodes/nodes.js';
import type { Dictionary } from '../values/records.js';

// Reads bracket keys without the general reader, which is some ten times slower. A schema knows `filter[price][min]` in
// advance, so a query of such keys alone goes straight into the records and arrays that JSON would have made.

/** A key of an object, with the positions in the scanner's result of the ways to spell it. */
interface KeyLayout {
  key: string;
  bare: number;
  /** With `[]` after it. */
  appended: number | undefined;
  inner: KeyLayout[] | undefined;
  /** The position after the last of its spellings with brackets, which stand together. */
  end: number;
}

/** Past this, finding a key among the known ones takes longer than the general reader does. */
const MAX_KEYS = 200;

/** Whether a record or an array means to a field just what bracket keys would. */
function takesParsed({ casting, lazy }: FieldNode): boolean {
  return casting.coerce && !casting.castFunc && !casting.isJson && !casting.repeated && !lazy;
}

/**
 * `takesParsed` for an alternative of a union, which must also refuse alike the values that are meant for the others.
 */
function takesParsedInUnion(field: FieldNode): boolean {
  const { type, fallback, presence } = field;
  if (!takesParsed(field) || fallback || presence.absentIfAllBlank) return false;
  if (type.kind === 'list') return type.item.type.kind === 'scalar' && takesParsedInUnion(type.item);
  return type.kind === 'object' || (type.kind === 'scalar' && !type.readsObjects);
}

/** The types that may read a key, if one field alone reads it and takes it parsed. */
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

/** A key came in two spellings, which only the general reader can put together. */
const MIXED = Symbol('mixed');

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
  /** For each spelling with brackets, the root's key that it belongs to. */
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

  /** The root's raw values by the positions of their keys. `undefined` if the text needs the general reader. */
  slotsOf(text: string, expandsKeys: boolean): unknown[] | undefined {
    const { bareKeys, owners, scanner } = this;
    const isFlat = owners.length === 0;
    const found = isFlat || expandsKeys ? scanner.scan(text) : undefined;
    if (found === undefined || isFlat) return found;
    // The root's bare keys come first, so the one array serves for both.
    for (let index = bareKeys; index < bareKeys + owners.length; index++) {
      if (found[index] === undefined) continue;
      const layout = owners[index - bareKeys]!;
      if ((found[layout.bare] = rawOf(layout, found)) === MIXED) return undefined;
      index = layout.end - 1;
    }
    return found;
  }
}
