import { isAPIError } from 'better-auth/api';
import { ApiError, type ErrorCode } from '@/lib/api/errors';
import { auth, type Auth } from './better-auth';

const badLink = ['invalid_token', 'The link has expired or was already used.'] as const;

const refusals: Record<string, readonly [ErrorCode, string]> = {
  INVALID_EMAIL_OR_PASSWORD: ['invalid_credentials', 'That e-mail address and password do not match.'],
  INVALID_PASSWORD: ['wrong_password', 'That is not the current password.'],
  PASSWORD_TOO_LONG: ['password_too_long', 'A password has at most 128 characters.'],
  USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL: [
    'email_taken',
    'There is already an account with that e-mail address.',
  ],
  INVALID_TOKEN: badLink,
  TOKEN_EXPIRED: badLink,
  USER_NOT_FOUND: badLink,
  UNAUTHORIZED: ['sign_in_required', 'Sign in to do this.'],
};

/** Calls better-auth, and turns its refusals into our own errors. */
export async function callAuth<Result>(call: (api: Auth['api']) => Promise<Result>): Promise<Result> {
  try {
    return await call((await auth()).api);
  } catch (error) {
    const refusal = isAPIError(error) && refusals[error.body?.code ?? ''];
    throw refusal ? new ApiError(...refusal) : error;
  }
}
