import 'server-only';
import { db, transaction } from '../database';

/** Follows a show that the listener has the right to open, and lets them keep that right. */
export async function follow(listenerId: string, showId: string): Promise<void> {
  await transaction(async () => {
    await db()
      .insertInto('showAccess')
      .values({ listenerId, showId })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    const show = await db()
      .selectFrom('shows')
      .select('latestEpisodeAt')
      .where('id', '=', showId)
      .executeTakeFirst();
    const followedAt = Date.now();
    const newAfter = Math.min(show?.latestEpisodeAt ?? followedAt, followedAt);
    await db()
      .insertInto('follows')
      .values({ listenerId, showId, followedAt, newAfter })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  });
}

/** Listening state and alerts stay, so following again undoes this. */
export async function unfollow(listenerId: string, showId: string): Promise<void> {
  await db()
    .deleteFrom('follows')
    .where('listenerId', '=', listenerId)
    .where('showId', '=', showId)
    .execute();
}
