// An `@example` of the form `expression // value` is run, and must give that value.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@paramcast/core';
import { expect, test } from 'vitest';
import { ROOT } from '../support/shell.js';

const folder = join(ROOT, 'packages/core/src/api');
const source = readdirSync(folder)
  .map((file) => readFileSync(join(folder, file), 'utf8'))
  .join('');
const examples = [...source.matchAll(/@example(?:\n \*)? ((?:await )?(\w+)\(.*) \/\/ ([{'].*|true|false)$/gm)];

const AsyncFunction = (async () => {}).constructor;
const evaluate = (code) => new AsyncFunction(...Object.keys(core), `return ${code}`)(...Object.values(core));

test.for(['cast', 'castQuery', 'castOrThrow', 'castAsync', 'isValid', 'toJson', 'toQuery', 'toJsonSchema'])(
  'the example of %s gives the value that it shows',
  async (name) => {
    const [, expression, , value] = examples.find(([, , called]) => called === name);
    expect(await evaluate(expression)).toEqual(await evaluate(value));
  },
);
