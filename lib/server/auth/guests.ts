import 'server-only';
import { sessionSeconds, type Caller } from './caller';

const renewAfterSeconds = 7 * 24 * 60 * 60;

// Most requests need neither function, so better-auth is loaded when one does.

export async function createGuest(): Promise<{ caller: Caller; cookies: string[] }> {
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
