import { throwSchemaError } from '../errors/exceptions.js';
import type { JsonSchema } from '../types/scalar.js';
import { getOwn, isRecord } from '../values/records.js';

/** A base for resolving relative `$id`s. Nothing is ever fetched from it. */
const DEFAULT_BASE = 'schema://paramcast/';

const toAbsolute = (reference: string, base: string): string | undefined =>
  URL.canParse(reference, base) ? new URL(reference, base).href.replace(/#$/, '') : undefined;

function followToken(container: unknown, token: string): unknown {
  const key = token.replaceAll('~1', '/').replaceAll('~0', '~');
  return getOwn(Object(container), key) ?? getOwn(Object(container), decodeURIComponent(key));
}

/**
 * Resolves the `$ref`s of a JSON Schema by `$id`, JSON Pointer or anchor, in the schema itself or in `shared` schemas.
 */
export class References {
  private readonly byUri = new Map<string, JsonSchema>();
  private readonly bases = new Map<object, string>();

  constructor(
    root: JsonSchema,
    private readonly shared?: References,
  ) {
    this.byUri.set(DEFAULT_BASE, root);
    this.index(root, DEFAULT_BASE);
  }

  private index(schema: unknown, outerBase: string): void {
    if (typeof schema !== 'object' || schema === null || this.bases.has(schema)) return;
    const { $id, $anchor } = schema as JsonSchema;
    const id = typeof $id === 'string' ? toAbsolute($id, outerBase) : undefined;
    // Before draft 2019-09, an anchor is an `$id` that starts with `#`.
    const base = id?.split('#')[0] ?? outerBase;
    for (const uri of [id, typeof $anchor === 'string' && `${base}#${$anchor}`]) {
      if (uri) this.byUri.set(uri, schema as JsonSchema);
    }
    this.bases.set(schema, base);
    for (const inner of Object.values(schema)) this.index(inner, base);
  }

  private find(uri: string | undefined): JsonSchema | undefined {
    return uri === undefined ? undefined : (this.byUri.get(uri) ?? this.shared?.find(uri));
  }

  /** Returns the target of a subschema's `$ref`. */
  follow(schema: JsonSchema): JsonSchema {
    const reference = schema.$ref as string;
    const base = this.bases.get(schema) ?? this.shared?.bases.get(schema) ?? DEFAULT_BASE;
    const [, resource = '', pointer] = /^([^#]*)(?:#(\/.*))?$/s.exec(reference) ?? [];
    const start = this.find(
      pointer === undefined ? toAbsolute(reference, base) : resource ? toAbsolute(resource, base) : base,
    );
    const found = pointer === undefined ? start : pointer.split('/').slice(1).reduce(followToken, start);
    return isRecord(found)
      ? found
      : throwSchemaError('', `its JSON Schema refers to "${reference}", which is not a part of it`);
  }
}
