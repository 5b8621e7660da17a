import { throwSchemaError } from '../errors/exceptions.js';
import type { Issue } from '../errors/issue.js';
import { unknownName } from '../errors/suggest.js';
import { type FlatEntry, FlatValue, isWhole } from '../input/flat-keys.js';
import type { Key } from '../input/place.js';
import type { Keyed } from '../schema/nodes/nodes.js';
import { isKeyed } from '../schema/nodes/walk.js';
import { ANY_ROW, expectsRows, type FieldMatch, matchKey } from './field-matches.js';
import type { SentValue } from './sent-value.js';

/** Where a name leads. */
export interface Location {
  /** None inside a single value that has parts, as in `born[year]`. */
  matches: FieldMatch[];
  /** Its keys, each in its own spelling. */
  path: Key[];
  sent: SentValue[];
}

const keyHintsOf = (matches: FieldMatch[]): Keyed | undefined =>
  matches.flatMap(({ field: { type }, pendingKeys }) => (pendingKeys.length === 0 && isKeyed(type) ? type : []))[0];

const acceptsSubkeys = ({ field: { type, casting } }: FieldMatch): boolean =>
  casting.castFunc !== undefined || (type.kind === 'scalar' && type.readsObjects);

function descend({ matches, path, sent }: Location, name: string, inputName: string): Location {
  const [inner, key] = matchKey(matches, name);
  const hints = keyHintsOf(matches);
  if (inner.length === 0 && matches.length > 0 && !matches.some(acceptsSubkeys)) {
    throwSchemaError('', `no field reads the input "${inputName}": ${unknownName('key', name, hints?.keys ?? [])}`);
  }
  const isRow = matches.some(expectsRows) && (key === ANY_ROW || typeof key === 'number');
  const sentChildrenOf = (parent: SentValue): SentValue[] =>
    isRow && key === ANY_ROW
      ? [...parent.rows.values()].flat()
      : ((isRow ? parent.rows : parent.keys(hints)).get(key) ?? []);
  return { matches: inner, path: [...path, key], sent: sent.flatMap(sentChildrenOf) };
}

/** Reads a name as the key of a form is read. */
export function locate(root: Location, name: string): Location {
  let location = root;
  for (let entry: FlatEntry = { key: name, offset: 0, value: '' }; !isWhole(entry); ) {
    const [key, [rest]] = [...new FlatValue([entry]).expand(keyHintsOf(location.matches))][0]!;
    entry = rest!;
    if (key === ANY_ROW && isWhole(entry) && location.matches.some(expectsRows)) break;
    location = descend(location, key!, name);
  }
  return location;
}

export interface LocatedMessage {
  path: Key[];
  message: string;
  /** Where the `oneOf` stands, if it is one of that one's reasons. */
  unionDepth: number;
}

/** Each error's path in its own spelling, and the reasons of a `oneOf` at theirs. */
export function locateErrors(root: FieldMatch[], errors: readonly Issue[], unionDepth = -1): LocatedMessage[] {
  return errors.flatMap(({ path: sent, message, params }) => {
    let matches = root;
    const path = sent.map((name) => {
      const [inner, key] = matchKey(matches, String(name));
      matches = inner;
      return key;
    });
    const alternativeErrors = Array.isArray(params?.errors) ? locateErrors(root, params.errors, path.length) : [];
    return [{ path, message, unionDepth }, ...alternativeErrors];
  });
}
