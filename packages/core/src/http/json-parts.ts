import { withoutBom } from '../input/query-text.js';
import { type Dictionary, getOwn } from '../input/records.js';
import { toUpload, type UploadedFile } from '../input/uploads.js';
import { isSingle, parameterAt } from '../output/styles.js';
import type { FieldNode } from '../schema/nodes.js';
import { isKeyed, itemFieldsOf, namedKeysOf, resolved, takesKeys } from '../schema/walk.js';
import { Unreadable } from './framework.js';
import { isJsonType, jsonIn, NOT_JSON, parseInnerJson } from './json-text.js';
import { decoderFor } from './raw-body.js';
import { withValues } from './styled.js';

// The parts of a multipart body that hold JSON.

/** A parser may have written a part of any size to disk. */
const LARGEST_PART = 16 * 2 ** 20;

function takesFiles(declared: FieldNode): boolean {
  const { type } = resolved(declared);
  if (type.kind === 'scalar') return type.family === 'file' || type.family === 'other';
  return (type.kind === 'oneOf' ? type.alternatives : type.kind === 'list' ? [type.item] : []).some(
    (inner) => !inner.lazy && takesFiles(inner),
  );
}

/** Plain text is JSON only where it could be nothing else. */
function readText(sent: unknown, fields: FieldNode[]): unknown {
  if (fields.some((field) => isSingle(field) || field.reading.isJson)) return sent;
  const items = fields.flatMap(({ type }) => (type.kind === 'map' ? [] : itemFieldsOf(type).map(resolved)));
  const takesText = items.some(
    ({ type, reading }) => reading.castFunc || (type.kind === 'scalar' && ['text', 'other'].includes(type.family)),
  );
  const isFlat = takesText || items.length === 0;
  return isFlat && !fields.some(takesKeys) ? sent : jsonIn(sent, isFlat ? '{' : '{[');
}

async function readFile(file: UploadedFile, key: string, fields: FieldNode[]): Promise<unknown> {
  if (file.size > LARGEST_PART) return new Unreadable('limit', { limit: 'size', max: LARGEST_PART }, [key]);
  const text = withoutBom(decoderFor(file.type)?.(await file.bytes()) ?? '');
  const parsed = fields.every(({ reading }) => reading.isJson) ? text : parseInnerJson(text);
  return parsed === NOT_JSON ? new Unreadable('type', { type: 'json' }, [key]) : parsed;
}

/** The body with its JSON parts parsed, for the fields that are objects, lists, maps or `json`. */
export function readJsonParts(body: Dictionary, { type }: FieldNode): unknown {
  if (!isKeyed(type)) return body;
  const changes = namedKeysOf(type).flatMap((name) => {
    const { style, fields } = parameterAt(type, name, false);
    const readsFiles = !fields.some(takesFiles) || fields.every(({ reading }) => reading.isJson);
    const keys = style === 'single' ? [] : [name, `${name}[]`].filter((key) => getOwn(body, key) !== undefined);
    return keys.map((key): [string, unknown[], boolean] => {
      const read = (part: unknown): unknown => {
        const file = readsFiles ? toUpload(part) : undefined;
        return file && isJsonType(file.type) ? readFile(file, name, fields) : readText(part, fields);
      };
      const sent = body[key];
      return Array.isArray(sent) ? [key, sent.map(read), true] : [key, [read(sent)], false];
    });
  });

  const finish = (all: unknown[][]): unknown => {
    const changed = changes.flatMap(([key, , isList], at): [string, unknown][] => {
      const values = all[at]!;
      const isSame = values.every((value, index) => value === (isList ? (body[key] as unknown[])[index] : body[key]));
      return isSame ? [] : [[key, isList ? values : values[0]]];
    });
    return all.flat().find((value) => value instanceof Unreadable) ?? withValues(body, changed);
  };
  const lists = changes.map(([, values]) => values);
  const waits = lists.some((values) => values.some((value) => value instanceof Promise));
  return waits ? Promise.all(lists.map((values) => Promise.all(values))).then(finish) : finish(lists);
}
