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
    await db()
      .insertInto('follows')
      .values({ listenerId, showId, followedAt: Date.now() })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  });
}
