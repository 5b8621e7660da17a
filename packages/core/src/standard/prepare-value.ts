import { checkDepth, checkLimit, type Limits } from '../input/limits.js';
import { childPlace, type Place } from '../input/place.js';
import { Upload } from '../input/uploads.js';
import { type Dictionary, isRecord, setOwn } from '../values/records.js';

// What is done to a value before another library gets it.

/**
 * Holds a value to our limits, since the library has none and may look at any part. It says whether there is an upload
 * in it.
 */
export function checkLimitsAndFindUploads(value: unknown, limits: Limits, place: Place): boolean {
  let hasUpload = value instanceof Upload;
  if (Array.isArray(value)) {
    checkDepth(limits, place);
    checkLimit(limits, 'items', value.length, place);
    for (let at = 0; at < value.length; at++)
      if (typeof value[at] === 'object' && checkLimitsAndFindUploads(value[at], limits, childPlace(place, at)))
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
 * A copy of a value with each upload as a web `File`. It is a promise if some upload has to be read for that. One under
 * a key that the schema does not declare is not worth the memory.
 */
export function withWebFiles(value: unknown, declared: readonly string[]): unknown {
  const reads: Promise<void>[] = [];
  const put = (holder: Dictionary, key: string, inner: unknown): void => {
    const isComposite = Array.isArray(inner) || isRecord(inner);
    const copy = (Array.isArray(inner) ? [] : {}) as Dictionary;
    setOwn(holder, key, isComposite ? copy : inner instanceof Upload ? inner.source : inner);
    for (const [name, part] of isComposite ? Object.entries(inner) : []) {
      if (inner === value && declared.length > 0 && !declared.includes(name)) setOwn(copy, name, part);
      else put(copy, name, part);
    }
    if (inner instanceof Upload && !(inner.source instanceof File))
      reads.push(toFile(inner).then((file) => setOwn(holder, key, file)));
  };
  const top: Dictionary = {};
  put(top, 'value', value);
  return reads.length > 0 ? Promise.all(reads).then(() => top.value) : top.value;
}
