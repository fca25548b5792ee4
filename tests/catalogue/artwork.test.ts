import sharp from 'sharp';
import { expect, test } from 'vitest';
import { artworkAnswer } from '@/lib/server/artwork';
import { builtInShowId, seedBuiltInShow } from '@/lib/server/catalogue';
import { db } from '@/lib/server/database';
import { backgroundDone } from '@/lib/server/jobs/background';
import { item, rss } from '../feeds/samples';
import { redirect, startSite, status } from '../feeds/site';
import { createListener, storedEpisodes, useCatalogue } from './library';

useCatalogue();

const picture = (background, width = 300, height = width) =>
  sharp({ create: { width, height, channels: 3, background } })
    .png()
    .toBuffer();
const image = (href) => `<itunes:image href="${href}"/>`;

async function showWith(pages) {
  const feed = rss(item('a', { extra: image('/episode.png') }), image('/show.png'));
  const site = await startSite({ '/': feed, ...pages });
  const listener = createListener();
  const { id } = await listener.add(site.url('/'));
  return { site, listener, id, episodeId: (await storedEpisodes(id))[0].id };
}

async function look(kind, id, size = 128) {
  const answer = await artworkAnswer({ kind, id }, size, null, new Headers());
  const { data, info } = await sharp(await answer.arrayBuffer())
    .raw()
    .toBuffer({ resolveWithObject: true });
  const colour = data[0] > data[2] ? 'red' : 'blue';
  return { type: answer.headers.get('content-type'), size: [info.width, info.height], colour };
}

test('artwork is made square and small, fetched once, and revalidated by the browser', async () => {
  const { site, listener, id, episodeId } = await showWith({
    '/show.png': await picture('red', 3000, 2000),
    '/episode.png': await picture('blue'),
  });
  const [first] = await Promise.all([look('show', id), look('show', id)]);
  expect(first).toEqual({ type: 'image/webp', size: [128, 128], colour: 'red' });
  expect(await look('episode', episodeId, 64)).toMatchObject({ size: [64, 64], colour: 'blue' });

  const { headers } = await listener.get(`/api/artwork/show/${id}?size=128`);
  const again = await listener.get(`/api/artwork/show/${id}?size=128`, {
    'if-none-match': headers.get('etag'),
  });
  expect(again.status).toBe(304);
  expect(site.requests.filter(({ path }) => path === '/show.png')).toHaveLength(1);
});

test('an episode whose picture is missing takes its show’s', async () => {
  const { episodeId } = await showWith({ '/show.png': await picture('red') });
  expect(await look('episode', episodeId)).toMatchObject({ type: 'image/webp', colour: 'red' });
});

test.each([
  ['missing', status(404)],
  ['a web page', '<html></html>'],
  ['an SVG', '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>x()</script></svg>'],
  ['damaged', Buffer.from('\x89PNG and no more', 'latin1')],
])('a picture that is %s gives a placeholder, and is not asked for again at once', async (_, page) => {
  const { site, listener, id } = await showWith({ '/show.png': page });
  await listener.get(`/api/artwork/show/${id}`);
  const { status, headers, text } = await listener.get(`/api/artwork/show/${id}`);
  expect([status, headers.get('content-type'), site.requests.length]).toEqual([200, 'image/svg+xml', 2]);
  expect(text).not.toContain('script');
});

test('an old picture is served while the new one is fetched, and kept if that fails', async () => {
  const { site, id } = await showWith({ '/show.png': await picture('red') });
  await look('show', id);
  for (const [page, then] of [
    [status(500), 'red'],
    [await picture('blue'), 'blue'],
  ]) {
    site.pages['/show.png'] = page;
    await db().updateTable('artwork').set({ expiresAt: 0 }).execute();
    expect(await look('show', id)).toMatchObject({ type: 'image/webp', colour: 'red' });
    await backgroundDone();
    expect(await look('show', id)).toMatchObject({ type: 'image/webp', colour: then });
  }
});

test('there is no way through to other hosts, sizes or ids', async () => {
  const inside = await startSite({ '/': await picture('red') }, { listed: false });
  const { listener, id } = await showWith({ '/show.png': redirect(302, inside.url('/')) });
  const statusOf = async (path) => (await listener.get(`/api/artwork/${path}`)).status;
  expect(await statusOf(`show/${id}?url=${inside.url('/')}`)).toBe(200);
  expect([
    await statusOf(`show/${id}?size=3000`),
    await statusOf('show/x'),
    await statusOf(`x/${id}`),
  ]).toEqual([400, 404, 404]);
  expect(inside.requests).toEqual([]);
});

test('the built-in show’s artwork comes from disk', async () => {
  await seedBuiltInShow();
  expect((await look('show', builtInShowId)).type).toBe('image/webp');
});
