import { inspect } from 'node:util';
import * as paramcast from '@paramcast/core';

/** The key under which a definition keeps what was written, in whichever build is loaded. */
export const [SPEC] = Object.getOwnPropertySymbols(paramcast.defineField('any'));

const isPlain = (value) =>
  value?.constructor === Object || (typeof value === 'object' && value !== null && Object.hasOwn(value, 'constructor'));

/** A wrapper must take as many arguments as its function, since the engine goes by that. */
const WITH_ARITY = [
  (run) => () => run(),
  (run) => (a) => run(a),
  (run) => (a, b) => run(a, b),
  (run) => (a, b, c) => run(a, b, c),
  (run) => (a, b, c, d) => run(a, b, c, d),
];

/**
 * A copy of a schema whose callbacks write their arguments to `calls`. `delay` turns what a `func` gives into a
 * promise, and `library` is the build to make the copy with.
 */
export function logged(schema, { delay, library = paramcast } = {}) {
  const calls = [];
  const copies = new Map();

  const wrap = (func, name) =>
    WITH_ARITY[func.length]((...args) => {
      calls.push(
        `${name} ${inspect(args, { depth: 8, breakLength: Infinity }).replaceAll('[Object: null prototype] ', '')}`,
      );
      const result = func(...args);
      const own = result?.details ? library.invalid(result.details) : result;
      return name === 'func' && delay ? delay(own) : own;
    });

  function copyType(typeSpec) {
    const { kind } = typeSpec;
    if (kind === 'builtIn') return typeSpec.name;
    if (kind === 'custom') return library.defineType(copy(typeSpec.definition));
    if (kind === 'list') return [copy(typeSpec.item)];
    if (kind === 'map') return library.mapOf(copy(typeSpec.item), { keys: copy(typeSpec.key) });
    if (kind === 'tuple') return library.tupleOf(...copy(typeSpec.items));
    if (kind === 'oneOf') return library.oneOf(...copy(typeSpec.alternatives));
    if (kind === 'variants')
      return library.variants(typeSpec.key, copy(typeSpec.branches), { tag: copy(typeSpec.tag) });
    if (kind === 'lazy') return library.lazy(() => copy(typeSpec.get()));
    const object = library.defineSchema(copy(typeSpec.shape), copy(typeSpec.options));
    return typeSpec.partial.length > 0 ? object.partial() : object;
  }

  function copyDefined({ typeSpec, options, isJson }) {
    const field = Object.keys(options).length > 0 ? { type: copyType(typeSpec), ...copy(options) } : copyType(typeSpec);
    return isJson ? library.json(field) : field;
  }

  function copy(written, name) {
    if (typeof written === 'function') return name === 'message' ? written : wrap(written, name);
    if (Array.isArray(written)) return written.map((item) => copy(item, name));
    if (written?.siblingPath) return library.ref(written.siblingPath);
    if (written?.definition) {
      const { definition, arg } = written;
      return library.defineRule({ ...definition, test: wrap(definition.test, 'func') })(copy(arg));
    }
    if (written?.[SPEC]) {
      if (!copies.has(written)) copies.set(written, copyDefined(written[SPEC]));
      return copies.get(written);
    }
    if (!isPlain(written)) return written;
    return Object.fromEntries(Object.entries(written).map(([key, value]) => [key, copy(value, key)]));
  }

  return { schema: copy(schema), calls };
}
