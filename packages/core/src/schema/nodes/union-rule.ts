import type { Key } from '../../input/place.js';

// The rule by which a union picks an alternative, for requests and responses alike. The first alternative that passes
// wins, unless a later one that also passes beats it:
//
// 1. The later one keeps keys of the value that the earlier one would strip, and not the other way round. Keys of the
//    outermost object are compared first, and those of nested objects only if that is a tie. A later map wins
//    this way only over an object that would come out empty.
// 2. Or both keep the same keys, and only the earlier one has to convert something.
//
// For `oneOf({ id: 'string' }, { id: 'string', name: 'string' }, { id: 'integer' })`:
//
//   { id: 'a' }             the first: none keeps more, and it converts nothing
//   { id: 'a', name: 'b' }  the second, by rule 1: the first would strip `name`
//   { id: 7 }               the third, by rule 2: the others would convert 7 to '7'

/**
 * The questions that the rule asks about a schema. Requests answer them from nodes, and responses from JSON Schema.
 * A `Field` is a position in the schema, which may be a union. A `Type` is one alternative, and never a union.
 */
export interface SchemaInspector<Field, Type> {
  /**
   * The field's type or, for a union, the likeliest alternatives for the value. An empty list means that it is sure to
   * fail.
   */
  typesFor(field: Field, value: unknown): readonly Type[];
  /** Whether the value has this type already, so that nothing has to be converted or added. */
  matchesAsIs(type: Type, value: unknown): boolean;
  /** A list's items by index, or an object's values by key. A child given as `null` is not compared by type. */
  entriesOf(value: unknown, types: readonly Type[]): Iterable<readonly [Key, unknown]>;
  fieldAt(type: Type, key: Key): Field | undefined;
  declares(type: Type, key: string): boolean;
  /** Whether the type also keeps keys that it does not declare, as a map does. */
  keepsAnyKey(type: Type): boolean;
}

/** A recursive union compares its alternatives again at each level, so one comparison must not walk the whole value. */
const MAX_COMPARE_DEPTH = 8;

/** The depth for guessing at a nested union. It is enough to see the keys of the objects in a list. */
const MAX_GUESS_DEPTH = 2;

/**
 * Whether an alternative keeps keys that the other one strips. With `'weak'` it keeps them only as undeclared keys, as
 * a map does. That is enough to defend the choice, but it takes `'strong'` to win it from an earlier alternative.
 */
type ExtraKeys = 'none' | 'weak' | 'strong';

/** The outermost objects (the value itself, or the items if it is a list), or the objects under their declared keys. */
type Level = 'outer' | 'inner';

/** What a comparison has found out about one of its two alternatives. */
interface Score extends Record<Level, ExtraKeys> {
  /** It has to convert something that the other alternative takes as it is. */
  converts: boolean;
  /** It is sure to reject something that the other alternative may accept. */
  fails: boolean;
}

const newScore = (): Score => ({ outer: 'none', inner: 'none', converts: false, fails: false });

/** Compares two alternatives on one value. */
class Comparison<Field, Type> {
  private readonly earlier = newScore();
  private readonly later = newScore();

  constructor(
    private readonly inspector: SchemaInspector<Field, Type>,
    /** A guess is shallow, and takes the first alternative of each nested union instead of comparing them. */
    private readonly isGuess: boolean,
  ) {}

  laterWins(earlierType: Type | undefined, laterType: Type | undefined, value: unknown): boolean {
    this.score(earlierType, laterType, value, this.isGuess ? MAX_GUESS_DEPTH : MAX_COMPARE_DEPTH, 'outer');
    const { earlier, later } = this;
    if (earlier.fails || later.fails) return !later.fails;
    if (earlier.outer !== 'none' || later.outer !== 'none') return earlier.outer === 'none' && later.outer === 'strong';
    if (earlier.inner !== 'none' || later.inner !== 'none') return earlier.inner === 'none' && later.inner === 'strong';
    return earlier.converts && !later.converts;
  }

  /** Walks the value with both types, and fills in the two scores. An `undefined` type is sure to fail. */
  private score(earlier: Type | undefined, later: Type | undefined, value: unknown, depth: number, level: Level): void {
    if (earlier === later) return;
    if (earlier === undefined || later === undefined) {
      (earlier === undefined ? this.earlier : this.later).fails = true;
      return;
    }
    const { inspector } = this;
    const earlierMatches = inspector.matchesAsIs(earlier, value);
    const laterMatches = inspector.matchesAsIs(later, value);
    if (earlierMatches !== laterMatches) (earlierMatches ? this.later : this.earlier).converts = true;
    if (typeof value === 'object' && value !== null && depth > 0)
      this.scoreEntries(earlier, later, value, depth, level);
  }

