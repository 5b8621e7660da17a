// Runs the recipe for NestJS 10 and 11 on each of them. They are installed in test/nest/, apart from NestJS 12.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, run, STRICT, TESTED_COMPILERS } from '../support/shell.js';

const [, recipe] = /^## NestJS 10 and 11$.*?^```typescript\n(.*?)^```/ms.exec(
  readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8'),
);

const PROGRAM = `import 'reflect-metadata';
import { Get, Module, Param } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import request from 'supertest';
${recipe.replace("'paramcast'", "'@paramcast/core'")}

const ById = defineSchema({ id: { type: 'integer', required: true } });

@Controller('shops')
class Shops {
  @Get(':id')
  @ApiOperation({ summary: 'One shop' })
  @ApiParts({ params: ById, query: { price: { max: 'number' }, ids: ['integer'] } })
  show(@Param(new CastPipe(ById)) params: Infer<typeof ById>) {
    return params;
  }
}

@Module({ controllers: [Orders, Shops] })
class App {}

const app = await (await NestFactory.create(App, { logger: false })).init();
async function post(query: string, order: object) {
  const { status, body } = await request(app.getHttpServer()).post('/orders?' + query).send(order);
  return [status, body.total ?? body.errors[0].message];
}
const responses = [
  await post('copies=', { quantity: 2 }),
  await post('copies[]=3', { quantity: 2 }),
  await post('copies=0', { quantity: 2 }),
  await post('', { quantity: '2' }),
  (await request(app.getHttpServer()).get('/shops/7')).body,
];
const config = new DocumentBuilder().setOpenAPIVersion('3.1.0').build();
console.log(JSON.stringify({ responses, document: SwaggerModule.createDocument(app, config) }));`;

const VERSIONS = process.env.TESTS === 'all' ? ['10', '11'] : ['10'];

test.for(VERSIONS)('the pipe casts requests and keeps the Swagger document on NestJS %s', async (version) => {
  const folder = mkdtempSync(join(ROOT, 'test/nest', version, 'scratch-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(createRequire(join(folder, 'app.js'))('@nestjs/core/package.json').version).toMatch(RegExp(`^${version}\\.`));
  writeFileSync(join(folder, 'app.ts'), PROGRAM);
  writeFileSync(join(folder, 'tsconfig.json'), '{}');
  run(TESTED_COMPILERS[0][1], ['-p', '.', ...STRICT, '--experimentalDecorators', '--emitDecoratorMetadata'], folder);

  const { responses, document } = JSON.parse(run('node', ['app.js'], folder));
  expect(responses).toEqual([
    [201, 2],
    [201, 6],
    [400, 'copies must be at least 1'],
    [400, 'quantity must be an integer'],
    { id: 7 },
  ]);
  expect(document.paths['/orders'].post).toMatchObject({
    parameters: [{ name: 'copies', in: 'query', schema: { type: 'integer', minimum: 1, default: 1 } }],
    requestBody: { content: { 'application/json': { schema: { required: ['quantity'] } } } },
  });
  const { summary, parameters } = document.paths['/shops/{id}'].get;
  expect(summary).toBe('One shop');
  expect(parameters.toSorted((one, other) => one.name.localeCompare(other.name))).toMatchObject([
    { name: 'id', in: 'path', schema: { type: 'integer' } },
    { name: 'ids', in: 'query', schema: { type: 'array', items: { type: 'integer' } } },
    { name: 'price', in: 'query', style: 'deepObject', schema: { properties: { max: { type: 'number' } } } },
  ]);
  expect(await new Validator().validate(document)).toEqual({ valid: true });
});
