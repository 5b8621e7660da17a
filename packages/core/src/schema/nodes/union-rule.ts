import type { Key } from '../../input/place.js';

// The one rule by which a union chooses, for requests and responses alike. It gives the first alternative that passes,
// unless a later one that passes beats it: by keeping more of the value's keys, or else by converting less of the value.

/** What the rule must know of a schema. A `Field` is a place in it, and a `Type` is what a field reads: never a union. */
export interface SchemaInspector<Field, Type> {
  /** The field's type or, of a union, those that may take the value. It is empty if the field is sure to refuse it. */
  typesFor(field: Field, value: unknown): readonly Type[];
  /** Whether a value has the type already, so that nothing need be converted or added. */
  matchesAsIs(type: Type, value: unknown): boolean;
  /** A list's items under numbers, or an object's values under text. A part that says nothing of types may be `null`. */
  entriesOf(value: unknown, types: readonly Type[]): Iterable<readonly [Key, unknown]>;
  fieldAt(type: Type, key: Key): Field | undefined;
  declares(type: Type, key: string): boolean;
  /** Whether it also keeps the keys that it does not declare, as a map does. */
  keepsAnyKey(type: Type): boolean;
}

/** A recursive union compares its alternatives again at each level, so each comparison goes only so deep. */
const MOST_LEVELS = 8;

/** Enough to see the keys of the objects in a list. */
const LEVELS_OF_A_GUESS = 2;

/**
 * A comparison has two sides: the alternative that holds the choice so far, and its rival. A set of sides is a bit
 * mask.
 */
const [HOLDER, RIVAL, BOTH] = [1, 2, 3];

const sides = (isOfHolder: boolean, isOfRival: boolean): number => (isOfHolder ? HOLDER : 0) | (isOfRival ? RIVAL : 0);

class Comparison<Field, Type> {
  /**
   * The sides that keep a key which the other drops, and those that declare such a key. Index 0 is for the outermost
   * objects, and 1 for all inside them.
   */
  private readonly keepsMore = [0, 0];
  private readonly outdoes = [0, 0];
  private converts = 0;
  private fails = 0;

  constructor(
    private readonly inspector: SchemaInspector<Field, Type>,
    private readonly guessesUnions: boolean,
  ) {}

  rivalWins(holder: Type | undefined, rival: Type | undefined, value: unknown): boolean {
    this.compare(holder, rival, value, this.guessesUnions ? MOST_LEVELS : LEVELS_OF_A_GUESS, 0);
    if (this.fails !== 0) return this.fails === HOLDER;
    const level = this.keepsMore.findIndex(Boolean);
    return level < 0 ? this.converts === HOLDER : this.keepsMore[level] === RIVAL && this.outdoes[level] === RIVAL;
  }

  private compare(
    holder: Type | undefined,
    rival: Type | undefined,
    value: unknown,
    levels: number,
    level: number,
  ): void {
    if (holder === rival) return;
    if (holder === undefined || rival === undefined) return void (this.fails |= holder === undefined ? HOLDER : RIVAL);
    const { inspector } = this;
    const owners = sides(inspector.matchesAsIs(holder, value), inspector.matchesAsIs(rival, value));
    if (owners !== 0) this.converts |= BOTH - owners;
    if (typeof value !== 'object' || value === null || levels === 0) return;

    const keepers = sides(inspector.keepsAnyKey(holder), inspector.keepsAnyKey(rival));
    let [declaresAny, keepsMore] = [0, 0];
    for (const [key, part] of inspector.entriesOf(value, [holder, rival])) {
      const declarers =
        typeof key === 'string' ? sides(inspector.declares(holder, key), inspector.declares(rival, key)) : 0;
      const kept = typeof key === 'string' ? declarers | keepers : BOTH;
      declaresAny |= declarers;
      if (kept !== BOTH) {
        keepsMore |= kept;
        this.outdoes[level]! |= declarers;
        continue;
      }
      if (part === null) continue;
      const [one, other] = [inspector.fieldAt(holder, key), inspector.fieldAt(rival, key)];
      if (one === undefined || other === undefined || one === other) continue;
      const typeOf = (field: Field): Type | undefined =>
        this.guessesUnions ? likelyType(inspector, field, part) : inspector.typesFor(field, part)[0];
      this.compare(typeOf(one), typeOf(other), part, levels - 1, declarers === 0 ? level : 1);
    }
    this.keepsMore[level]! |= keepsMore;
    // A map outdoes only an object that would come out empty.
    if (declaresAny === 0) this.outdoes[level]! |= keepsMore;
  }
}

/** The type that a field will read a value by, if that passes. */
export function likelyType<Field, Type>(
  inspector: SchemaInspector<Field, Type>,
  field: Field,
  value: unknown,
): Type | undefined {
  const types = inspector.typesFor(field, value);
  let holder = types[0];
  for (let index = 1; index < types.length; index++) {
    if (new Comparison(inspector, false).rivalWins(holder, types[index], value)) holder = types[index];
  }
  return holder;
}

/** Whether a later alternative is to be taken in place of an earlier one, where both pass. */
export const beats = <Field, Type>(
  inspector: SchemaInspector<Field, Type>,
  later: Type,
  earlier: Type,
  value: unknown,
): boolean => new Comparison(inspector, true).rivalWins(earlier, later, value);

/** Whether a type declares some key of an object, or of the objects in a list. `undefined` if it drops none either. */
function knowsKeys<Field, Type>(
  inspector: SchemaInspector<Field, Type>,
  type: Type,
  value: unknown,
  isItem = false,
): boolean | undefined {
  let answer: false | undefined;
  for (const [key, part] of inspector.entriesOf(value, [type])) {
    if (typeof key === 'string') {
      if (inspector.declares(type, key)) return true;
      if (!inspector.keepsAnyKey(type)) answer = false;
    } else if (!isItem && typeof part === 'object' && part !== null && !Array.isArray(part)) {
      const field = inspector.fieldAt(type, key);
      const inner = field && likelyType(inspector, field, part);
      const ofItem = inner && knowsKeys(inspector, inner, part, true);
      if (ofItem) return true;
      answer ??= ofItem;
    }
  }
  return answer;
}

/**
 * For each type, whether it is passed over: it would drop every key, while another knows one. The sender then meant
 * that other one, and is better told why it fails.
 */
export function findIrrelevant<Field, Type>(
  inspector: SchemaInspector<Field, Type>,
  types: readonly Type[],
  value: unknown,
): boolean[] {
  const knows = types.map((type) => knowsKeys(inspector, type, value));
  return knows.map((one) => one === false && knows.includes(true));
}

/** What passes the test, unless nothing does. */
export function filterOrKeepAll<Item>(items: Item[], test: (item: Item, index: number) => boolean): Item[] {
  const passing = items.length > 1 ? items.filter(test) : items;
  return passing.length > 0 ? passing : items;
}
