import type { APIRequestContext } from '@playwright/test';
import { listedShows, type MockWorld } from '../../tests/mocks';
import { followFeed, jsonOf, type FollowedShow } from './library';

/** Follows nine shows and leaves three episodes half heard, so that every screen has something to show. */
export async function fillLibrary(request: APIRequestContext, mocks: MockWorld): Promise<FollowedShow[]> {
  const slugs = Object.entries(listedShows)
    .filter(([, { episodeCount }]) => episodeCount <= 50)
    .map(([slug]) => slug);
  const shows: FollowedShow[] = [];
  for (const slug of slugs.slice(0, 9)) shows.push(await followFeed(request, mocks.feedUrl(slug)));
  for (const [index, show] of shows.slice(0, 3).entries()) {
    const { id, durationSeconds } = show.episodes[1]!;
    const positionSeconds = Math.round(durationSeconds * (0.3 + index * 0.2));
    await jsonOf(request.put(`/api/progress/${id}`, { data: { positionSeconds } }));
  }
  return shows;
}
