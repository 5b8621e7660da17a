import { pairOrderOf } from '../values/pairs.js';
import { addToGroup, type Dictionary, isPlain, setOwn } from '../values/records.js';
import { checkDepth, checkLimit, type Limits } from './limits.js';
import { childPlace, type Key, type Place } from './place.js';

// Parses flat keys: keys with brackets or dots, such as `a[0].b`, that stand for a path into nested data.

/** A flat key with its value. The part of the key before `offset` has been consumed already. */
export interface FlatEntry {
  readonly key: string;
  readonly offset: number;
  readonly value: unknown;
  /** For rows without indexes, as in `rows[][a]=1&rows[][a]=2`: the row that this entry belongs to. */
  readonly row?: number;
  /** The position of each value among all the pairs, if keys were interleaved. See values/pairs.ts. */
  readonly orders?: readonly number[];
  /** The parsed segment at each offset. All the rows of one key share this cache, so the key is parsed only once. */
  readonly segments?: Map<number, Segment>;
}

/** A segment's name, the offset at which the next one starts, and the hints that it was parsed with. */
type Segment = [name: string, next: number, hints: KeyHints | undefined];

const DOT = 46;
const OPEN = 91;
const CLOSE = 93;

/** Where the name that starts at `from` ends: at the next dot or bracket. */
function endOfName(key: string, from: number): number {
  let end = from;
  while (end < key.length && key.charCodeAt(end) !== DOT && key.charCodeAt(end) !== OPEN) end++;
  return end;
}

export function isFlatKey(key: string): boolean {
  return endOfName(key, 0) < key.length;
}

/** The `a` of `a[0].b`. */
export const headOf = (key: string): string => key.slice(0, endOfName(key, 0));

/** The offset of the `]` that closes the bracket at `open`, skipping balanced pairs inside it. -1 if there is none. */
function closingBracketOf(key: string, open: number): number {
  const first = key.indexOf(']', open);
  if (first < 0 || key.lastIndexOf('[', first) === open) return first;
  for (let offset = open, depth = 0; offset < key.length; offset++) {
    const code = key.charCodeAt(offset);
    if (code === OPEN) depth++;
    else if (code === CLOSE && --depth === 0) return offset;
  }
  return first;
}

/** Whether the rest of `key`, starting at `from`, consists only of `[segment]` and `.segment`. */
function isSegments(key: string, from: number): boolean {
  let offset = from;
  while (offset < key.length) {
    const code = key.charCodeAt(offset);
    const end = code === OPEN ? key.indexOf(']', offset) + 1 : code === DOT ? endOfName(key, offset + 1) : 0;
    if (end <= offset + 1) return false;
    offset = end;
  }
  return true;
}

/** What the schema expects as the next segment. Only the schema can tell whether `a.b` is one key or a path. */
export interface KeyHints {
  /** The declared keys that contain dots or brackets themselves, longest first. */
  readonly literalKeys: readonly string[];
  /** Whether a field reads this name. A key that starts with it is split there even if the rest is malformed. */
  declares(name: string): boolean;
  /** Whether a dot after `name` starts a nested key. If not, the dot is part of a longer name. */
  nestsWithDot(name: string, value: unknown): boolean;
}

/** Whether the rest of the key, from `end` on, is a path into `name` and not part of a longer name. */
function continuesAsPath(entry: FlatEntry, name: string, end: number, hints: KeyHints | undefined): boolean {
  if (isSegments(entry.key, end)) return true;
  const code = entry.key.charCodeAt(end);
  return hints?.declares(name) === true && (code === OPEN || (code === DOT && hints.nestsWithDot(name, entry.value)));
}

/** Consumes one segment. For `a[0].b` it returns `a` and an entry with `[0].b` left, then `0`, then `b`. */
function readSegment(entry: FlatEntry, hints?: KeyHints): [name: string, rest: FlatEntry] {
  const { key, offset, value, row, orders, segments } = entry;
  let segment = segments?.get(offset);
  if (segment === undefined || segment[2] !== hints) {
    segment = parseSegment(entry, hints);
    segments?.set(offset, segment);
  }
  return [segment[0], { key, offset: segment[1], value, row, orders, segments }];
}

function parseSegment(entry: FlatEntry, hints: KeyHints | undefined): Segment {
  const { key, offset, value } = entry;
  const upTo = (from: number, to: number, next = to): Segment => [key.slice(from, to), next, hints];
  if (offset > 0 && key.charCodeAt(offset) === OPEN) {
    const close = closingBracketOf(key, offset);
    return close < 0 ? upTo(offset, key.length) : upTo(offset + 1, close, close + 1);
  }

  // After a bracket the dot may be left out, as in `t[0]n`.
  const from = offset > 0 && key.charCodeAt(offset) === DOT ? offset + 1 : offset;
  const literal = hints?.literalKeys.find(
    (name) => key.startsWith(name, from) && continuesAsPath(entry, name, from + name.length, hints),
  );
  if (literal !== undefined) return upTo(from, from + literal.length);
  let end = endOfName(key, from);
  if (offset === 0 && (end === 0 || !continuesAsPath(entry, key.slice(0, end), end, hints))) return upTo(0, key.length);
  if (key.charCodeAt(end) === DOT && hints && !hints.nestsWithDot(key.slice(from, end), value)) {
    const bracket = key.indexOf('[', end);
    end = bracket < 0 ? key.length : bracket;
  }
  return upTo(from, end);
}

