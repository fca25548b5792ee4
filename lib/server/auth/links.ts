import 'server-only';
import { verifyJWT } from 'better-auth/crypto';
import { ApiError } from '@/lib/api/errors';
import type { Locale } from '@/lib/i18n/locales';
import { clientAddressOf } from '../http/origin';
import { settings } from '../settings';
import { countAttempts } from './attempts';
import { tokenIssuedBy } from './better-auth';
import { callAuth } from './call-auth';
import type { Caller } from './caller';
import { checkEmail, checkNewPassword } from './fields';
import { mailLink, requireMail } from './mail';
import { secret } from './secrets';

export async function sendVerification(email: string, locale: Locale, headers: Headers): Promise<void> {
  requireMail();
  await countAttempts(['mail', email]);
  const token = await tokenIssuedBy(() =>
    callAuth((api) => api.sendVerificationEmail({ body: { email }, headers })),
  );
  if (token) await mailLink('verify-email', { email, token, locale });
}

export async function verifyEmail(token: string, caller: Caller | null): Promise<void> {
  const email = (await verifyJWT<{ email?: string }>(token, await secret('auth')))?.email;
  // A stranger could register an admin's address and wait for its owner to follow the link.
  if (email && settings().admins.includes(email) && caller?.account?.email !== email) {
    throw new ApiError('sign_in_required', "Sign in to this account to verify an admin's address.");
  }
  await callAuth((api) => api.verifyEmail({ query: { token } }));
}

/** Answers the same whether or not the address has an account. */
export async function sendPasswordReset(email: string, locale: Locale, headers: Headers): Promise<void> {
  requireMail();
  checkEmail(email);
  await countAttempts(['address', clientAddressOf(headers)], ['mail', email]);
  const token = await passwordResetToken(email);
  if (token) await mailLink('reset-password', { email, token, locale });
}

export function passwordResetToken(email: string): Promise<string | undefined> {
  return tokenIssuedBy(() => callAuth((api) => api.requestPasswordReset({ body: { email } })));
}

/** Signs out every device. */
export async function resetPassword(token: string, newPassword: string): Promise<void> {
  checkNewPassword(newPassword);
  await callAuth((api) => api.resetPassword({ body: { token, newPassword } }));
}
