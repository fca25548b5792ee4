import { readFeed } from '@/lib/feeds/read-feed';
import type { FeedEpisode } from '@/lib/feeds/types';
import { compare, type Difference } from './difference';

/** The result that gPodder's podcastparser expects, as far as Tabcast uses it. */
export interface GpodderFeed {
  title: string;
  type?: string;
  cover_url?: string;
  paged_feed_next?: string;
  new_url?: string;
  itunes_author?: string;
  episodes: GpodderEpisode[];
}

interface GpodderEpisode {
  title: string;
  total_time: number;
  published: number;
  enclosures: { url: string; mime_type: string }[];
  season?: number;
  number?: number;
  type?: string;
  episode_art_url?: string;
  chapters_json_url?: string;
  transcript_url?: string;
  chapters?: { start: number; title: string; href?: string; image?: string }[];
}

/** gPodder reads its cases from `file://tests/data/`; Tabcast keeps web addresses only. */
const HOST = 'tests';
const onTheWeb = (url: string | undefined): string | null => url?.replace(/^file:/, 'http:') ?? null;
const STAND_IN = `http://${HOST}/stand-in.mp3`;

export async function compareWithGpodder(
  file: string,
  bytes: Buffer,
  expected: GpodderFeed,
): Promise<Difference[]> {
  const url = `http://${HOST}/data/${file}`;
  const feed = await readFeed(bytes, { url });
  const audible = expected.episodes.filter((episode) => episode.enclosures.length > 0);
  const differences = compare(
    file,
    {
      // With no title, gPodder takes the file's name and Tabcast the host's.
      title: file.startsWith(`${expected.title}.`) ? HOST : expected.title,
      serial: expected.type === 'serial',
      author: expected.itunes_author,
      artworkUrl: onTheWeb(expected.cover_url),
      nextPageUrl: expected.paged_feed_next ?? null,
      newFeedUrl: expected.new_url ?? null,
      episodeCount: audible.length,
    },
    { ...feed, ...feed.show, episodeCount: feed.episodes.length },
  );

  // Many cases test a field on an item with no audio, which Tabcast leaves out. Lend those some.
  const lent = bytes.toString().replace(/<\/(item|entry)>/g, `<enclosure url="${STAND_IN}"/>$&`);
  const silent = audible.length < expected.episodes.length;
  const { episodes } = silent ? await readFeed(Buffer.from(lent), { url }) : feed;
  return differences.concat(
    expected.episodes.flatMap((episode, index) => {
      const found = episodes.find(({ title }) => title === episode.title) ?? episodes[index];
      return compare(file, fieldsOf(episode), found ? comparable(found) : {});
    }),
  );
}

function fieldsOf(episode: GpodderEpisode): Record<string, unknown> {
  const audio = episode.enclosures.find(({ mime_type: type }) => !type.startsWith('image/'));
  return {
    title: episode.title,
    audioUrl: onTheWeb(audio?.url) ?? STAND_IN,
    durationSeconds: episode.total_time || null,
    publishedAt: episode.published * 1000 || null,
    season: episode.season ?? null,
    number: episode.number ?? null,
    type: episode.type ?? 'full',
    artworkUrl: onTheWeb(episode.episode_art_url),
    chaptersUrl: episode.chapters_json_url ?? null,
    transcriptUrl: episode.transcript_url ?? null,
    chapters: (episode.chapters ?? []).map(({ start, title, href, image }) => [start, title, href, image]),
  };
}

function comparable(episode: FeedEpisode): Record<string, unknown> {
  return {
    ...episode,
    transcriptUrl: episode.transcripts[0]?.url ?? null,
    chapters: episode.chapters.map((c) => [Math.floor(c.startSeconds), c.title, c.url, c.imageUrl]),
  };
}
