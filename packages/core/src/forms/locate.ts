import { throwSchemaError } from '../errors/exceptions.js';
import type { Issue } from '../errors/issue.js';
import { unknownName } from '../errors/suggest.js';
import { type FlatEntry, FlatValue, isWhole } from '../input/flat-keys.js';
import type { Key } from '../input/place.js';
import type { Keyed } from '../schema/nodes/nodes.js';
import { isKeyed } from '../schema/nodes/walk.js';
import { ANY_ROW, expectsRows, type Reader, step } from './readers.js';
import type { Sent } from './sent.js';

/** Where a name leads. */
export interface Location {
  /** None inside a single value that has parts, as in `born[year]`. */
  readers: Reader[];
  /** Its keys, each in its own spelling. */
  path: Key[];
  sent: Sent[];
}

const guideOf = (readers: Reader[]): Keyed | undefined =>
  readers.flatMap(({ field: { type }, rest }) => (rest.length === 0 && isKeyed(type) ? type : []))[0];

const takesParts = ({ field: { type, casting } }: Reader): boolean =>
  casting.castFunc !== undefined || (type.kind === 'scalar' && type.readsObjects);

function enter({ readers, path, sent }: Location, name: string, wholeName: string): Location {
  const [inner, key] = step(readers, name);
  const hints = guideOf(readers);
  if (inner.length === 0 && readers.length > 0 && !readers.some(takesParts)) {
    throwSchemaError('', `no field reads the input "${wholeName}": ${unknownName('key', name, hints?.keys ?? [])}`);
  }
  const isRow = readers.some(expectsRows) && (key === ANY_ROW || typeof key === 'number');
  const partsOf = (part: Sent): Sent[] =>
    isRow && key === ANY_ROW ? [...part.rows.values()].flat() : ((isRow ? part.rows : part.keys(hints)).get(key) ?? []);
  return { readers: inner, path: [...path, key], sent: sent.flatMap(partsOf) };
}

/** Reads a name as the key of a form is read. */
export function locate(root: Location, name: string): Location {
  let location = root;
  for (let entry: FlatEntry = { key: name, offset: 0, value: '' }; !isWhole(entry); ) {
    const [key, [rest]] = [...new FlatValue([entry]).expand(guideOf(location.readers))][0]!;
    entry = rest!;
    if (key === ANY_ROW && isWhole(entry) && location.readers.some(expectsRows)) break;
    location = enter(location, key!, name);
  }
  return location;
}

export interface PlacedMessage {
  path: Key[];
  message: string;
  /** Where the `oneOf` stands, if it is one of that one's reasons. */
  within: number;
}

/** Each error's path in its own spelling, and the reasons of a `oneOf` at theirs. */
export function placeErrors(root: Reader[], errors: readonly Issue[], within = -1): PlacedMessage[] {
  return errors.flatMap(({ path: sent, message, params }) => {
    let readers = root;
    const path = sent.map((name) => {
      const [inner, key] = step(readers, String(name));
      readers = inner;
      return key;
    });
    const reasons = Array.isArray(params?.errors) ? placeErrors(root, params.errors, path.length) : [];
    return [{ path, message, within }, ...reasons];
  });
}
