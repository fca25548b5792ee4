import type { APIRequestContext, APIResponse } from '@playwright/test';

export interface FollowedEpisode {
  id: string;
  title: string;
  audioUrl: string;
  durationSeconds: number;
}

export interface FollowedShow {
  id: string;
  title: string;
  episodeCount: number;
  /** The newest hundred, newest first. */
  episodes: FollowedEpisode[];
  episode(title: string): FollowedEpisode;
}

export async function jsonOf<Body>(pending: Promise<APIResponse>): Promise<Body> {
  const response = await pending;
  if (!response.ok())
    throw new Error(`${response.url()} answered ${response.status()}: ${await response.text()}`);
  return response.json();
}

/** Follows a feed as the listener whose cookies `request` holds. */
export async function followFeed(request: APIRequestContext, url: string): Promise<FollowedShow> {
  const show = await jsonOf<Pick<FollowedShow, 'id' | 'title' | 'episodeCount'>>(
    request.post('/api/shows', { data: { url } }),
  );
  const { items } = await jsonOf<{ items: FollowedEpisode[] }>(
    request.get(`/api/shows/${show.id}/episodes?limit=100`),
  );
  return {
    ...show,
    episodes: items,
    episode(title) {
      const episode = items.find((item) => item.title === title);
      if (!episode) throw new Error(`${show.title} has no episode "${title}".`);
      return episode;
    },
  };
}