/** Whether the whole key has been consumed, so that the entry's value belongs right here. */
export const isWhole = (entry: FlatEntry): boolean => entry.offset === entry.key.length;

/** Returns the value itself if it was sent in one piece, and otherwise a `FlatValue` of the pieces. */
export function joinEntries(entries: FlatEntry[]): unknown {
  return entries.length === 1 && isWhole(entries[0]!) ? entries[0]!.value : new FlatValue(entries);
}

export const wholeEntry = (value: unknown): FlatEntry => ({ key: '', offset: 0, value });

/**
 * A value that was sent in pieces under flat keys, such as the `a` of `a[0]=1&a[1]=2`. It is expanded one level at a
 * time, by the reader that knows what the schema expects at that level.
 */
export class FlatValue {
  constructor(readonly entries: readonly FlatEntry[]) {}

  static of(record: Dictionary, keys: readonly string[]): FlatValue {
    const orders = pairOrderOf(record);
    const entries = keys.map((key) => ({
      key,
      offset: 0,
      value: record[key],
      row: undefined,
      orders: orders?.get(key),
    }));
    return new FlatValue(entries.filter((entry) => entry.value !== undefined));
  }

  get [Symbol.toStringTag](): string {
    return 'FlatValue';
  }

  /** Groups the entries by their next segment, in the order sent. Those with no segment left go under `undefined`. */
  expand(hints?: KeyHints, isRoot = false): Map<string | undefined, FlatEntry[]> {
    const groups = new Map<string | undefined, FlatEntry[]>();
    for (const entry of this.entries) {
      // At the root an empty key is still a key.
      if (isWhole(entry) && !isRoot) addToGroup(groups, undefined, entry);
      else addToGroup(groups, ...readSegment(entry, hints));
    }
    return groups;
  }

  /** A fast path for lists: returns the items if all the segments are indexes in ascending order, as is usual. */
  expandInOrder(): { index: number; raw: unknown }[] | undefined {
    const items: { index: number; raw: unknown }[] = [];
    let group: FlatEntry[] = [];
    let last = '';
    const close = (): unknown => group.length > 0 && items.push({ index: Number(last), raw: joinEntries(group) });
    for (const entry of this.entries) {
      if (isWhole(entry)) return undefined;
      const [name, rest] = readSegment(entry);
      if (!isIndex(name) || (name !== last && last !== '' && Number(name) <= Number(last))) return undefined;
      if (name === last) {
        group.push(rest);
      } else {
        close();
        [group, last] = [[rest], name];
      }
    }
    close();
    return items;
  }
}

export const isIndex = (name: string): boolean => /^\d{1,15}$/.test(name);

const valuesOf = (entries: readonly FlatEntry[] = []): unknown[] =>
  entries.flatMap(({ value }) => (Array.isArray(value) ? Object.values(value) : [value]));

/**
 * Expands a `FlatValue` all the way, without a schema, for `any` fields and callbacks. The `a` of `a[x][]=1&a[x][]=2`
 * gives `{ x: ['1', '2'] }`. Any other value is returned unchanged.
 */
export function assemble(raw: unknown, limits: Limits, place: Place): unknown {
  if (!(raw instanceof FlatValue)) return raw;
  checkDepth(limits, place);
  const groups = raw.expand();
  checkLimit(limits, 'keys', groups.size, place);
  const assembleChild = (entries: FlatEntry[], name: Key): unknown =>
    assemble(joinEntries(entries), limits, childPlace(place, name));

  const named = [...groups].filter((group): group is [string, FlatEntry[]] => Boolean(group[0]));
  const appended = (groups.get('') ?? []).filter(isWhole);
  const appendedPieces = (groups.get('') ?? []).filter((entry) => !isWhole(entry));
  const items = valuesOf([...(groups.get(undefined) ?? []), ...appended]);
  if (appendedPieces.length > 0) items.push(assembleChild(appendedPieces, items.length));

  if (named.every(([name]) => isIndex(name))) {
    named.sort(([a], [b]) => Number(a) - Number(b));
    for (const [name, entries] of named) items.push(assembleChild(entries, Number(name)));
  } else {
    const [first] = items;
    const extendsObject = items.length === 1 && isPlain(first) && named.every(([name]) => !Object.hasOwn(first, name));
    const record: Dictionary = extendsObject ? { ...(items.pop() as Dictionary) } : {};
    for (const [name, entries] of named) setOwn(record, name, assembleChild(entries, name));
    if (items.length === 0) return record;
    items.push(record);
  }
  checkLimit(limits, 'items', items.length, place);
  return items;
}
