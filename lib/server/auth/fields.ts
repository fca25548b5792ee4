import { z } from 'zod';
import { ApiError } from '@/lib/api/errors';
import { locales } from '@/lib/i18n/locales';

/** The fields of the account forms. Addresses and new passwords are checked later, for errors of their own. */
export const fields = {
  name: z.string().trim().max(100),
  email: z.string().trim().toLowerCase(),
  password: z.string(),
  token: z.string().min(1).max(2000),
  locale: z.enum(locales).default('en'),
};

export function checkEmail(email: string): void {
  if (!z.email().max(254).safeParse(email).success)
    throw new ApiError('invalid_email', 'That is not an e-mail address.');
}

export function checkNewPassword(password: string): void {
  if (password.length < 8)
    throw new ApiError('password_too_short', 'A password needs at least 8 characters.');
  if (password.length > 128)
    throw new ApiError('password_too_long', 'A password has at most 128 characters.');
}
