import { looksLikeJson, NOT_JSON, parseIfJson, parseInnerJson } from '../input/json-text.js';
import { MAX_DEPTH } from '../input/limits.js';
import { isEmptyUpload } from '../input/uploads.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import {
  fieldsForKey,
  flatAlternativesOf,
  isKeyed,
  itemFieldsOf,
  takesKeys,
  unwrapField,
} from '../schema/nodes/walk.js';
import { copyPairOrder, isRepeatedKey } from '../values/pairs.js';
import type { Dictionary } from '../values/records.js';

// Interprets the entries of a multipart form, whether a framework, `castRequest` or a `FormData` parsed them.

const alternativesOrSelf = (field: FieldNode): FieldNode[] =>
  field.type.kind === 'oneOf' && !field.casting.castFunc && !field.casting.isJson
    ? flatAlternativesOf(field.type)
    : [field];

/** Returns the fields that read a key such as `rows[0][photo]`, through any unions. A trailing `[]` is ignored. */
export function fieldsUnder(root: FieldNode, key: string): FieldNode[] {
  const isDeclaredKey = isKeyed(root.type) && root.type.declares(key);
  const names = isDeclaredKey ? [key] : key.replace(/\[\]$|\]/g, '').split('[', MAX_DEPTH);
  const inside = ({ type }: FieldNode, name: string): readonly FieldNode[] => {
    if (isKeyed(type)) return fieldsForKey(type, type.canonicalKey?.(name) ?? name);
    return type.kind === 'tuple'
      ? type.items.filter((_, index) => String(index) === name)
      : 'item' in type
        ? [type.item]
        : [];
  };
  return names.reduce(
    (fields, name) => [
      ...new Set(
        fields
          .flatMap((field) => inside(field, name))
          .map(unwrapField)
          .flatMap(alternativesOrSelf),
      ),
    ],
    alternativesOrSelf(root),
  );
}

const takesText = ({ type, casting }: FieldNode): boolean =>
  casting.castFunc !== undefined || (type.kind === 'scalar' && ['text', 'other'].includes(type.family));

/** Parses a text part as JSON, but only if its fields expect an object or list and could not take it as plain text. */
function readText(text: string, fields: FieldNode[]): unknown {
  if (fields.some(({ type, casting }) => type.kind === 'scalar' || casting.castFunc || casting.isJson)) return text;
  const items = fields.flatMap(({ type }) => (type.kind === 'map' ? [] : itemFieldsOf(type).map(unwrapField)));
  if (items.length > 0 && !items.some(takesText)) return parseIfJson(text, '{[');
  return fields.some(takesKeys) ? parseIfJson(text, '{') : text;
}

/** axios puts `{}` after the name of a part that holds JSON. */
function readAxiosJson(text: unknown): unknown {
  const parsed = typeof text === 'string' ? parseInnerJson(text) : text;
  return parsed === NOT_JSON ? text : parsed;
}

/**
 * Returns the record to cast for a form that has its parts by name, with repeats in a list. It parses JSON parts, and
 * drops empty file inputs and the `$ACTION_` keys that React's server actions add.
 */
export function readMultipart(form: Dictionary, root: FieldNode): Dictionary {
  const read: Dictionary = Object.create(null);
  for (const sentKey of Object.keys(form)) {
    const sent = form[sentKey];
    const isOwn = isKeyed(root.type) && root.type.declares(sentKey);
    if (sentKey.startsWith('$ACTION_') && !isOwn) continue;
    const key = sentKey.endsWith('{}') && !isOwn ? sentKey.slice(0, -2) : sentKey;
    let fields: FieldNode[] | undefined;
    const readPart = (part: unknown): unknown => {
      if (key !== sentKey) return readAxiosJson(part);
      return typeof part === 'string' && looksLikeJson(part)
        ? readText(part, (fields ??= fieldsUnder(root, key)))
        : part;
    };
    const all = isRepeatedKey(sent) ? sent : [sent];
    // Filter only if necessary, since `filter` would close the gaps in a sparse array.
    const parts = (all.some(isEmptyUpload) ? all.filter((part) => !isEmptyUpload(part)) : all).map(readPart);
    if (parts.length === 0 && all.length > 0) continue;
    const earlier = read[key];
    if (earlier !== undefined) read[key] = [...(isRepeatedKey(earlier) ? earlier : [earlier]), ...Object.values(parts)];
    else read[key] = all === sent ? parts : parts[0];
  }
  copyPairOrder(form, read);
  return read;
}
