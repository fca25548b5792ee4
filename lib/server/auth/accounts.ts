import 'server-only';
import { ApiError } from '@/lib/api/errors';
import type { Account } from '@/lib/api/types';
import type { Locale } from '@/lib/i18n/locales';
import { db, transaction } from '../database';
import { clientAddressOf } from '../http/origin';
import { settings } from '../settings';
import { countAttempts, limitingGuesses } from './attempts';
import { callAuth } from './call-auth';
import { sessionTokenOf, type Caller } from './caller';
import { dropAbandonedPrivateShows } from './clean-up';
import { checkEmail, checkNewPassword } from './fields';
import { noteReplacedSession } from './guests';
import { sendVerification } from './links';

/** What each of these returns: the `Set-Cookie` lines for the answer. */
type Cookies = string[];

interface Credentials {
  email: string;
  password: string;
}

export function accountOf(caller: Caller | null): Account & { id: string } {
  if (!caller?.account) throw new ApiError('sign_in_required', 'Sign in to do this.');
  return { id: caller.id, ...caller.account };
}

/** A guest's cookie in `headers` brings the guest's library along, here and in `signIn`. */
export async function register(
  { name, email, password, locale }: Credentials & { name?: string; locale: Locale },
  headers: Headers,
): Promise<Cookies> {
  if (!settings().registration)
    throw new ApiError('registration_closed', 'This server takes no new accounts.');
  checkEmail(email);
  checkNewPassword(password);
  await countAttempts(['address', clientAddressOf(headers)]);
  const body = { name: name || email.replace(/@.*/, ''), email, password };
  const answer = await callAuth((api) => api.signUpEmail({ body, headers, returnHeaders: true }));
  const cookies = answer.headers.getSetCookie();
  // The account stands even if the mail fails, which is logged. Its profile offers to send it again.
  if (settings().mail) await sendVerification(email, locale, headersWith(cookies)).catch(() => undefined);
  return cookies;
}

/** The headers of the next request from a browser that was sent these cookies. */
export function headersWith(cookies: Cookies): Headers {
  const pairs = cookies.map((line) => line.replace(/;.*/, '')).filter((pair) => !pair.endsWith('='));
  return new Headers({ cookie: pairs.join('; ') });
}

export async function signIn({ email, password }: Credentials, headers: Headers): Promise<Cookies> {
  checkEmail(email);
  const answer = await limitingGuesses(email, clientAddressOf(headers), () =>
    callAuth((api) => api.signInEmail({ body: { email, password }, headers, returnHeaders: true })),
  );
  return answer.headers.getSetCookie();
}

export async function signOut(headers: Headers): Promise<Cookies> {
  return (await callAuth((api) => api.signOut({ headers, returnHeaders: true }))).headers.getSetCookie();
}

export async function rename(name: string, headers: Headers): Promise<void> {
  await callAuth((api) => api.updateUser({ body: { name }, headers }));
}

/** Signs out every other device. */
export async function changePassword(
  caller: Caller | null,
  passwords: { currentPassword: string; newPassword: string },
  headers: Headers,
): Promise<Cookies> {
  checkNewPassword(passwords.newPassword);
  await noteReplacedSession(sessionTokenOf(headers) ?? '');
  const body = { ...passwords, revokeOtherSessions: true };
  const answer = await limitingGuesses(accountOf(caller).email, clientAddressOf(headers), () =>
    callAuth((api) => api.changePassword({ body, headers, returnHeaders: true })),
  );
  return answer.headers.getSetCookie();
}

/** Every table with a listener's data cascades from `listeners`. */
export async function deleteAccount(
  caller: Caller | null,
  password: string,
  headers: Headers,
): Promise<Cookies> {
  const { id, email } = accountOf(caller);
  await limitingGuesses(email, clientAddressOf(headers), () =>
    callAuth((api) => api.verifyPassword({ body: { password }, headers })),
  );
  await transaction(async () => {
    const added = await db().selectFrom('showAccess').select('showId').where('listenerId', '=', id).execute();
    await db().deleteFrom('listeners').where('id', '=', id).execute();
    await db().deleteFrom('verifications').where('value', '=', id).execute();
    await dropAbandonedPrivateShows(added.map(({ showId }) => showId));
  });
  return signOut(headers);
}
