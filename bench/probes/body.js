// Prints the milliseconds of processor time that one large body takes, in a process that has cast nothing yet.
import assert from 'node:assert/strict';
import { castAsync } from '@paramcast/core';
import { BODIES } from '../bodies.js';

const [schema, body] = BODIES[process.argv[2]](Number(process.argv[3]));
const input = JSON.parse(JSON.stringify(body));
const before = process.cpuUsage();
const { errors } = await castAsync(input, schema);
const { user, system } = process.cpuUsage(before);
assert.equal(errors, undefined);
console.log((user + system) / 1000);
