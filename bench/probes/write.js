// Stays alive and times one way to write one response, for a short turn whenever its parent asks.
//   write.js <writer> <response>
import assert from 'node:assert/strict';
import { toJson } from '@paramcast/core';
import fastJson from 'fast-json-stringify';
import { sampleOf, schemaOf } from '../responses.js';
import { serveTurns } from '../turns.js';

const [name, response] = process.argv.slice(2);

const WRITERS = {
  paramcast(schema = schemaOf(response, 'paramcast')) {
    return (value) => toJson(value, schema);
  },
  strict(schema = schemaOf(response, 'paramcast')) {
    return (value) => toJson(value, schema, { strict: true });
  },
  'fast-json-stringify': () => fastJson(schemaOf(response, 'jsonSchema')),
  zod(schema = schemaOf(response, 'zod')) {
    return (value) => JSON.stringify(schema.parse(value));
  },
};

const write = WRITERS[name]();
// Text from a database is flat, where text that was just joined is a rope.
const samples = structuredClone(Array.from({ length: 100 }, () => sampleOf(response)));
for (const value of samples) {
  const declared = JSON.stringify(value, (key, item) => (key === 'passwordHash' ? undefined : item));
  assert.deepEqual(JSON.parse(write(value)), JSON.parse(declared));
}

// A server must measure the text, which makes V8 join its pieces.
serveTurns(
  samples,
  (value) => value,
  (value) => Buffer.byteLength(write(value)),
);
