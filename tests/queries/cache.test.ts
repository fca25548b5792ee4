import { QueryClient, QueryObserver } from '@tanstack/react-query';
import { beforeEach, expect, it, onTestFinished } from 'vitest';
import { invalidateLibrary, keys } from '@/lib/queries';
import { cachedEpisode, cachedShow, patchShow } from '@/lib/queries/cached-rows';

const episode = {
  id: 'E',
  showId: 'S',
  showTitle: 'Tides',
  title: 'Neap',
  audioUrl: '/e.mp3',
  artwork: 'show',
};
const show = { id: 'S', title: 'Tides', author: 'Ada', episodeCount: 3, following: false };

let client;
beforeEach(() => void (client = new QueryClient()));

it('finds the freshest row of an episode in any list', () => {
  client.setQueryData(
    keys.history(),
    { pages: [{ items: [{ ...episode, title: 'Old' }] }] },
    { updatedAt: 1 },
  );
  client.setQueryData(keys.home(), { newEpisodes: [episode] }, { updatedAt: 2 });
  expect(cachedEpisode(client, 'E')).toBe(episode);
  expect(cachedEpisode(client, 'S')).toBeUndefined();
});

it("knows a show's title and artwork from an episode, and prefers the show's own row", () => {
  client.setQueryData(keys.home(), { newEpisodes: [episode] }, { updatedAt: 2 });
  expect(cachedShow(client, 'S')).toMatchObject({ title: 'Tides', hasArtwork: true, author: null });
  client.setQueryData(keys.charts('en'), { items: [show] }, { updatedAt: 1 });
  expect(cachedShow(client, 'S')).toBe(show);
});

it('changes a show wherever it is cached, and no other', () => {
  const other = { ...show, id: 'T' };
  client.setQueryData(keys.charts('en'), { items: [show, other] });
  client.setQueryData(keys.show('S'), show);
  patchShow(client, 'S', { following: true });
  expect(client.getQueryData(keys.charts('en')).items).toEqual([{ ...show, following: true }, other]);
  expect(client.getQueryData(keys.show('S')).following).toBe(true);
});

it('asks again for a list whose first request was under way when the library changed', async () => {
  const answers = [new Promise(() => {}), Promise.resolve('after')];
  const observer = new QueryObserver(client, { queryKey: keys.home(), queryFn: () => answers.shift() });
  onTestFinished(observer.subscribe(() => {}));
  void invalidateLibrary(client);
  await expect.poll(() => observer.getCurrentResult().data).toBe('after');
});
