import { log } from '../log';

/** Short, so that the work of an instance that died is soon taken up. */
const LEASE_MS = 15_000;
const RENEW_EVERY_MS = 4_000;

export function leaseEnd(): number {
  return Date.now() + LEASE_MS;
}

/** Runs `work`, renewing a lease in the database for as long as it takes. */
export async function whileRenewing<Result>(
  renew: () => Promise<unknown>,
  work: () => Promise<Result>,
): Promise<Result> {
  const timer = setInterval(
    () => renew().catch((error: unknown) => log.warn('Could not renew a lease', { error })),
    RENEW_EVERY_MS,
  );
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}
