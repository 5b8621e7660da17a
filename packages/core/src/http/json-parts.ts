import { fieldsUnder } from '../engine/multipart.js';
import { isJsonType, NOT_JSON, parseInnerJson } from '../input/json-text.js';
import { toUpload, type UploadedFile } from '../input/uploads.js';
import { isScalarField } from '../openapi/styles.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { unwrapField } from '../schema/nodes/walk.js';
import { isRepeatedKey } from '../values/pairs.js';
import type { Dictionary } from '../values/records.js';
import { decodeText } from './decoding.js';
import { ReadError } from './framework.js';
import { withValues } from './parameter-styles.js';

// Parses JSON that a multipart body sends as a file, such as a `Blob` of type `application/json`.

/** A parser may have written a part of any size to disk, and parsing it loads it into memory. */
const MAX_PART_BYTES = 16 * 2 ** 20;

function acceptsFiles(declared: FieldNode): boolean {
  const { type } = unwrapField(declared);
  if (type.kind === 'scalar') return type.family === 'file' || type.family === 'other';
  return (type.kind === 'oneOf' ? type.alternatives : type.kind === 'list' ? [type.item] : []).some(
    (inner) => !inner.lazy && acceptsFiles(inner),
  );
}

async function parseJsonFile(file: UploadedFile, key: string, fields: FieldNode[]): Promise<unknown> {
  if (file.size > MAX_PART_BYTES) return new ReadError('limit', { limit: 'size', max: MAX_PART_BYTES }, [key]);
  const text = decodeText(await file.bytes(), file.type, 'json');
  if (text instanceof ReadError) return new ReadError(text.code, text.params, [key], text.status);
  const parsed = fields.every(({ casting }) => casting.isJson) ? text : parseInnerJson(text);
  return parsed === NOT_JSON ? new ReadError('type', { type: 'json' }, [key]) : parsed;
}

/** Returns the fields for this key if they expect structured data (an object, list, map or `json`) and not a file. */
function jsonFieldsForKey(root: FieldNode, key: string): FieldNode[] | undefined {
  const fields = fieldsUnder(root, key);
  const areJson = fields.every(({ casting }) => casting.isJson);
  return fields.length > 0 && (areJson || (!fields.every(isScalarField) && !fields.some(acceptsFiles)))
    ? fields
    : undefined;
}

const isJsonFile = (part: unknown): boolean => isJsonType(toUpload(part)?.type);

/** Returns the body with its JSON files parsed, or a `ReadError`. The result is a promise only if it has such files. */
export function readJsonFiles(body: Dictionary, root: FieldNode): unknown {
  const changes = Object.keys(body).flatMap((key) => {
    const sent = body[key];
    const parts = isRepeatedKey(sent) ? sent : [sent];
    const fields = parts.some(isJsonFile) ? jsonFieldsForKey(root, key) : undefined;
    if (fields === undefined) return [];
    const name = key.replace(/\[\]$/, '');
    const reads = parts.map((part) => (isJsonFile(part) ? parseJsonFile(toUpload(part)!, name, fields) : part));
    return Promise.all(reads).then((values) => {
      const error = values.find((value) => value instanceof ReadError);
      return [key, error ?? (parts === sent ? values : values[0])] as const;
    });
  });
  if (changes.length === 0) return body;
  return Promise.all(changes).then(
    (entries) => entries.find(([, value]) => value instanceof ReadError)?.[1] ?? withValues(body, entries),
  );
}
