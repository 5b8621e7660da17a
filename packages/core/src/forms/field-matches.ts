import { isIndex } from '../input/flat-keys.js';
import type { Key } from '../input/place.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { confirmationKeys, isKeyed, objectsOf, unwrapField } from '../schema/nodes/walk.js';
import { type Dictionary, getOwn } from '../values/records.js';

// Follows an input's name through a schema. Several fields may read one name, under `variants` or `oneOf`.

export interface FieldMatch {
  field: FieldNode;
  /** The keys of its `from` path that are still to come. */
  pendingKeys: readonly Key[];
  /** Its part of the stored value. */
  stored: unknown;
  /** Its part of a fixed default, as input. */
  defaultValue: unknown;
  /** Whether the form can pass with none of what is around it filled in. */
  isOptional: boolean;
  /** Whether it is in a group that must stay blank to count as absent, so that it shows no default. */
  staysBlank?: boolean;
}

/** Stands for every row, as `[]` does in a name. */
export const ANY_ROW = '';

const childOf = (parent: unknown, key: Key): unknown =>
  typeof parent === 'object' && parent !== null ? getOwn(parent as Dictionary, String(key)) : undefined;

/** The reader with its own default, and then each alternative of a `oneOf`. */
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
    ...field.type.alternatives.flatMap((one) => withAlternatives({ ...resolved, field: one }, depth + 1)),
  ];
}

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
      if (from.length === 0) return withAlternatives(member).flatMap(memberMatches);
      return [member, ...confirmationKeys(field).map((key) => ({ ...member, pendingKeys: [key], stored: undefined }))];
    }),
  );
}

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

/** The readers one key further in, and that key in its own spelling. */
export function matchKey(matches: readonly FieldMatch[], sentKey: string): [readers: FieldMatch[], key: Key] {
  const canonicalKeys = matches.map(
    ({ field: { type }, pendingKeys }) => pendingKeys.length === 0 && isKeyed(type) && type.canonicalKey?.(sentKey),
  );
  const key = canonicalKeys.find((one) => one && one !== sentKey) || sentKey;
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
