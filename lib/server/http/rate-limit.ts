import { ApiError } from '@/lib/api/errors';
import { singleton } from '../singleton';

/** Requests a minute for each caller, on each instance. An import runs on the server and counts once. */
export const ratesPerMinute = {
  read: 30_000,
  write: 6_000,
  /** Requests that make the server fetch from another. */
  fetch: 1_200,
  /** New guests from one address. */
  guest: 600,
} as const;

export type Rate = keyof typeof ratesPerMinute;

const minute = singleton('rates', () => ({ endsAt: 0, counts: new Map<string, number>() }));

export function limitRate(rate: Rate, who: string, now = Date.now()): void {
  if (now >= minute.endsAt) {
    minute.counts.clear();
    minute.endsAt = now + 60_000;
  }
  const key = `${rate} ${who}`;
  const count = (minute.counts.get(key) ?? 0) + 1;
  minute.counts.set(key, count);
  if (count > ratesPerMinute[rate]) throw rateLimited(minute.endsAt - now);
}

export function rateLimited(waitMs: number): ApiError {
  const retryAfterSeconds = Math.ceil(waitMs / 1000);
  return new ApiError('rate_limited', `Too many requests. Try again in ${retryAfterSeconds} s.`, {
    retryAfterSeconds,
  });
}
