import type { Feed } from '@/lib/feeds/types';
import { compare, type Difference } from './difference';

/** An entry of a folder's expected.json. Null means that whoever computed it could not tell. */
export interface Samples {
  episodeCount?: number;
  /** Stands in for the count where the feed is not well-formed. */
  enclosureTags?: number;
  samples?: { title: string; audioUrl: string; durationSeconds: number | null; publishedAt: string | null }[];
}

export function compareSamples(file: string, feed: Feed, expected: Samples): Difference[] {
  const counts = compare(
    file,
    { episodeCount: expected.episodeCount ?? expected.enclosureTags, cutOff: false },
    { episodeCount: feed.episodes.length, cutOff: feed.cutOff },
  );
  const samples = (expected.samples ?? []).flatMap((sample) =>
    compare(
      file,
      {
        audioUrl: sample.audioUrl,
        title: sample.title,
        durationSeconds: sample.durationSeconds ?? undefined,
        publishedAt: sample.publishedAt ? Date.parse(sample.publishedAt) : undefined,
      },
      { ...feed.episodes.find((episode) => episode.audioUrl === sample.audioUrl) },
    ),
  );
  return [...counts, ...samples];
}
