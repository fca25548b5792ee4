import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { median } from './figures';

export interface Target {
  url: string;
  cookie?: string;
}

/** Milliseconds until a page's last byte. */
export async function timePage({ url, cookie = '' }: Target): Promise<number> {
  const started = performance.now();
  const [response] = await once(get(url, { headers: { cookie, accept: 'text/html' } }), 'response');
  await once(response.resume(), 'end');
  if (response.statusCode !== 200) throw new Error(`${url} answered ${response.statusCode}.`);
  return performance.now() - started;
}

/** Requests a second with eight in flight. */
export async function throughput(target: Target, ms: number): Promise<number> {
  const started = performance.now();
  let count = 0;
  await Promise.all(
    Array.from({ length: 8 }, async () => {
      for (; performance.now() - started < ms; count++) await timePage(target);
    }),
  );
  return (count * 1000) / (performance.now() - started);
}

/** Medians of measurements that take turns, so that a busy moment on the machine falls on all alike. */
export async function inTurns<Name extends string>(
  { warmUp, rounds }: { warmUp: number; rounds: number },
  measurements: Record<Name, () => Promise<number>>,
): Promise<Record<Name, number>> {
  const series = Object.entries<() => Promise<number>>(measurements).map(([name, measure]) => ({
    name,
    measure,
    values: [] as number[],
  }));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const { measure, values } of series) values.push(await measure());
  }
  return Object.fromEntries(series.map(({ name, values }) => [name, median(values.slice(warmUp))])) as Record<
    Name,
    number
  >;
}

export function residentMegabytes(pid: number | undefined): number {
  return Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024;
}
