import { api } from '@/lib/api/client';
import type { Locale } from '@/lib/i18n/locales';

const workerWaitMs = 15_000;

/** Why this browser gets no notifications. Each has a text under `account.notifications`. */
export type PushObstacle = 'unsupported' | 'denied' | 'unreachable';

function isSupported(): boolean {
  return 'serviceWorker' in navigator && 'PushManager' in window && 'Notification' in window;
}

/** Asks nothing of the listener or the network. */
export async function currentSubscription(): Promise<PushSubscription | null> {
  if (!isSupported() || Notification.permission !== 'granted') return null;
  return (await (await navigator.serviceWorker.getRegistration())?.pushManager.getSubscription()) ?? null;
}

/** Call it straight from a tap: this is the only place that asks for permission. */
export async function subscribeDevice(locale: Locale): Promise<PushSubscription | PushObstacle> {
  if (!isSupported()) return 'unsupported';
  if ((await Notification.requestPermission()) !== 'granted') return 'denied';
  const registration = await Promise.race([
    navigator.serviceWorker.ready,
    new Promise<undefined>((resolve) => setTimeout(resolve, workerWaitMs)),
  ]);
  if (!registration) return 'unsupported';

  const { publicKey } = await api<{ publicKey: string }>('/api/push');
  const { pushManager } = registration;
  const subscribe = () => pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: publicKey });
  const subscription = await subscribe()
    .catch(async (error: unknown) => {
      // It was subscribed under another key, before the server's database was replaced.
      if (!(error instanceof DOMException) || error.name !== 'InvalidStateError') throw error;
      await (await pushManager.getSubscription())?.unsubscribe();
      return subscribe();
    })
    .catch(() => undefined);
  if (!subscription) return 'unreachable';
  await reportSubscription(subscription, locale);
  return subscription;
}

function reportSubscription(subscription: PushSubscription, locale: Locale): Promise<void> {
  return api('/api/push/subscription', { method: 'PUT', body: { ...subscription.toJSON(), locale } });
}

/** Tells the server again of the subscription that this device has, if any. */
export async function renewSubscription(locale: Locale): Promise<void> {
  const subscription = await currentSubscription();
  if (subscription) await reportSubscription(subscription, locale);
}

/** If the server is not told, it learns from the push service that the subscription is gone. */
export async function unsubscribeDevice(): Promise<void> {
  const subscription = await currentSubscription();
  if (!subscription) return;
  const body = { endpoint: subscription.endpoint };
  await Promise.allSettled([
    api('/api/push/subscription', { method: 'DELETE', body }),
    subscription.unsubscribe(),
  ]);
}

export function sendTestNotification({ endpoint }: PushSubscription): Promise<void> {
  return api('/api/push/test', { method: 'POST', body: { endpoint } });
}
