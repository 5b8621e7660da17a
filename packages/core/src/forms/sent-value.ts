import { assemble, type KeyHints } from '../input/flat-keys.js';
import { LimitReached, type Limits } from '../input/limits.js';
import { sentItems } from '../input/lists.js';
import { expandObject } from '../input/objects.js';
import { type Key, ROOT } from '../input/place.js';
import { addToGroup, isRecord } from '../values/records.js';

/** @fastify/multipart wraps the text of each field in an object. */
const unwrapMultipartField = (raw: unknown): unknown =>
  isRecord(raw) && isRecord(raw.fields) && raw.type === 'field' ? raw.value : raw;

/** Returns `fallback` if the data exceeds a limit. The cast has rejected such data, and the form does not show it. */
function withinLimits<Result>(read: () => Result, fallback: Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof LimitReached) return fallback;
    throw error;
  }
}

/** A value in the submitted data. Its rows and keys are expanded on first use and cached for the other inputs. */
export class SentValue {
  private cachedRows: Map<Key, SentValue[]> | undefined;
  private cachedKeys: Map<Key, SentValue[]> | undefined;

  constructor(
    private readonly raw: unknown,
    private readonly limits: Limits,
    private readonly expandsKeys = false,
  ) {}

  private group(read: () => Iterable<[Key, unknown]>): Map<Key, SentValue[]> {
    const groups = new Map<Key, SentValue[]>();
    for (const [key, raw] of withinLimits(read, [])) addToGroup(groups, key, new SentValue(raw, this.limits));
    return groups;
  }

  get rows(): Map<Key, SentValue[]> {
    return (this.cachedRows ??= this.group(() => {
      const items = sentItems(this.raw, this.limits, ROOT, false);
      return Array.isArray(items) ? items.map(({ index, raw }, position) => [index ?? position, raw]) : [];
    }));
  }

  keys(hints: (KeyHints & { canonicalKey: ((key: string) => string) | undefined }) | undefined): Map<Key, SentValue[]> {
    return (this.cachedKeys ??= this.group(() =>
      Array.from(expandObject(this.raw, hints, this.limits, ROOT, this.expandsKeys) ?? [], ([key, raw]) => [
        hints?.canonicalKey?.(key) ?? key,
        raw,
      ]),
    ));
  }

  /** The scalar values, as text. Files are left out. */
  get texts(): string[] {
    const values = [withinLimits(() => assemble(this.raw, this.limits, ROOT), [])].flat().map(unwrapMultipartField);
    return values
      .filter((value) => value !== undefined && typeof value !== 'object' && typeof value !== 'function')
      .map(String);
  }
}
