import { createHash, timingSafeEqual } from 'node:crypto';
import { ApiError } from '@/lib/api/errors';
import { settings } from '../settings';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** With no secret set, nobody may run the cron route. */
export function requireCronSecret(headers: Headers): void {
  const { cronSecret } = settings();
  const given = digest(headers.get('authorization') ?? '');
  if (cronSecret && timingSafeEqual(given, digest(`Bearer ${cronSecret}`))) return;
  throw new ApiError('forbidden', 'Set CRON_SECRET, and send it as "Authorization: Bearer …".', {
    status: 401,
  });
}
