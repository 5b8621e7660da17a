import { throwSchemaError } from '../errors/exceptions.js';
import type { Issue } from '../errors/issue.js';
import { unknownName } from '../errors/suggest.js';
import { type FlatEntry, FlatValue, isWhole } from '../input/flat-keys.js';
import type { Key } from '../input/place.js';
import type { Keyed } from '../schema/nodes/nodes.js';
import { isKeyed } from '../schema/nodes/walk.js';
import { ANY_ROW, expectsRows, type FieldMatch, matchKey } from './field-matches.js';
import type { SentValue } from './sent-value.js';

/** What an input name refers to, in the schema and in the submitted data. */
export interface Location {
  /** The fields that read the input. Empty for a key inside a scalar, such as `born[year]` of a date. */
  matches: FieldMatch[];
  /** The name as a path of canonical keys. */
  path: Key[];
  sent: SentValue[];
}

const keyHintsOf = (matches: FieldMatch[]): Keyed | undefined =>
  matches.flatMap(({ field: { type }, pendingKeys }) => (pendingKeys.length === 0 && isKeyed(type) ? type : []))[0];

const acceptsSubkeys = ({ field: { type, casting } }: FieldMatch): boolean =>
  casting.castFunc !== undefined || (type.kind === 'scalar' && type.readsObjects);

/** Returns the location one key deeper. Throws a `SchemaError` if no field reads that key. */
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

/** Resolves an input name such as `lines[0][quantity]`, splitting it as the keys of a submitted form are split. */
export function locate(root: Location, name: string): Location {
  let location = root;
  for (let entry: FlatEntry = { key: name, offset: 0, value: '' }; !isWhole(entry); ) {
    const [key, [rest]] = [...new FlatValue([entry]).expand(keyHintsOf(location.matches))][0]!;
    entry = rest!;
    // A trailing `[]`, as in `tags[]`, names the list itself.
    if (key === ANY_ROW && isWhole(entry) && location.matches.some(expectsRows)) break;
    location = descend(location, key!, name);
  }
  return location;
}

export interface LocatedMessage {
  path: Key[];
  message: string;
  /** For an error from an alternative of a `oneOf`, the length of the `oneOf`'s path. Otherwise -1. */
  unionDepth: number;
}

/** Returns each error's message with its canonical path, including the errors nested in a `oneOf` error. */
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
