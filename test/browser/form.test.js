import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { expressForm, fastifyForm } from '../../examples/dist/event-form.js';
import { listen } from '../support/servers.js';
import { launch } from './chromium.js';

const browser = await launch();
afterAll(() => browser.close());

describe.for([
  ['Express', 'urlencoded', expressForm],
  ['Express', 'multipart', expressForm],
  ['Fastify', 'urlencoded', fastifyForm],
  ['Fastify', 'multipart', fastifyForm],
])('%s, %s', ([, encoding, makeApp]) => {
  const isMultipart = encoding === 'multipart';

  async function submit(fill) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(`${await listen(await makeApp())}/${isMultipart ? 'multipart' : ''}`);
    await fill?.(page);
    const [response] = await Promise.all([page.waitForResponse('**/events'), page.click('button')]);
    expect(response.request().headers()['content-type']).toContain(encoding);
    return response.json();
  }

  test('filled in', async () => {
    const answer = await submit(async (page) => {
      await page.fill('[name=about]', 'Größe & 100%\n+ 😀');
      await page.check('[name=isPublic]');
      await page.selectOption('[name=topics]', ['art', 'music']);
      await page.fill('[name=price]', '1.25e1');
      await page.fill('[name=deadline]', '2024-03-05');
      await page.fill('[name=starts]', '2024-07-01T12:00');
      if (isMultipart)
        await page.setInputFiles('[name=poster]', {
          name: 'café.txt',
          mimeType: 'text/plain',
          buffer: Buffer.from('hi'),
        });
    });
    expect(answer).toEqual({
      about: 'Größe & 100%\n+ 😀',
      isPublic: true,
      topics: ['art', 'music'],
      price: 12.5,
      deadline: '2024-03-05T00:00:00.000Z',
      starts: '2024-07-01T10:00:00.000Z',
      poster: isMultipart ? { name: 'café.txt', type: 'text/plain', size: 2, base64: 'aGk=' } : undefined,
    });
  });

  test('left empty', async () => {
    expect(await submit()).toEqual({ about: '', isPublic: false });
  });

  test('with one choice', async () => {
    expect((await submit((page) => page.selectOption('[name=topics]', 'food'))).topics).toEqual(['food']);
  });
});
