import 'server-only';
import { setTimeout as pause } from 'node:timers/promises';
import { generateRequestDetails, generateVAPIDKeys, type VapidKeys } from 'web-push';
import type { PushMessage } from '@/lib/push/message';
import { secret } from '../auth/secrets';
import { db, type Tables } from '../database';
import { log } from '../log';
import { fetchOutbound } from '../outbound';
import { settings } from '../settings';

export type Subscription = Pick<Tables['pushSubscriptions'], 'endpoint' | 'p256dh' | 'auth'>;

const keepForSeconds = 3 * 24 * 60 * 60;

export async function vapidKeys(): Promise<VapidKeys> {
  return JSON.parse(await secret('vapid', () => JSON.stringify(generateVAPIDKeys()))) as VapidKeys;
}

/** Push services want a way to reach the sender, as an https or mailto address. */
function contact(): string {
  const { publicUrl } = settings();
  return publicUrl?.startsWith('https:') ? publicUrl : 'mailto:tabcast@example.org';
}

/** web-push encrypts and signs. The request itself goes through the guarded fetch, as a listener chose its address. */
async function post({ endpoint, p256dh, auth }: Subscription, message: PushMessage): Promise<number> {
  const request = generateRequestDetails({ endpoint, keys: { p256dh, auth } }, JSON.stringify(message), {
    TTL: keepForSeconds,
    vapidDetails: { subject: contact(), ...(await vapidKeys()) },
  });
  const options = { headers: request.headers, body: request.body, maxBytes: 65_536, timeoutMs: 10_000 };
  return (await fetchOutbound(endpoint, { method: 'POST', ...options })).status;
}

/** Returns whether the push service took the message. A subscription that it calls gone is dropped. */
export async function deliver(subscription: Subscription, message: PushMessage): Promise<boolean> {
  try {
    let status = await post(subscription, message);
    // Only after a clear refusal: without an answer it may have arrived, and would then be announced twice.
    if (status === 429 || status >= 500) status = await pause(1000).then(() => post(subscription, message));
    if (status === 404 || status === 410) {
      await db().deleteFrom('pushSubscriptions').where('endpoint', '=', subscription.endpoint).execute();
    } else if (status >= 300) {
      log.warn('A push service refused a message', { service: subscription.endpoint, status });
    }
    return status < 300;
  } catch (error) {
    log.warn('A message could not be pushed', { service: subscription.endpoint, reason: String(error) });
    return false;
  }
}
