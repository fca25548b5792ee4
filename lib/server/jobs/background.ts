import { after } from 'next/server';
import { log } from '../log';
import { singleton } from '../singleton';

const running = singleton('background', () => new Set<Promise<void>>());

/** Starts work that no answer waits for. A serverless host is told to keep the instance alive for it. */
export function inBackground(name: string, work: () => Promise<unknown>): void {
  const job: Promise<void> = work()
    .then(
      () => undefined,
      (error: unknown) => log.error('Background work failed', { name, error }),
    )
    .finally(() => running.delete(job));
  running.add(job);
  try {
    after(job);
  } catch {
    // Outside a request there is no host to tell: the process lives on by itself.
  }
}

/** Resolves when no background work is left, including what it started in turn. */
export async function backgroundDone(): Promise<void> {
  while (running.size > 0) await Promise.all(running);
}
