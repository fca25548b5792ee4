import 'server-only';
import { createHash } from 'node:crypto';
import { db } from '../database';
import type { EpisodePartsTable } from '../database/tables/listening';

/** Publishers often correct chapters and transcripts in the hours after a release. */
const freshMs = 60 * 60 * 1000;
const keepMs = 30 * 24 * freshMs;

/** Fetches a part at most once an hour for all listeners, and serves the last reading while its host fails. */
export async function cachedPart<Item>(
  episodeId: string,
  part: EpisodePartsTable['part'],
  sources: unknown,
  read: () => Promise<Item[]>,
): Promise<Item[]> {
  const sourceHash = createHash('sha256').update(JSON.stringify(sources)).digest('base64url');
  const known = await db()
    .selectFrom('episodeParts')
    .selectAll()
    .where('episodeId', '=', episodeId)
    .where('part', '=', part)
    .executeTakeFirst();
  if (known?.sourceHash === sourceHash && Date.now() - known.fetchedAt < freshMs)
    return JSON.parse(known.items);

  let items: Item[];
  try {
    items = await read();
  } catch (error) {
    if (known) return JSON.parse(known.items);
    throw error;
  }
  const reading = { sourceHash, fetchedAt: Date.now(), items: JSON.stringify(items) };
  await db()
    .insertInto('episodeParts')
    .values({ episodeId, part, ...reading })
    .onConflict((conflict) => conflict.columns(['episodeId', 'part']).doUpdateSet(reading))
    .execute();
  await db()
    .deleteFrom('episodeParts')
    .where('fetchedAt', '<', Date.now() - keepMs)
    .execute();
  return items;
}
