import 'server-only';
import { artworkUrl } from '@/lib/api/artwork';
import { clip } from '@/lib/feeds/plain-text';
import { prefixOf } from '@/lib/i18n/locales';
import { db } from '../database';

const atOnce = 8;
/** A push holds 4 kB, and a character may take four bytes. */
const longestText = 200;

/**
 * Tells the devices that asked for it of the episodes that a refresh marked as news. Taking the mark off is
 * one statement, so of two instances only one gets each episode.
 */
export async function announceNewEpisodes(showId: string): Promise<void> {
  const episodes = await db()
    .updateTable('episodes')
    .set({ announce: 0 })
    .where('showId', '=', showId)
    .where('announce', '=', 1)
    .returning(['id', 'title', 'sortAt', 'createdAt'])
    .execute();
  if (episodes.length === 0) return;
  episodes.sort((a, b) => a.sortAt - b.sortAt);

  const devices = await db()
    .selectFrom('showAlerts')
    .innerJoin('follows', (join) =>
      join
        .onRef('follows.listenerId', '=', 'showAlerts.listenerId')
        .onRef('follows.showId', '=', 'showAlerts.showId'),
    )
    .innerJoin('shows', 'shows.id', 'showAlerts.showId')
    .innerJoin('pushSubscriptions', 'pushSubscriptions.listenerId', 'showAlerts.listenerId')
    .select(['endpoint', 'p256dh', 'auth', 'locale', 'since', 'shows.title', 'shows.imageUrl'])
    .where('showAlerts.showId', '=', showId)
    .execute();
  if (devices.length === 0) return;

  const { deliver } = await import('./deliver');
  async function work(): Promise<void> {
    for (let device = devices.pop(); device; device = devices.pop()) {
      for (const episode of episodes) {
        if (episode.createdAt < device.since) continue;
        await deliver(device, {
          version: 1,
          title: clip(device.title, longestText),
          body: clip(episode.title, longestText),
          href: `${prefixOf(device.locale)}/library/show/${showId}/episode/${episode.id}`,
          tag: episode.id,
          icon: device.imageUrl ? artworkUrl({ kind: 'show', id: showId }, 256) : undefined,
        });
      }
    }
  }
  await Promise.all(Array.from({ length: atOnce }, work));
}