  private scoreEntries(earlier: Type, later: Type, value: object, depth: number, level: Level): void {
    const { inspector } = this;
    const earlierKeepsAny = inspector.keepsAnyKey(earlier);
    const laterKeepsAny = inspector.keepsAnyKey(later);
    let isAnyKeyDeclared = false;
    let keeper: Score | undefined;
    for (const [key, child] of inspector.entriesOf(value, [earlier, later])) {
      const isIndex = typeof key !== 'string';
      const earlierDeclares = !isIndex && inspector.declares(earlier, key);
      const laterDeclares = !isIndex && inspector.declares(later, key);
      const isDeclared = earlierDeclares || laterDeclares;
      const earlierKeeps = isIndex || earlierDeclares || earlierKeepsAny;
      const laterKeeps = isIndex || laterDeclares || laterKeepsAny;
      isAnyKeyDeclared ||= isDeclared;
      if (earlierKeeps !== laterKeeps) {
        keeper = earlierKeeps ? this.earlier : this.later;
        if (keeper[level] !== 'strong') keeper[level] = isDeclared ? 'strong' : 'weak';
      } else if (earlierKeeps && child !== null) {
        const [a, b] = [inspector.fieldAt(earlier, key), inspector.fieldAt(later, key)];
        if (a === undefined || b === undefined || a === b) continue;
        this.score(this.typeOf(a, child), this.typeOf(b, child), child, depth - 1, isDeclared ? 'inner' : level);
      }
    }
    // A map beats an earlier object only if that object would come out empty.
    if (keeper && !isAnyKeyDeclared) keeper[level] = 'strong';
  }

  private typeOf(field: Field, value: unknown): Type | undefined {
    return this.isGuess ? this.inspector.typesFor(field, value)[0] : likelyType(this.inspector, field, value);
  }
}

/** Guesses which alternative of a field would read the value, without casting it. `undefined` if none can. */
export function likelyType<Field, Type>(
  inspector: SchemaInspector<Field, Type>,
  field: Field,
  value: unknown,
): Type | undefined {
  const types = inspector.typesFor(field, value);
  let best = types[0];
  for (let index = 1; index < types.length; index++) {
    if (new Comparison(inspector, true).laterWins(best, types[index], value)) best = types[index];
  }
  return best;
}

/** Whether a later alternative should replace an earlier one, given that both pass. */
export const beats = <Field, Type>(
  inspector: SchemaInspector<Field, Type>,
  later: Type,
  earlier: Type,
  value: unknown,
): boolean => new Comparison(inspector, false).laterWins(earlier, later, value);

/**
 * Looks at the keys of an object, or of the objects in a list. Returns `true` if the type declares one of them, `false`
 * if it declares none and would strip some, and `undefined` if it does neither, as for a map or an empty object.
 */
function declaresSomeKey<Field, Type>(
  inspector: SchemaInspector<Field, Type>,
  type: Type,
  value: unknown,
  isItem = false,
): boolean | undefined {
  let result: false | undefined;
  for (const [key, child] of inspector.entriesOf(value, [type])) {
    if (typeof key === 'string') {
      if (inspector.declares(type, key)) return true;
      if (!inspector.keepsAnyKey(type)) result = false;
    } else if (!isItem && typeof child === 'object' && child !== null && !Array.isArray(child)) {
      const field = inspector.fieldAt(type, key);
      const itemType = field && likelyType(inspector, field, child);
      const itemResult = itemType && declaresSomeKey(inspector, itemType, child, true);
      if (itemResult) return true;
      result ??= itemResult;
    }
  }
  return result;
}

/**
 * Flags each type that would strip every key while another type declares one. For `{ age: 'x' }`, the alternative
 * `{ name: 'string' }` is irrelevant beside `{ age: 'integer' }`: the client should get the error for `age`, not `{}`.
 */
export function findIrrelevant<Field, Type>(
  inspector: SchemaInspector<Field, Type>,
  types: readonly Type[],
  value: unknown,
): boolean[] {
  const results = types.map((type) => declaresSomeKey(inspector, type, value));
  return results.map((result) => result === false && results.includes(true));
}

/** Returns the items that pass the test, or all the items if none does. */
export function filterOrKeepAll<Item>(items: Item[], test: (item: Item, index: number) => boolean): Item[] {
  const passing = items.length > 1 ? items.filter(test) : items;
  return passing.length > 0 ? passing : items;
}
