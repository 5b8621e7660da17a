import { throwSchemaError } from '../errors/exceptions.js';
import type { JsonSchema } from '../types/scalar.js';
import { getOwn, isRecord } from '../values/records.js';

/** A base for resolving relative `$id`s. Nothing is ever fetched from it. */
const HOME = 'schema://paramcast/';

const absolute = (reference: string, base: string): string | undefined =>
  URL.canParse(reference, base) ? new URL(reference, base).href.replace(/#$/, '') : undefined;

function step(holder: unknown, token: string): unknown {
  const key = token.replaceAll('~1', '/').replaceAll('~0', '~');
  return getOwn(Object(holder), key) ?? getOwn(Object(holder), decodeURIComponent(key));
}

/** Follows the `$ref`s of a JSON Schema: by `$id`, pointer or anchor, within it or into the schemas that it may share. */
export class References {
  private readonly byAddress = new Map<string, JsonSchema>();
  private readonly bases = new Map<object, string>();

  constructor(
    whole: JsonSchema,
    private readonly shared?: References,
  ) {
    this.byAddress.set(HOME, whole);
    this.index(whole, HOME);
  }

  private index(part: unknown, outer: string): void {
    if (typeof part !== 'object' || part === null || this.bases.has(part)) return;
    const { $id, $anchor } = part as JsonSchema;
    const id = typeof $id === 'string' ? absolute($id, outer) : undefined;
    // Before draft 2019-09, an anchor is an `$id` that starts with `#`.
    const base = id?.split('#')[0] ?? outer;
    for (const address of [id, typeof $anchor === 'string' && `${base}#${$anchor}`]) {
      if (address) this.byAddress.set(address, part as JsonSchema);
    }
    this.bases.set(part, base);
    for (const inner of Object.values(part)) this.index(inner, base);
  }

  private find(address: string | undefined): JsonSchema | undefined {
    return address === undefined ? undefined : (this.byAddress.get(address) ?? this.shared?.find(address));
  }

  /** What the `$ref` of one of its parts leads to. */
  follow(part: JsonSchema): JsonSchema {
    const reference = part.$ref as string;
    const base = this.bases.get(part) ?? this.shared?.bases.get(part) ?? HOME;
    const [, resource = '', pointer] = /^([^#]*)(?:#(\/.*))?$/s.exec(reference) ?? [];
    const start = this.find(
      pointer === undefined ? absolute(reference, base) : resource ? absolute(resource, base) : base,
    );
    const found = pointer === undefined ? start : pointer.split('/').slice(1).reduce(step, start);
    return isRecord(found)
      ? found
      : throwSchemaError('', `its JSON Schema refers to "${reference}", which is not a part of it`);
  }
}
