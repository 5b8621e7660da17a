import { isIndex } from '../input/flat-keys.js';
import type { Key } from '../input/place.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { confirmationKeys, isKeyed, objectsOf, unwrapField } from '../schema/nodes/walk.js';
import { type Dictionary, getOwn } from '../values/records.js';

// Finds the field for the name of an HTML input, such as `address[city]`, so that a form can show its value and
// constraints. The name is followed one key at a time. Under `variants` or `oneOf`, several fields can match.

/** A field that matches the keys of an input name so far. */
export interface FieldMatch {
  field: FieldNode;
  /** The keys of the field's `from` path that are not matched yet. The match is complete when this is empty. */
  pendingKeys: readonly Key[];
  /** The field's value in the record that the form edits. */
  stored: unknown;
  /**
   * The field's constant default, or the part of a parent's default that belongs to it, as the schema has it before
   * casting.
   */
  defaultValue: unknown;
  /** Whether the form can be valid while the object or branch that contains the field is left empty. */
  isOptional: boolean;
  /**
   * Whether the input must show no default. In an optional address, a prefilled country would make the street required.
   */
  staysBlank?: boolean;
}

/** The key that matches every row, written `[]` in an input name. */
export const ANY_ROW = '';

const childOf = (parent: unknown, key: Key): unknown =>
  typeof parent === 'object' && parent !== null ? getOwn(parent as Dictionary, String(key)) : undefined;

/** Returns the match with its field's default filled in, followed by a match for each alternative of a `oneOf`. */
export function withAlternatives(match: FieldMatch, depth = 0): FieldMatch[] {
  const field = unwrapField(match.field);
  const resolved = {
    ...match,
    field,
    defaultValue:
      match.defaultValue ?? (match.pendingKeys.length === 0 && !match.staysBlank ? field.default?.written : undefined),
  };
  if (field.type.kind !== 'oneOf' || match.pendingKeys.length > 0 || field.casting.isJson || depth > 8)
    return [resolved];
  return [
    resolved,
    ...field.type.alternatives.flatMap((alternative) =>
      withAlternatives({ ...resolved, field: alternative }, depth + 1),
    ),
  ];
}

/**
 * Returns a candidate match for each member of an object or of its branches, and for a key such as
 * `password_confirmation`. Their `defaultValue` is still the parent's, until `matchKey` steps into it.
 */
function memberMatches({ field: parent, stored, defaultValue, isOptional, staysBlank }: FieldMatch): FieldMatch[] {
  const objects = objectsOf(parent.type);
  const isInEveryBranch = (key: Key | undefined): boolean => objects.every(({ keys }) => keys.includes(key as string));
  return objects.flatMap(({ members }) =>
    members.flatMap(({ field, from, outputKey }): FieldMatch[] => {
      const member = {
        field,
        pendingKeys: from,
        stored: childOf(stored, outputKey),
        defaultValue: stored === undefined ? defaultValue : undefined,
        staysBlank: staysBlank || (parent.presence.absentIfAllBlank && (stored ?? defaultValue) === undefined),
        isOptional: isOptional || parent.presence.absentIfAllBlank || (objects.length > 1 && !isInEveryBranch(from[0])),
      };
      // A member with an empty `from` is an object that reads its parent's own keys.
      if (from.length === 0) return withAlternatives(member).flatMap(memberMatches);
      return [member, ...confirmationKeys(field).map((key) => ({ ...member, pendingKeys: [key], stored: undefined }))];
    }),
  );
}

/** Returns a candidate match for the item at `key` of a list, tuple or map. */
function itemMatches(match: FieldMatch, key: string): FieldMatch[] {
  const { type } = match.field;
  const isPosition = isIndex(key) || key === ANY_ROW;
  const item =
    type.kind === 'map' || (type.kind === 'list' && isPosition)
      ? type.item
      : type.kind === 'tuple' && isIndex(key) && type.items[Number(key)];
  const defaultValue = match.stored === undefined ? match.defaultValue : undefined;
  return item ? [{ ...match, field: item, pendingKeys: [key], stored: childOf(match.stored, key), defaultValue }] : [];
}

export const expectsRows = ({ field: { type }, pendingKeys }: FieldMatch): boolean =>
  pendingKeys.length > 0 ? typeof pendingKeys[0] === 'number' : type.kind === 'list' || type.kind === 'tuple';

/** Advances the matches by one key. Returns those that remain, and the canonical key (a number for a row index). */
export function matchKey(matches: readonly FieldMatch[], sentKey: string): [matches: FieldMatch[], key: Key] {
  const canonicalKeys = matches.map(
    ({ field: { type }, pendingKeys }) => pendingKeys.length === 0 && isKeyed(type) && type.canonicalKey?.(sentKey),
  );
  const key = canonicalKeys.find((canonical) => canonical && canonical !== sentKey) || sentKey;
  const candidates = matches.flatMap((match) =>
    match.pendingKeys.length > 0
      ? match
      : match.field.casting.isJson
        ? []
        : [...memberMatches(match), ...itemMatches(match, key)],
  );
  const next = candidates
    .filter(({ pendingKeys }) => String(pendingKeys[0]) === key)
    .flatMap((match) =>
      withAlternatives({
        ...match,
        pendingKeys: match.pendingKeys.slice(1),
        defaultValue: childOf(match.defaultValue, key),
      }),
    );
  return [next, isIndex(key) && matches.some(expectsRows) ? Number(key) : key];
}
