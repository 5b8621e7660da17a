// Holds this build's answers and calls against a release's, on generated schemas:
//   node test/releases/engine.js <commit> [seconds] [seed]
import { deepStrictEqual, ok } from 'node:assert';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as current from '@paramcast/core';
import fc from 'fast-check';
import qs from 'qs';
import { logged } from '../properties/logged.js';
import { outline, schemas } from '../properties/schemas.js';
import { checkoutOf } from './checkout.js';

const [commit, seconds = '60', seed = '1'] = process.argv.slice(2);
const released = await import(pathToFileURL(join(checkoutOf(commit), 'packages/core/dist/bundle/index.js')));

/**
 * Where the contract has changed: the tag of `variants`, what a fallback sees, a choice among lists or objects, and
 * `blank: 'reject'` in strict JSON.
 */
function isCorrected(schema) {
  const text = outline(schema);
  const hasFallbackThatLooks = text.includes('"fallback"') && /data|siblingPath|"when"|"definition":\{/.test(text);
  const rejectsStrictBlank = text.includes('"coerce":false') && text.includes('"blank":"reject"');
  return text.includes('"tag":') || hasFallbackThatLooks || rejectsStrictBlank || choosesByShape(JSON.parse(text));
}

function choosesByShape(part) {
  if (typeof part !== 'object' || part === null) return false;
  const isSingle = (field) => (field.type ? isSingle(field.type) : typeof field === 'string' && !field.includes(' '));
  const several = part.kind === 'oneOf' && part.alternatives.filter((field) => !isSingle(field)).length > 1;
  return several || Object.values(part).some(choosesByShape);
}

/** Reasons share one budget now. */
const comparable = ({ value, errors }) =>
  errors?.map((error) => (error.code === 'oneOf' ? { ...error, params: undefined, message: undefined } : error)) ??
  value;

/** Enough rounds for both engines. */
function answersOf(library, original, inputs) {
  const { schema, calls } = logged(original, { library });
  const round = () =>
    inputs.map((input) => [
      comparable(library.cast(input, schema)),
      comparable(library.castQuery(qs.stringify(input), schema)),
      calls.splice(0),
    ]);
  return [round(), round(), round()];
}

let compared = 0;
const property = fc.property(
  fc.oneof(
    ...[{}, { callbacks: false }, { callbacks: false, fallbacks: true }].map((more) =>
      schemas({ everything: true, ...more }),
    ),
  ),
  ({ schema, inputs }) => {
    if (isCorrected(schema)) return;
    let expected;
    try {
      expected = answersOf(released, schema, inputs);
    } catch {
      // The release has a fault here, so it has no answer to hold this build to.
      return;
    }
    // A default message names 20 choices at most.
    const shortened = (answers) =>
      JSON.stringify(answers, (_, one) => (typeof one === 'bigint' ? `${one}n` : one)).replace(/(f19), [^"]*/g, '$1');
    deepStrictEqual(JSON.parse(shortened(answersOf(current, schema, inputs))), JSON.parse(shortened(expected)));
    compared++;
  },
);
fc.assert(property, { seed: Number(seed), numRuns: 1e9, interruptAfterTimeLimit: seconds * 1000 });
ok(compared > 0, 'No schema was compared');
console.log(`${compared} schemas gave the same answers and made the same calls`);
