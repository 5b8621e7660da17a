import { checkDepth, checkLimit, type Limits } from '../input/limits.js';
import { childPlace, type Place } from '../input/place.js';
import { Upload } from '../input/uploads.js';
import { type Dictionary, isRecord, setOwn } from '../values/records.js';

// Prepares a value before another library gets it.

/**
 * Throws if a value exceeds our limits, because the library has none of its own. Returns whether the value contains an
 * upload.
 */
export function checkLimitsAndFindUploads(value: unknown, limits: Limits, place: Place): boolean {
  let hasUpload = value instanceof Upload;
  if (Array.isArray(value)) {
    checkDepth(limits, place);
    checkLimit(limits, 'items', value.length, place);
    for (let index = 0; index < value.length; index++)
      if (typeof value[index] === 'object' && checkLimitsAndFindUploads(value[index], limits, childPlace(place, index)))
        hasUpload = true;
  } else if (isRecord(value)) {
    checkDepth(limits, place);
    let keys = 0;
    for (const key in value) {
      checkLimit(limits, 'keys', ++keys, place);
      if (typeof value[key] === 'object' && checkLimitsAndFindUploads(value[key], limits, childPlace(place, key)))
        hasUpload = true;
    }
  }
  return hasUpload;
}

const toFile = async ({ bytes, name, type }: Upload): Promise<File> =>
  new File([(await bytes()) as Uint8Array<ArrayBuffer>], name, { type });

/**
 * Copies a value, with each upload replaced by a web `File`. Returns a promise if an upload has to be read for that.
 * Uploads under undeclared top-level keys are not read, to save memory.
 */
export function withWebFiles(value: unknown, declaredKeys: readonly string[]): unknown {
  const reads: Promise<void>[] = [];
  const copyInto = (container: Dictionary, key: string, inner: unknown): void => {
    const isComposite = Array.isArray(inner) || isRecord(inner);
    const copy = (Array.isArray(inner) ? [] : {}) as Dictionary;
    setOwn(container, key, isComposite ? copy : inner instanceof Upload ? inner.source : inner);
    for (const [name, child] of isComposite ? Object.entries(inner) : []) {
      if (inner === value && declaredKeys.length > 0 && !declaredKeys.includes(name)) setOwn(copy, name, child);
      else copyInto(copy, name, child);
    }
    if (inner instanceof Upload && !(inner.source instanceof File))
      reads.push(toFile(inner).then((file) => setOwn(container, key, file)));
  };
  const top: Dictionary = {};
  copyInto(top, 'value', value);
  return reads.length > 0 ? Promise.all(reads).then(() => top.value) : top.value;
}
