import { isIndex } from '../input/flat-keys.js';
import type { Key } from '../input/place.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { confirmationKeys, isKeyed, objectsOf, unwrapField } from '../schema/nodes/walk.js';
import { type Dictionary, getOwn } from '../values/records.js';

// Follows an input's name through a schema. Several fields may read one name, under `variants` or `oneOf`.

export interface Reader {
  field: FieldNode;
  /** The keys of its `from` path that are still to come. */
  rest: readonly Key[];
  /** Its part of the stored value. */
  stored: unknown;
  /** Its part of a fixed default, as input. */
  preset: unknown;
  /** Whether the form can pass with none of what is around it filled in. */
  isSpare: boolean;
  /** Whether it is in a group that must stay blank to count as absent, so that it shows no default. */
  staysBlank?: boolean;
}

/** Stands for every row, as `[]` does in a name. */
export const ANY_ROW = '';

const partOf = (holder: unknown, key: Key): unknown =>
  typeof holder === 'object' && holder !== null ? getOwn(holder as Dictionary, String(key)) : undefined;

/** The reader with its own default, and then each alternative of a `oneOf`. */
export function withAlternatives(reader: Reader, depth = 0): Reader[] {
  const field = unwrapField(reader.field);
  const known = {
    ...reader,
    field,
    preset: reader.preset ?? (reader.rest.length === 0 && !reader.staysBlank ? field.default?.written : undefined),
  };
  if (field.type.kind !== 'oneOf' || reader.rest.length > 0 || field.casting.isJson || depth > 8) return [known];
  return [known, ...field.type.alternatives.flatMap((one) => withAlternatives({ ...known, field: one }, depth + 1))];
}

function membersIn({ field: holder, stored, preset, isSpare, staysBlank }: Reader): Reader[] {
  const objects = objectsOf(holder.type);
  const isInEvery = (key: Key | undefined): boolean => objects.every(({ keys }) => keys.includes(key as string));
  return objects.flatMap(({ members }) =>
    members.flatMap(({ field, from, outputKey }): Reader[] => {
      const member = {
        field,
        rest: from,
        stored: partOf(stored, outputKey),
        preset: stored === undefined ? preset : undefined,
        staysBlank: staysBlank || (holder.presence.absentIfAllBlank && (stored ?? preset) === undefined),
        isSpare: isSpare || holder.presence.absentIfAllBlank || (objects.length > 1 && !isInEvery(from[0])),
      };
      if (from.length === 0) return withAlternatives(member).flatMap(membersIn);
      return [member, ...confirmationKeys(field).map((key) => ({ ...member, rest: [key], stored: undefined }))];
    }),
  );
}

function itemAt(reader: Reader, key: string): Reader[] {
  const { type } = reader.field;
  const isPosition = isIndex(key) || key === ANY_ROW;
  const item =
    type.kind === 'map' || (type.kind === 'list' && isPosition)
      ? type.item
      : type.kind === 'tuple' && isIndex(key) && type.items[Number(key)];
  const preset = reader.stored === undefined ? reader.preset : undefined;
  return item ? [{ ...reader, field: item, rest: [key], stored: partOf(reader.stored, key), preset }] : [];
}

export const expectsRows = ({ field: { type }, rest }: Reader): boolean =>
  rest.length > 0 ? typeof rest[0] === 'number' : type.kind === 'list' || type.kind === 'tuple';

/** The readers one key further in, and that key in its own spelling. */
export function step(readers: readonly Reader[], sent: string): [readers: Reader[], key: Key] {
  const respellings = readers.map(
    ({ field: { type }, rest }) => rest.length === 0 && isKeyed(type) && type.canonicalKey?.(sent),
  );
  const key = respellings.find((one) => one && one !== sent) || sent;
  const inner = readers.flatMap((reader) =>
    reader.rest.length > 0 ? reader : reader.field.casting.isJson ? [] : [...membersIn(reader), ...itemAt(reader, key)],
  );
  const next = inner
    .filter(({ rest }) => String(rest[0]) === key)
    .flatMap((reader) =>
      withAlternatives({
        ...reader,
        rest: reader.rest.slice(1),
        preset: partOf(reader.preset, key),
      }),
    );
  return [next, isIndex(key) && readers.some(expectsRows) ? Number(key) : key];
}
