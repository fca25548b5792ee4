import { setImmediate } from 'node:timers/promises';
import type { Selectable } from 'kysely';
import { limits } from '@/lib/feeds/limits';
import { namedError } from '@/lib/feeds/named-error';
import { plainText } from '@/lib/feeds/notes';
import type { FeedEpisode } from '@/lib/feeds/types';
import { db, newId, transaction, type EpisodesTable } from '../database';
import { orderingOf } from '../library/ordering';
import { planEpisodes, type EpisodePlan, type KnownEpisode } from './episode-plan';
import type { Reading } from './reading';

/** Small enough that other requests wait only milliseconds for the thread and for SQLite's one connection. */
const BATCH = 200;
const SUMMARY_LENGTH = 200;

type FeedColumns = Omit<Selectable<EpisodesTable>, 'id' | 'showId' | 'position' | 'createdAt' | 'announce'>;

/**
 * Adds a reading's new episodes and updates the known ones. None is ever deleted, since many feeds list
 * only their latest. Each batch commits by itself: after a crash, the next reading does the rest.
 * Returns how many stored episodes the reading does not list.
 */
export async function storeEpisodes(
  show: { id: string; refreshedAt: number | null },
  reading: Reading,
): Promise<{ unlisted: number }> {
  const known = await knownEpisodes(show.id);
  const { added, kept } = planEpisodes(known, reading.episodes, show.refreshedAt);
  if (known.length + added.length > limits.storedEpisodes) throw namedError('feed_too_many_episodes');

  const createdAt = Date.now();
  for await (const batch of inBatches(added)) {
    const rows = batch.map(({ episode, position, announce }) => ({
      id: newId(),
      showId: show.id,
      position,
      createdAt,
      announce: announce ? (1 as const) : (0 as const),
      ...columnsOf(episode, reading),
    }));
    await db().insertInto('episodes').values(rows).execute();
  }
  for await (const batch of inBatches(kept)) await updateChanged(batch, reading);
  return { unlisted: known.length - kept.length };
}

async function* inBatches<Item>(items: Item[]): AsyncGenerator<Item[]> {
  for (let start = 0; start < items.length; start += BATCH) {
    await setImmediate();
    yield items.slice(start, start + BATCH);
  }
}

function knownEpisodes(showId: string): Promise<KnownEpisode[]> {
  return db()
    .selectFrom('episodes')
    .select(['id', 'guid', 'audioUrl', 'title', 'publishedAt', 'websiteUrl as link', 'position'])
    .where('showId', '=', showId)
    .orderBy('position', 'desc')
    .execute();
}

async function updateChanged(batch: EpisodePlan['kept'], reading: Reading): Promise<void> {
  const ids = batch.map(({ id }) => id);
  const rows = await db().selectFrom('episodes').selectAll().where('id', 'in', ids).execute();
  const stored = new Map(rows.map((row) => [row.id, row]));
  const changed = batch
    .map(({ id, episode }) => ({ id, columns: columnsOf(episode, reading) }))
    .filter(({ id, columns }) =>
      Object.entries(columns).some(([name, value]) => stored.get(id)?.[name as keyof FeedColumns] !== value),
    );
  if (changed.length === 0) return;
  await transaction(async () => {
    for (const { id, columns } of changed) {
      await db().updateTable('episodes').set(columns).where('id', '=', id).execute();
    }
  });
}

function columnsOf(episode: FeedEpisode, { show }: Reading): FeedColumns {
  const { title, publishedAt, season, number, type, chapters, transcripts } = episode;
  const summary = plainText(episode.notes, SUMMARY_LENGTH);
  return {
    guid: episode.guid,
    title,
    audioUrl: episode.audioUrl,
    audioType: episode.audioType,
    audioBytes: episode.audioBytes,
    durationSeconds: episode.durationSeconds,
    publishedAt,
    season,
    number,
    type,
    explicit: episode.explicit ? 1 : 0,
    imageUrl: episode.artworkUrl === show.artworkUrl ? null : episode.artworkUrl,
    websiteUrl: episode.link,
    summary,
    chaptersUrl: episode.chaptersUrl,
    chapters: chapters.length > 0 ? JSON.stringify(chapters) : null,
    transcripts: transcripts.length > 0 ? JSON.stringify(transcripts) : null,
    notes: episode.notes,
    ...orderingOf({ title, summary, publishedAt, season, number, type }),
  };
}
