import { namedError } from '@/lib/feeds/named-error';

export interface Deadline {
  signal: AbortSignal;
  /** Stops the clock during a wait that is ours, and no fault of the site. */
  pauseFor(wait: Promise<void>): Promise<void>;
  clear(): void;
}

/** A signal that aborts with `fetch_timeout` when the time is used up, or earlier with the caller's own. */
export function startDeadline(timeoutMs: number, signal?: AbortSignal): Deadline {
  const controller = new AbortController();
  const expire = (): void => controller.abort(namedError('fetch_timeout'));
  let dueAt = performance.now() + timeoutMs;
  let timer = setTimeout(expire, timeoutMs);
  // Not `AbortSignal.any`: on Node 20 its result can be collected while a long stream still needs it.
  if (signal?.aborted) controller.abort(signal.reason);
  signal?.addEventListener('abort', () => controller.abort(signal.reason), { once: true });

  async function pauseFor(wait: Promise<void>): Promise<void> {
    const leftMs = dueAt - performance.now();
    clearTimeout(timer);
    // Pauses in quick succession would otherwise keep the timer from ever firing.
    if (leftMs <= 0) return expire();
    await wait;
    dueAt = performance.now() + leftMs;
    timer = setTimeout(expire, leftMs);
  }

  return { signal: controller.signal, pauseFor, clear: () => clearTimeout(timer) };
}
