import { expect, test } from './support';
import { jsonOf } from './support/library';

test.use({ ownApp: {} });

test('a server killed during an import and progress writes loses nothing, and finishes the import', async ({
  app,
  context: { request },
  follow,
  mocks,
}) => {
  const { episodes } = await follow('night-sky');
  const shows = Array.from({ length: 24 }, (_, n) =>
    mocks.addShow({ episodeCount: n % 8 === 7 ? 1_500 : 20 }),
  );
  const feeds = shows.map(({ slug, title }) => ({ url: mocks.feedUrl(slug), title }));
  // This feed does not answer the first server, so the import is sure to be unfinished when that is killed.
  const release = mocks.hold(`/feeds/${shows[3].slug}.xml`);
  const { id } = await jsonOf(request.post('/api/imports', { data: { feeds } }));
  const progress = () => jsonOf(request.get(`/api/imports/${id}`));

  const acknowledged = new Map();
  async function keepSaving(episode) {
    for (let positionSeconds = 1; ; positionSeconds++) {
      const answer = await request
        .put(`/api/progress/${episode.id}`, { data: { positionSeconds } })
        .catch(() => null);
      if (!answer) return;
      expect(answer.ok()).toBe(true);
      acknowledged.set(episode.id, positionSeconds);
    }
  }
  const saving = Promise.all(episodes.slice(0, 3).map(keepSaving));

  let added = 0;
  await expect
    .poll(async () => (added = (await progress()).added) >= 6 && acknowledged.size === 3, { intervals: [20] })
    .toBe(true);
  await app.kill();
  await saving;
  release();

  mocks.reset();
  await app.start();
  // Nobody asks about the import, so the server has to take it up by itself.
  const library = async () => (await jsonOf(request.get('/api/shows?limit=100'))).items;
  expect((await library()).length).toBeGreaterThan(added);
  for (const [episodeId, seconds] of acknowledged) {
    const { positionSeconds } = await jsonOf(request.get(`/api/progress/${episodeId}`));
    // The write that was under way may have been stored without its answer getting out.
    expect([seconds, seconds + 1]).toContain(positionSeconds);
  }

  await expect.poll(library, { timeout: 45_000, intervals: [250] }).toHaveLength(25);
  const counts = Object.fromEntries((await library()).map((show) => [show.title, show.episodeCount]));
  expect(counts).toMatchObject(Object.fromEntries(shows.map((show) => [show.title, show.episodes.length])));
  expect(await progress()).toMatchObject({ added: 24, failed: 0, finished: true });
  expect(app.logs.filter(({ level }) => level === 'error' || level === 'warn')).toEqual([]);
});
