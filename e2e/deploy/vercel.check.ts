// Vercel itself cannot be run here. These checks give the production build Vercel's environment instead.
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from '../support';
import { test as base } from './fixtures';

const test = base.extend({
  app: async ({ postgres, startApp }, use) =>
    use(await startApp({ VERCEL: '1', DATABASE_URL: postgres.url, CRON_SECRET: 'a-long-cron-secret' })),
});

test('without DATABASE_URL, pages and the API say what to set', async ({ startApp }) => {
  const { url } = await startApp({ VERCEL: '1' });
  for (const path of ['/', '/library', '/api/health']) {
    expect(await (await fetch(url + path)).text(), path).toContain('DATABASE_URL');
  }
});

test('the cron job in vercel.json brings new episodes, and needs its secret', async ({
  request,
  follow,
  mocks,
  postgres,
}) => {
  const { slug } = mocks.addShow();
  const show = await follow(slug);
  mocks.publish(slug, { title: 'Overnight' });
  await postgres.query('update shows set "nextRefreshAt" = 0 where id = $1', [show.id]);

  const [{ path }] = JSON.parse(readFileSync('vercel.json', 'utf8')).crons;
  expect((await request.get(path)).status()).toBe(401);
  expect((await request.get(path, { headers: { authorization: 'Bearer a-long-cron-secret' } })).ok()).toBe(
    true,
  );
  expect(await postgres.query(`select 1 from episodes where title = 'Overnight'`)).toHaveLength(1);
});

test('answers that can pass 4.5 MB are streamed, and nothing is kept on disk', async ({
  page,
  follow,
  app,
}) => {
  const show = await follow('sound-check');
  const audio = await page.request.get(`/api/episodes/${show.episode('One hour').id}/audio`);
  expect((await audio.body()).length).toBeGreaterThan(4_500_000);
  expect((await page.request.get(`/api/artwork/show/${show.id}?size=256`)).ok()).toBe(true);
  expect((await page.request.get(`/show/${show.id}`)).ok()).toBe(true);
  expect(readdirSync(app.dataDir)).toEqual([]);
});

test('the functions carry the built-in show', () => {
  for (const entry of ['app/api/cron/route', 'app/api/episodes/[id]/audio/route']) {
    const { files } = JSON.parse(readFileSync(`.next/server/${entry}.js.nft.json`, 'utf8'));
    expect(files, entry).toContainEqual(expect.stringContaining('public/built-in/feed.xml'));
  }
});
