import { parseBuffer } from 'music-metadata';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { MockWorld, startMockServer, type MockServer } from '../mocks';

let mocks: MockServer;
beforeAll(async () => {
  mocks = await startMockServer();
});
afterAll(() => mocks.close());

function audioUrl(title: string) {
  const episode = mocks.show('sound-check').episodes.find((candidate) => candidate.title === title)!;
  return `${mocks.origin}/episodes/sound-check/${episode.number}/audio.mp3`;
}

test('the chart leads through lookup to feeds, with no socket', async () => {
  const world = new MockWorld();
  const chart = await (
    await world.fetch(`${world.origin}/us/rss/toppodcasts/limit=2/explicit=true/json`)
  ).json();
  const id = chart.feed.entry[0].id.attributes['im:id'];
  const { results } = await (await world.fetch(`${world.origin}/lookup?id=${id}`)).json();
  expect(await (await world.fetch(results[0].feedUrl)).text()).toContain('<title>Night Sky Notes</title>');
});

test('audio is an MP3 of the stated length, with chapters in its tag', async () => {
  const bytes = Buffer.from(await (await fetch(audioUrl('ID3 chapters'))).arrayBuffer());
  const { format } = await parseBuffer(bytes, 'audio/mpeg', { duration: true, includeChapters: true });
  expect(format.duration).toBeCloseTo(120, 0);
  expect(format.chapters?.map(({ start }) => start)).toEqual([0, 30, 60, 90]);
});

test.each([
  ['bytes=10-19', 206, 'bytes 10-19/6048'],
  ['bytes=6000-', 206, 'bytes 6000-6047/6048'],
  ['bytes=-8', 206, 'bytes 6040-6047/6048'],
  ['bytes=7000-', 416, 'bytes */6048'],
])('audio honours Range: %s', async (range, status, contentRange) => {
  const response = await fetch(audioUrl('Three seconds'), { headers: { range } });
  expect([response.status, response.headers.get('content-range')]).toEqual([status, contentRange]);
});

test('bad hosts are bad in the way they say', async () => {
  expect((await fetch(audioUrl('No CORS'))).headers.has('access-control-allow-origin')).toBe(false);
  await expect((await fetch(audioUrl('Dropped connection'))).arrayBuffer()).rejects.toThrow();
  await expect(fetch(`${mocks.origin}/hang-up`)).rejects.toThrow();
});

test('a feed is unchanged until something is published', async () => {
  const { slug } = mocks.addShow();
  const headers = { 'if-none-match': (await fetch(mocks.feedUrl(slug))).headers.get('etag')! };
  expect((await fetch(mocks.feedUrl(slug), { headers })).status).toBe(304);
  mocks.publish(slug, { title: 'Hot off the press' });
  expect(await (await fetch(mocks.feedUrl(slug), { headers })).text()).toContain('Hot off the press');
});

test('a path can be broken and mended, held and released', async () => {
  const url = `${mocks.origin}/search?term=history`;
  const mend = mocks.fail('/search');
  expect((await fetch(url)).status).toBe(503);
  mend();
  const release = mocks.hold('/search');
  const held = fetch(url);
  release();
  expect((await (await held).json()).results[0].collectionName).toBe('Small Histories');
});
