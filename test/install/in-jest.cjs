// Jest has a `require` of its own, and gives each test a realm of its own.
const { expect, test } = globalThis;
const { cast, castQuery, defineSchema } = require('@paramcast/core');
const { de } = require('@paramcast/core/locales');
const adapter = require('ADAPTER');

const Day = defineSchema({ day: 'date' }, { dateFormat: 'dd.MM.yyyy', messages: de });

test('casts, with date-fns and a catalog', () => {
  const day = new Date('2024-03-05');
  expect(castQuery('day=05.03.2024', Day).value).toEqual({ day });
  expect(cast({ day }, Day).value).toEqual({ day });
  expect(castQuery('day=x', Day).errors[0].message).toMatch(/^day muss/);
});

test('the adapter knows the schemas of core', () => {
  expect((adapter.castParams ?? adapter.castHook)({ query: Day })).toBeInstanceOf(Function);
});

if (adapter.castPlugin) {
  test('an app with its own serializer compiler boots, and each compiler writes its own responses', async () => {
    const app = require('fastify')().setSerializerCompiler(() => () => '"theirs"');
    await app.register(adapter.castPlugin);
    const response = { 200: defineSchema({ id: 'integer' }), 404: { type: 'string' } };
    app.get('/:status', { schema: { response } }, ({ params }, reply) =>
      reply.code(Number(params.status)).send({ id: 1, passwordHash: 'x' }),
    );
    // What `inject` loads is an ES module, which Jest cannot require on Node 20.
    const url = await app.listen({ port: 0, host: '127.0.0.1' });
    const texts = await Promise.all([200, 404].map(async (status) => (await fetch(`${url}/${status}`)).text()));
    await app.close();
    expect(texts).toEqual(['{"id":1}', '"theirs"']);
  });
}
