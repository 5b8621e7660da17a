import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { expressForm, fastifyForm } from '../../examples/dist/event-form/servers.js';
import { expressApp } from '../../examples/dist/express-app.js';
import { listen } from '../support/servers.js';
import { launch } from './chromium.js';

const browser = await launch();
afterAll(() => browser.close());

async function open(app, path) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto((await listen(await app)) + path);
  return page;
}

const MARKUP = '"><b id="typed">x</b> & </textarea>';

const TYPED = {
  title: MARKUP,
  about: `\nGröße & 100%\n+ 😀 ${MARKUP}`,
  starts: '2024-07-01T12:00',
  deadline: '2024-08-05',
  'venue[city]': ' ',
  'venue[zip]': MARKUP,
  'tickets[0][name]': 'Adult',
  'tickets[0][price]': '12.50',
};

async function fill(page, texts) {
  for (const [name, text] of Object.entries(texts)) await page.fill(`[name="${name}"]`, text);
}

const pairsIn = (page) =>
  page.$eval('form', (form) => [...new FormData(form)].filter(([, value]) => typeof value === 'string'));

/** The message that each input points to. */
const errorsIn = (page) =>
  page.$$eval('[aria-invalid=true]', (inputs) =>
    Object.fromEntries(
      inputs.map((input) => [
        input.name,
        input.ownerDocument.getElementById(input.getAttribute('aria-describedby')).textContent,
      ]),
    ),
  );

describe.for([
  ['Express', 'urlencoded', expressForm],
  ['Express', 'multipart', expressForm],
  ['Fastify', 'urlencoded', fastifyForm],
  ['Fastify', 'multipart', fastifyForm],
])('%s, %s', ([, encoding, makeApp]) => {
  const isMultipart = encoding === 'multipart';
  const path = (id) => `/events/${id}?multipart=${isMultipart}`;

  async function submit(page) {
    const posted = page.waitForResponse((response) => response.request().method() === 'POST');
    const [response] = await Promise.all([posted, page.waitForEvent('load'), page.click('button')]);
    expect(response.request().headers()['content-type']).toContain(encoding);
    return response.status();
  }

  test('a wrong form comes back as typed, and then passes', async () => {
    const events = new Map();
    const page = await open(makeApp(events), path('new'));
    await fill(page, TYPED);
    await page.check('[name=isPublic]');
    await page.selectOption('[name=kind]', 'market');
    await page.selectOption('[name=topics]', ['art', 'music']);
    const typed = await pairsIn(page);

    expect(await submit(page)).toBe(422);
    expect(await pairsIn(page)).toEqual([...typed, ['tickets[1][name]', ''], ['tickets[1][price]', '']]);
    expect(await page.locator('#typed').count()).toBe(0);
    expect(await errorsIn(page)).toEqual({
      deadline: 'The deadline must not be after the start',
      'venue[city]': 'The city is required',
      'venue[zip]': 'The postcode has the wrong format',
    });
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });

    await fill(page, { deadline: '2024-06-05', 'venue[city]': 'Köln', 'venue[zip]': '50667' });
    const file = { name: 'café.txt', mimeType: 'text/plain', buffer: Buffer.from('hi') };
    if (isMultipart) await page.setInputFiles('[name=poster]', file);
    expect(await submit(page)).toBe(303);
    const { poster, ...event } = events.get(1);
    expect(event).toEqual({
      title: MARKUP,
      about: TYPED.about,
      kind: 'market',
      topics: ['art', 'music'],
      isPublic: true,
      starts: new Date('2024-07-01T10:00Z'),
      deadline: new Date('2024-06-05'),
      venue: { city: 'Köln', zip: '50667' },
      tickets: [{ name: 'Adult', price: '12.50' }],
    });
    const read = poster && [poster.name, String(Buffer.from(await poster.bytes()))];
    expect(read).toEqual(isMultipart ? ['café.txt', 'hi'] : undefined);
  });

  test('a stored record is saved again unchanged, and a row’s error stands beside its input', async () => {
    const stored = {
      title: 'Fair',
      about: '',
      kind: 'talk',
      topics: ['food'],
      isPublic: true,
      starts: new Date('2024-01-05T23:30Z'),
      deadline: new Date('2024-01-01'),
      tickets: [{ name: 'Child', price: '0.50' }],
    };
    const events = new Map([[1, stored]]);
    const page = await open(makeApp(events), path(1));
    await fill(page, { 'tickets[1][price]': '3' });
    expect(await submit(page)).toBe(422);
    expect(await errorsIn(page)).toEqual({ 'tickets[1][name]': 'The name is required' });
    await fill(page, { 'tickets[1][price]': '' });
    expect(await submit(page)).toBe(303);
    expect(events.get(1)).not.toBe(stored);
    expect(events.get(1)).toEqual(stored);
  });
});

test('Swagger UI lists the routes of the Express example', async () => {
  const page = await open(expressApp(), '/docs/');
  await page.waitForSelector('.opblock');
  expect(await page.locator('.opblock-summary-description').allTextContents()).toEqual([
    'List products',
    'Add a product',
    'Change a product',
    'List categories',
    'Add a tree of categories',
    'Place an order',
    'Get an order',
  ]);
});
