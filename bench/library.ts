import { request, type APIRequestContext } from '@playwright/test';
import type { AppServer } from '@/e2e/support/app-server';
import { followFeed, jsonOf, type FollowedShow } from '@/e2e/support/library';
import type { MockServer } from '@/tests/mocks';

export const librarySizes = {
  full: { shows: 200, episodes: 50_000, longest: 5000 },
  tenth: { shows: 20, episodes: 5000, longest: 500 },
};

/** A server of its own with one listener's library on it. */
export interface Library {
  app: AppServer;
  cookie: string;
  storageState: Awaited<ReturnType<APIRequestContext['storageState']>>;
  longShow: FollowedShow;
  /** 50 episodes. */
  shortShow: FollowedShow;
}

/** Fills an app through its API, so the database is what a real listener's would be. */
export async function stockLibrary(
  app: AppServer,
  mocks: MockServer,
  size: keyof typeof librarySizes,
): Promise<Library> {
  const { shows, episodes, longest } = librarySizes[size];
  const started = performance.now();
  const listener = await request.newContext({ baseURL: app.url, timeout: 120_000 });
  const add = (title: string, episodeCount: number): Promise<FollowedShow> =>
    followFeed(listener, mocks.feedUrl(mocks.addShow({ title, episodeCount }).slug));

  const longShow = await add('The Long Show', longest);
  const shortShow = await add('The Short Show', 50);
  for (let left = shows - 2, remaining = episodes - longest - 50; left > 0; left--) {
    const show = await add(`Show ${String(left).padStart(3, '0')}`, Math.round(remaining / left));
    remaining -= show.episodeCount;
    await jsonOf(listener.put(`/api/progress/${show.episodes[1]?.id}`, { data: { positionSeconds: 300 } }));
  }

  const storageState = await listener.storageState();
  await listener.dispose();
  // What filling it cost must not count towards the server's memory.
  await app.restart();
  console.error(`(${shows} shows stored in ${Math.round((performance.now() - started) / 1000)} s)`);
  const cookie = storageState.cookies.map(({ name, value }) => `${name}=${value}`).join('; ');
  return { app, cookie, storageState, longShow, shortShow };
}
