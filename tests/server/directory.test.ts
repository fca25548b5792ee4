import { http, HttpResponse } from 'msw';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { db } from '@/lib/server/database';
import { startMockServer } from '../mocks';
import { createClient } from '../support/api-client';
import { setSettings, useTestDatabase } from '../support/database';

useTestDatabase();

let mocks;
beforeEach(async () => {
  mocks = await startMockServer();
  setSettings(mocks.env);
});
afterEach(() => mocks.close());

const get = async (path) => (await createClient().get(path)).body;
const search = (text) => get(`/api/directory/search?q=${encodeURIComponent(text)}`);
const answerWith = (...results) =>
  mocks.use(http.get(`${mocks.origin}/search`, () => HttpResponse.json({ results })));

describe('a directory result', () => {
  it('opens as a show with its episodes, and makes no guest', async () => {
    const {
      items: [result],
    } = await search('night sky');
    expect(result).toMatchObject({ title: 'Night Sky Notes', following: false, hasArtwork: true });
    const [show, episodes] = await Promise.all([
      get(`/api/shows/${result.id}`),
      get(`/api/shows/${result.id}/episodes`),
    ]);
    expect(show).toMatchObject({ id: result.id, episodeCount: 50, problem: null });
    expect(episodes.items).toHaveLength(50);
    expect(await db().selectFrom('listeners').select('id').execute()).toEqual([]);
  });

  it('opens from a link on a server that has never seen it', async () => {
    expect((await get(`/api/shows/d${mocks.show('night-sky').directoryId}`)).title).toBe('Night Sky Notes');
    expect((await get('/api/shows/d1')).error.code).toBe('not_found');
  });

  it('is the same show as the one added by its address', async () => {
    const me = createClient();
    const { body } = await me.post('/api/shows', { url: mocks.feedUrl('night-sky') });
    expect((await me.get('/api/directory/search?q=night+sky')).body.items[0]).toMatchObject({
      id: body.id,
      following: true,
    });
  });

  it('is not hidden by someone who first added its token-like address', async () => {
    const feedUrl = `${mocks.feedUrl('night-sky')}?id=8f14e45f-ceea-467f-a0e6-1f2b3c4d5e6f`;
    const { body } = await createClient().post('/api/shows', { url: feedUrl });
    expect((await get(`/api/shows/${body.id}`)).error.code).toBe('not_found');
    answerWith({ collectionId: 7, collectionName: 'Night Sky Notes', feedUrl });
    expect((await search('night')).items).toMatchObject([{ id: body.id }]);
  });

  it('says what is wrong when its feed cannot be read', async () => {
    answerWith(
      { collectionId: 7, collectionName: 'Gone', feedUrl: `${mocks.origin}/not-a-feed` },
      { collectionId: 8 },
      null,
    );
    const { items } = await search('gone');
    expect(items).toHaveLength(1);
    expect(await get(`/api/shows/${items[0].id}`)).toMatchObject({
      title: 'Gone',
      problem: expect.stringMatching(/^feed_/),
      refreshing: false,
    });
  });
});

describe('the directory', () => {
  it('lists no show that was only added by address', async () => {
    const { slug } = mocks.addShow({ title: 'Family Newsletter' });
    expect((await createClient().post('/api/shows', { url: mocks.feedUrl(slug) })).status).toBe(200);
    expect((await search('Family Newsletter')).items).toEqual([]);
  });

  it('is not asked twice, and old results stand in when it fails', async () => {
    const fresh = await search('night');
    mocks.fail('/search', 503);
    expect(await search(' NIGHT ')).toEqual(fresh);
    await db().updateTable('directoryCache').set({ fetchedAt: 0 }).execute();
    expect(await search('night')).toEqual({ ...fresh, status: 'stale' });
  });

  it.each(['outage', 'throttled', 'garbled'])('is called unavailable on %s', async (term) => {
    expect(await search(term)).toEqual({ items: [], status: 'unavailable' });
  });

  it('has charts, also by genre', async () => {
    const all = await get('/api/directory/charts');
    const history = await get('/api/directory/charts?genre=1487');
    expect(history.items.length).toBeGreaterThan(0);
    expect(history.items.length).toBeLessThan(all.items.length);
    expect(all.items).toEqual(expect.arrayContaining(history.items));
  });

  it('gives way to the built-in show without internet', async () => {
    setSettings({ TABCAST_DIRECTORY_URL: '' });
    expect(await get('/api/directory/charts')).toMatchObject({
      status: 'unavailable',
      items: [{ id: 'built-in' }],
    });
    expect((await get('/api/shows/built-in/episodes')).items).toHaveLength(3);
  });
});
