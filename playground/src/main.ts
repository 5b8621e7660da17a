import * as locales from '@paramcast/core/locales';
import { EXAMPLES } from './examples.js';
import { run } from './run.js';

const byId = <Element extends HTMLElement>(id: string): Element => document.getElementById(id) as Element;

const example = byId<HTMLSelectElement>('example');
const language = byId<HTMLSelectElement>('language');
const schema = byId<HTMLTextAreaElement>('schema');
const input = byId<HTMLTextAreaElement>('input');

const catalogs = new Map(Object.entries(locales));
let latest = 0;

async function update(): Promise<void> {
  const runId = ++latest;
  const output = await run(schema.value, input.value, catalogs.get(language.value));
  // With an async rule, this run can finish after the run for a later keystroke.
  if (runId !== latest) return;
  byId('verdict').textContent = output.verdict;
  byId('result').textContent = output.result;
  byId('result').classList.toggle('failed', output.hasFailed);
  byId('query').textContent = output.query;
  byId('json-schema').textContent = output.jsonSchema;
}

function showExample(): void {
  const chosen = EXAMPLES[example.selectedIndex]!;
  byId('note').textContent = chosen.note;
  schema.value = chosen.schema;
  input.value = chosen.input;
  update();
}

for (const { title } of EXAMPLES) example.add(new Option(title));
for (const tag of catalogs.keys()) {
  const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag);
  language.add(new Option(name, tag, tag === 'en', tag === 'en'));
}

example.addEventListener('change', showExample);
for (const control of [language, schema, input]) control.addEventListener('input', update);
showExample();
