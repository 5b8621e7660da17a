import { looksFlat } from '../input/flat-keys.js';
import { QueryScanner } from '../input/query-text.js';
import type { Dictionary } from '../input/records.js';
import type { FieldNode, ObjectNode } from '../schema/nodes.js';

// To a schema, `filter[price][min]` is one more key that it knows. A query string of such keys alone is read in
// place, straight into the records and arrays that JSON would have made.

/** A key of an object, with the positions in the scanner's result of the ways to spell it. */
interface Leaf {
  key: string;
  bare: number;
  /** With `[]` after it. */
  appended: number | undefined;
  inner: Leaf[] | undefined;
}

/** Past this, finding a key among the known ones takes longer than the general reader does. */
const MOST_KEYS = 200;

/** The field that alone reads a key, if a record or an array means to it just what bracket keys would. */
function plainReaderOf(node: ObjectNode, key: string): FieldNode | undefined {
  const readers = node.members.filter(({ from }) => from.length === 0 || from[0] === key);
  const field = readers[0]?.from.length === 1 && readers.length === 1 ? readers[0].field : undefined;
  const isPlain = field?.coerce && !field.castFunc && !field.isJson && !field.repeated && !node.respell;
  return isPlain && node.coerce && node.literalKeys.length === 0 && key !== '' ? field : undefined;
}

const canBeNested = ({ keys, limits, coerce, members }: ObjectNode): boolean =>
  coerce &&
  keys.length <= limits.keys &&
  keys.every((key) => key !== '' && !looksFlat(key) && !key.includes(']') && key !== '__proto__') &&
  members.every(({ field }) => !field.needsSiblings);

function layOut(node: ObjectNode, spell: (key: string) => string, spellings: string[]): Leaf[] {
  const add = (spelling: string): number => spellings.push(spelling) - 1;
  return node.keys.map((key) => {
    const name = spell(key);
    const type = spellings.length < MOST_KEYS ? plainReaderOf(node, key)?.type : undefined;
    return {
      key,
      bare: add(name),
      appended: type?.kind === 'list' ? add(`${name}[]`) : undefined,
      inner:
        type?.kind === 'object' && canBeNested(type)
          ? layOut(type, (inner) => `${name}[${inner}]`, spellings)
          : undefined,
    };
  });
}

/** A key came in two spellings, which only the general reader can put together. */
const MIXED = Symbol('mixed');

function rawOf({ bare, appended, inner }: Leaf, found: unknown[]): unknown {
  let raw: unknown;
  if (appended !== undefined) {
    raw = typeof found[appended] === 'string' ? [found[appended]] : found[appended];
  } else if (inner !== undefined) {
    for (const leaf of inner) {
      const value = rawOf(leaf, found);
      if (value === MIXED) return MIXED;
      if (value !== undefined) ((raw ??= {}) as Dictionary)[leaf.key] = value;
    }
  }
  return found[bare] === undefined ? raw : raw === undefined ? found[bare] : MIXED;
}

export class QueryLayout {
  private readonly leaves: Leaf[];
  private readonly scanner: QueryScanner;

  constructor(node: ObjectNode) {
    const spellings: string[] = [];
    this.leaves = layOut(node, (key) => key, spellings);
    this.scanner = new QueryScanner(spellings, node.unknown === 'strip' && !node.respell, node.limits.keys);
  }

  /** The root's raw values by the positions of their keys. `undefined` if the text needs the general reader. */
  slotsOf(text: string, expandsKeys: boolean): unknown[] | undefined {
    const { leaves, scanner } = this;
    const isFlat = scanner.count === leaves.length;
    const found = isFlat || expandsKeys ? scanner.scan(text) : undefined;
    if (found === undefined || isFlat) return found;
    // Each key's spellings stand at or after its own position, so the one array serves for both.
    for (let slot = 0; slot < leaves.length; slot++) {
      if ((found[slot] = rawOf(leaves[slot]!, found)) === MIXED) return undefined;
    }
    return found;
  }
}
