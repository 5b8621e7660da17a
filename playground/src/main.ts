import * as locales from '@paramcast/core/locales';
import { answerFor } from './answer.js';
import { EXAMPLES } from './examples.js';

const byId = <Element extends HTMLElement>(id: string): Element => document.getElementById(id) as Element;

const example = byId<HTMLSelectElement>('example');
const language = byId<HTMLSelectElement>('language');
const schema = byId<HTMLTextAreaElement>('schema');
const input = byId<HTMLTextAreaElement>('input');

const catalogs = new Map(Object.entries(locales));
let latest = 0;

async function update(): Promise<void> {
  const turn = ++latest;
  const answer = await answerFor(schema.value, input.value, catalogs.get(language.value));
  // An async rule can finish after a later keystroke's.
  if (turn !== latest) return;
  byId('verdict').textContent = answer.verdict;
  byId('result').textContent = answer.result;
  byId('result').classList.toggle('failed', answer.hasFailed);
  byId('query').textContent = answer.query;
  byId('json-schema').textContent = answer.jsonSchema;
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
