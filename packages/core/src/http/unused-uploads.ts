import { headOf } from '../input/flat-keys.js';
import { acceptedUploads, Upload } from '../input/uploads.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { fieldsForKey, itemFieldsOf, resolved } from '../schema/nodes/walk.js';
import { type Dictionary, isPlain, isRecord } from '../values/records.js';
import type { StoredFile } from './framework.js';

function uploadsIn(value: unknown, depth = 0): Upload[] {
  if (value instanceof Upload) return [value];
  const isContainer = (Array.isArray(value) || isPlain(value)) && depth < 64;
  return isContainer ? Object.values(value as object).flatMap((inner) => uploadsIn(inner, depth + 1)) : [];
}

/** Whether the field passes its value to a user's callback without the `file` type recording it as accepted. */
const passesToUserCode = ({ type, into, casting }: FieldNode): boolean =>
  casting.castFunc !== undefined ||
  (type.kind === 'scalar' ? type.isCustom || into !== undefined : itemFieldsOf(type).some(passesToUserCode));

/** Returns the stored files of a valid body that no field has used, so that `removeUploads` can delete them. */
export function findUnusedUploads(files: StoredFile[], input: unknown, output: unknown, root: FieldNode): StoredFile[] {
  // A callback may have used a file that does not appear in the output.
  const { type, needs } = resolved(root);
  const used = Object.entries(isRecord(input) ? input : ({} as Dictionary)).flatMap(([key, sent]) => {
    const fields = fieldsForKey(type, ('canonicalKey' in type && type.canonicalKey?.(headOf(key))) || headOf(key)).map(
      resolved,
    );
    return uploadsIn(sent).filter(
      (upload) => fields.some(passesToUserCode) || (needs.hasCallbacks && acceptedUploads.has(upload)),
    );
  });
  const sources = new Set([...used, ...uploadsIn(output)].map(({ source }) => source));
  return files.filter(({ source }) => !sources.has(source));
}
