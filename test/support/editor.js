import { join } from 'node:path';
import { ROOT } from './shell.js';

const FILE = join(ROOT, 'test/being-written.mts');
const HEAD = `import { cast, castAsync, castOrThrow, castQuery, defineField, defineSchema, json, mapOf, oneOf, ref, tupleOf, variants } from '@paramcast/core';
import { castRequest } from '@paramcast/core/fetch';
import { castParams } from '@paramcast/express';
import { castHook } from '@paramcast/fastify';
`;

/** A compiler's language service, on one file that is being written. In the source given to it, `¦` is the cursor. */
export function editorOf(ts) {
  let text = '';
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [FILE],
    getScriptVersion: (name) => (name === FILE ? text : ''),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === FILE ? text : (ts.sys.readFile(name) ?? '')),
    getCompilationSettings: () => ({ strict: true, types: [], module: ts.ModuleKind.NodeNext }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  function open(source) {
    text = HEAD + source.replace('¦', '');
    return [FILE, HEAD.length + source.indexOf('¦')];
  }
  return {
    offers: (source) => service.getCompletionsAtPosition(...open(source), {})?.entries.map(({ name }) => name) ?? [],
    hover: (source) => ts.displayPartsToString(service.getQuickInfoAtPosition(...open(source))?.documentation),
    /** The source from each definition on. */
    definitions: (source) =>
      (service.getDefinitionAtPosition(...open(source)) ?? []).map(({ fileName, textSpan }) =>
        fileName === FILE ? text.slice(textSpan.start) : fileName,
      ),
  };
}
