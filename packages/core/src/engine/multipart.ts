import { jsonIn, looksLikeJson, NOT_JSON, parseInnerJson } from '../input/json-text.js';
import { DEEPEST } from '../input/limits.js';
import { isEmptyUpload } from '../input/uploads.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { isKeyed, itemFieldsOf, leavesOf, outlined, readersOf, takesKeys } from '../schema/nodes/walk.js';
import { type Dictionary, isRepeats, pairOrders } from '../values/records.js';

// What the entries of a multipart form mean, whoever parsed them: a framework, `castRequest` or a `FormData`.

const leavesIn = (field: FieldNode): FieldNode[] =>
  field.type.kind === 'oneOf' && !field.reading.castFunc && !field.reading.isJson ? leavesOf(field.type) : [field];

/** The fields that read all of what is sent under a key such as `rows[0][photo]`. A last `[]` counts for nothing. */
export function fieldsUnder(root: FieldNode, key: string): FieldNode[] {
  const isDeclared = isKeyed(root.type) && root.type.declares(key);
  const names = isDeclared ? [key] : key.replace(/\[\]$|\]/g, '').split('[', DEEPEST);
  const inside = ({ type }: FieldNode, name: string): readonly FieldNode[] => {
    if (isKeyed(type)) return readersOf(type, type.respell?.(name) ?? name);
    return type.kind === 'tuple'
      ? type.items.filter((_, at) => String(at) === name)
      : 'item' in type
        ? [type.item]
        : [];
  };
  return names.reduce(
    (fields, name) => [
      ...new Set(
        fields
          .flatMap((field) => inside(field, name))
          .map(outlined)
          .flatMap(leavesIn),
      ),
    ],
    leavesIn(root),
  );
}

const takesText = ({ type, reading }: FieldNode): boolean =>
  reading.castFunc !== undefined || (type.kind === 'scalar' && ['text', 'other'].includes(type.family));

/** Plain text is JSON only where it could be nothing else. */
function readText(text: string, fields: FieldNode[]): unknown {
  if (fields.some(({ type, reading }) => type.kind === 'scalar' || reading.castFunc || reading.isJson)) return text;
  const items = fields.flatMap(({ type }) => (type.kind === 'map' ? [] : itemFieldsOf(type).map(outlined)));
  if (items.length > 0 && !items.some(takesText)) return jsonIn(text, '{[');
  return fields.some(takesKeys) ? jsonIn(text, '{') : text;
}

/** axios puts `{}` after the name of a part that holds JSON. */
function readMarked(text: unknown): unknown {
  const parsed = typeof text === 'string' ? parseInnerJson(text) : text;
  return parsed === NOT_JSON ? text : parsed;
}

/** `form` has the parts by name, with repeats in a list. */
export function readMultipart(form: Dictionary, root: FieldNode): Dictionary {
  const read: Dictionary = Object.create(null);
  for (const sentKey of Object.keys(form)) {
    const sent = form[sentKey];
    const isOwn = isKeyed(root.type) && root.type.declares(sentKey);
    if (sentKey.startsWith('$ACTION_') && !isOwn) continue;
    const key = sentKey.endsWith('{}') && !isOwn ? sentKey.slice(0, -2) : sentKey;
    let fields: FieldNode[] | undefined;
    const readPart = (part: unknown): unknown => {
      if (key !== sentKey) return readMarked(part);
      return typeof part === 'string' && looksLikeJson(part)
        ? readText(part, (fields ??= fieldsUnder(root, key)))
        : part;
    };
    const all = isRepeats(sent) ? sent : [sent];
    // Only if need be, since `filter` would close the gaps between indexes.
    const parts = (all.some(isEmptyUpload) ? all.filter((part) => !isEmptyUpload(part)) : all).map(readPart);
    if (parts.length === 0 && all.length > 0) continue;
    const earlier = read[key];
    if (earlier !== undefined) read[key] = [...(isRepeats(earlier) ? earlier : [earlier]), ...Object.values(parts)];
    else read[key] = all === sent ? parts : parts[0];
  }
  if (pairOrders.has(form)) pairOrders.set(read, pairOrders.get(form)!);
  return read;
}
