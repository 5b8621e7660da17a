// Joins core's compiled modules into `bundle/` beside them. Node spends a millisecond on each module
// that it loads, so loading them separately takes several times as long as loading the bundle.
// `browser/` has no generator, and keeps the modules separate so that an app's bundler can drop those it does not use.
// Each package also gets a CommonJS build in `cjs/`, for tools that cannot `require` an ES module.
//   node scripts/bundle.mjs <compiled core> <compiled adapter>…
import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { build } from 'rolldown';

const CORE_ENTRIES = {
  index: 'index.js',
  internal: 'internal.js',
  locales: 'errors/locales/index.js',
  forms: 'forms/index.js',
  fetch: 'fetch/index.js',
  standard: 'standard/index.js',
};

const PACKAGES = /^[@a-z][^:]+$/;

/** In the root package, an adapter finds core by its path. */
const CORE_BY_PATH = /^(?:\.\.\/)+core\/bundle\//;

const ENGLISH_LOCALE = 'date-fns/locale/en-US';

const [core, ...adapters] = process.argv.slice(2).map((folder) => resolve(folder));

/** Resolves `x.js` or `x.cjs` to `x.browser.js`, if that file exists. */
const browserStubs = {
  name: 'browser',
  resolveId(source, importer) {
    const stub = importer && resolve(dirname(importer), source.replace(/\.c?js$/, '.browser.js'));
    return source.startsWith('.') && stub && existsSync(stub) ? stub : null;
  },
};

/**
 * A date-fns locale is one object, so no bundler can drop the parts that we never call. The browser build imports a copy
 * of the English one without them, which saves 1.3 kB gzipped.
 */
async function writeEnglishLocale(compiled) {
  const folder = join(compiled, 'browser/types/dates');
  const unused = /_lib.(match|formatDistance|formatRelative)\.js$/;
  const trim = { name: 'trim', load: (id) => (unused.test(id) ? `export let ${unused.exec(id)[1]};` : null) };
  const license = readFileSync(new URL('LICENSE.md', import.meta.resolve('date-fns/package.json')), 'utf8');
  const output = { file: join(folder, 'en-us.js'), postBanner: `/*\nFrom date-fns.\n\n${license}*/` };
  await build({ input: ENGLISH_LOCALE, plugins: [trim], output });
}

async function bundle(compiled, entries, folder) {
  const [format, extension] = folder === 'cjs' ? ['cjs', 'cjs'] : ['esm', 'js'];
  const isBrowser = folder === 'browser';
  const dir = join(compiled, folder);
  rmSync(dir, { recursive: true, force: true });
  await build({
    cwd: compiled,
    input: Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, `./${file}`])),
    external: [PACKAGES, /^node:/, CORE_BY_PATH, ...(isBrowser ? [] : [/\.cjs$/])],
    plugins: isBrowser ? [browserStubs] : [],
    optimization: isBrowser ? { inlineConst: { mode: 'all' } } : {},
    // Otherwise a module whose constants were inlined leaves a bare import behind, which esbuild warns of.
    treeshake: { moduleSideEffects: !isBrowser },
    makeAbsoluteExternalsRelative: false,
    output: {
      dir,
      format,
      minify: isBrowser && { compress: true, mangle: false, codegen: { removeWhitespace: false } },
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared-[hash].${extension}`,
      preserveModules: isBrowser,
      paths(id) {
        if (isBrowser && id === ENGLISH_LOCALE) return './en-us.js';
        return CORE_BY_PATH.test(id) ? `../../core/cjs/${basename(id, '.js')}.cjs` : id;
      },
    },
  });
  return dir;
}

/** Both builds share one set of types, so that a schema passes between CommonJS and ES modules. */
async function toCommonJs(compiled, entries) {
  const dir = await bundle(compiled, entries, 'cjs');
  for (const [name, file] of Object.entries(entries)) {
    const types = `// @ts-ignore Only the types are those of an ES module.\nexport * from '../${file}';\n`;
    writeFileSync(join(dir, `${name}.d.cts`), types);
  }
  return dir;
}

for (const dir of [await bundle(core, CORE_ENTRIES, 'bundle'), await toCommonJs(core, CORE_ENTRIES)]) {
  for (const file of ['date-fns.cjs', 'date-fns.browser.js']) {
    copyFileSync(join(core, 'types/dates', file), join(dir, file));
  }
}
await bundle(core, CORE_ENTRIES, 'browser');
await writeEnglishLocale(core);
for (const adapter of adapters) await toCommonJs(adapter, { index: 'index.js' });
