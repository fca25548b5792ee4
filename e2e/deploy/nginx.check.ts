import { once } from 'node:events';
import { get } from 'node:https';
import { expect, expectSound, playEpisode, test as base, visit } from '../support';
import { startNginx } from './nginx';

const test = base.extend<{ nginx: Awaited<ReturnType<typeof startNginx>> }>({
  nginx: async ({ app }, use) => {
    const nginx = await startNginx(app.port);
    await use(nginx);
    await nginx.stop();
  },
  baseURL: ({ nginx }, use) => use(nginx.url),
});
test.use({ ignoreHTTPSErrors: true, ownApp: { TABCAST_LOG_LEVEL: 'debug' } });

test('a listener adds a show and plays it over TLS, with a secure cookie', async ({
  page,
  context,
  mocks,
  nginx,
}) => {
  await visit(page, '/library/~sheet/add');
  await page.getByRole('dialog').getByRole('textbox').fill(mocks.feedUrl('night-sky'));
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1, name: 'Night Sky Notes' })).toBeVisible();
  await playEpisode(page, 'The Moon Is Leaving');
  await expectSound(page);

  const session = (await context.cookies()).find(({ name }) => name.includes('session'));
  expect(session).toMatchObject({ secure: true, httpOnly: true, sameSite: 'Lax' });
  await page.reload();
  await expect(page.locator('link[rel=canonical]')).toHaveAttribute('href', new RegExp(`^${nginx.url}/`));
});

test('redirects stay on the public address', async ({ page, follow, nginx }) => {
  const show = await follow('night-sky');
  for (const path of ['/', `/show/${show.id}`, `/de/episode/${show.episodes[0]!.id}`, '/en/library']) {
    const response = await page.request.get(path);
    expect([new URL(response.url()).origin, response.status()], path).toEqual([nginx.url, 200]);
  }
});

test('writes are taken from the public origin only', async ({ request, mocks, nginx, app }) => {
  const add = async (headers: Record<string, string>) =>
    (await request.post('/api/shows', { data: { url: mocks.feedUrl('b-sides') }, headers })).status();
  expect(await add({ origin: nginx.url })).toBeLessThan(300);
  expect(await add({ origin: app.url })).toBe(403);
  expect(await add({ origin: 'https://other.test', 'x-forwarded-host': 'other.test' })).toBe(403);
});

test("the app sees the caller's address, not the proxy's and not a claimed one", async ({ app, nginx }) => {
  const options = {
    localAddress: '127.0.0.7',
    rejectUnauthorized: false,
    headers: { 'x-forwarded-for': '192.0.2.1' },
  };
  const [response] = await once(get(`https://127.0.0.1:${nginx.port}/api/shows`, options), 'response');
  response.resume();
  await expect
    .poll(() => app.logs.find(({ path }) => path === '/api/shows'))
    .toMatchObject({ address: '127.0.0.7' });
});

test('audio streams through as it arrives, and ranges work', async ({ page, follow, mocks }) => {
  const show = await follow('sound-check');
  const audioPath = (title: string) => `/api/episodes/${show.episode(title).id}/audio`;
  const part = await page.request.get(audioPath('No CORS'), { headers: { range: 'bytes=1000-1999' } });
  expect([part.status(), (await part.body()).length]).toEqual([206, 1000]);

  mocks.neverFinish(show.episode('One hour').audioUrl, 100);
  await visit(page, '/library');
  const received = await page.evaluate(async (path) => {
    const reader = (await fetch(path)).body!.getReader();
    return (await reader.read()).value?.length;
  }, audioPath('One hour'));
  expect(received).toBe(100);
});

test('an OPML file of 4 MB gets through', async ({ request, mocks }) => {
  const data = `<opml><!--${' '.repeat(4_000_000)}--><body><outline text="B" xmlUrl="${mocks.feedUrl('b-sides')}"/></body></opml>`;
  const response = await request.post('/api/opml/preview', { data });
  expect(await response.json()).toMatchObject({ feeds: [{ title: 'B' }] });
});
