import 'server-only';
import { ApiError } from '@/lib/api/errors';
import { db } from '../database';
import { sessionSeconds, sessionTokenOf, type Caller } from './caller';

const renewAfterSeconds = 7 * 24 * 60 * 60;

/** Marks, for a minute, a session whose browser is being sent a new cookie. */
export async function noteReplacedSession(token: string): Promise<void> {
  await db()
    .insertInto('attempts')
    .values({ key: `replaced ${token}`, count: 1, resetsAt: Date.now() + 60_000 })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** A write that was under way with the old cookie would make a guest, whose cookie would replace the new one. */
async function refuseIfJustReplaced(request: Headers): Promise<void> {
  const token = sessionTokenOf(request);
  const mark = db().selectFrom('attempts').select('key').where('key', '=', `replaced ${token}`);
  if (token && (await mark.where('resetsAt', '>', Date.now()).executeTakeFirst())) {
    throw new ApiError('internal', 'The session has just changed. Send this again.', {
      status: 503,
      retryAfterSeconds: 1,
    });
  }
}

export async function createGuest(request = new Headers()): Promise<{ caller: Caller; cookies: string[] }> {
  await refuseIfJustReplaced(request);
  // Most requests never need better-auth, so it is loaded when one does.
  const { auth } = await import('./better-auth');
  const { headers, response } = await (await auth()).api.signInAnonymous({ returnHeaders: true });
  return {
    caller: { id: response.user.id, account: null, sessionExpiresAt: Date.now() + sessionSeconds * 1000 },
    cookies: headers.getSetCookie(),
  };
}

/** Extends a session that is in use, at most once a week. Returns the cookies to set. */
export async function renewSession(caller: Caller, request: Headers): Promise<string[]> {
  if (caller.sessionExpiresAt > Date.now() + (sessionSeconds - renewAfterSeconds) * 1000) return [];
  const { auth } = await import('./better-auth');
  const { headers } = await (await auth()).api.getSession({ headers: request, returnHeaders: true });
  return headers.getSetCookie();
}
