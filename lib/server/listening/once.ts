import 'server-only';
import { z } from 'zod';
import { db, transaction } from '../database';

/** A device can stay offline for weeks between sending a change and sending it again. */
const rememberMs = 90 * 24 * 60 * 60 * 1000;

export const changeQuery = z.object({ change: z.string().min(1).max(64).optional() });

/** Does a change in one transaction, unless one with the same id has been done before. */
export function once(
  listenerId: string,
  changeId: string | undefined,
  change: () => Promise<void>,
): Promise<void> {
  return transaction(async () => {
    if (changeId === undefined) return change();
    const appliedAt = Date.now();
    const first = await db()
      .insertInto('appliedChanges')
      .values({ listenerId, changeId, appliedAt })
      .onConflict((conflict) => conflict.doNothing())
      .returning('changeId')
      .executeTakeFirst();
    if (!first) return;
    await change();
    await db()
      .deleteFrom('appliedChanges')
      .where('listenerId', '=', listenerId)
      .where('appliedAt', '<', appliedAt - rememberMs)
      .execute();
  });
}
