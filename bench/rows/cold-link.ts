import { gzipSync } from 'node:zlib';
import { visit } from '@/e2e/support/browser';
import { absolute, median, relative, type Figure } from '../figures';
import { onPhone, type Phone } from '../phone';
import type { Stage } from '../stage';

/** Gzipped kilobytes of the scripts asked for before hydration, and of all that the page asks for unprompted. */
async function scriptsOf({ page }: Phone, url: string): Promise<{ interactive: number; idle: number }> {
  await page.addInitScript(() => {
    new MutationObserver(() => performance.mark('hydrated')).observe(document, {
      subtree: true,
      attributeFilter: ['data-hydrated'],
    });
  });
  await visit(page, url);
  await page.waitForLoadState('networkidle');
  const scripts = await page.evaluate(() => {
    const hydratedAt = performance.getEntriesByName('hydrated')[0]?.startTime ?? Infinity;
    return performance
      .getEntriesByType('resource')
      .filter(({ name }) => new URL(name).pathname.endsWith('.js'))
      .map(({ name, startTime }) => ({ name, needed: startTime < hydratedAt }));
  });
  const kilobytes = { interactive: 0, idle: 0 };
  for (const name of new Set(scripts.map((script) => script.name))) {
    const size = gzipSync(await (await fetch(name)).arrayBuffer()).length / 1000;
    kilobytes.idle += size;
    if (scripts.some((script) => script.name === name && script.needed)) kilobytes.interactive += size;
  }
  if (!kilobytes.interactive) throw new Error(`No script was seen at ${url}.`);
  return kilobytes;
}

export async function bytes(stage: Stage): Promise<Figure[]> {
  const [baseline, library] = [await stage.baseline(), await stage.tenth()];
  const bare = await onPhone(stage, undefined, (phone) => scriptsOf(phone, baseline.url));
  const ours = await onPhone(stage, library, (phone) =>
    scriptsOf(phone, `/episode/${library.shortShow.episodes[0]?.id}`),
  );
  return [
    absolute(
      'JavaScript until a cold episode link is interactive',
      'kB',
      ours.interactive,
      ['bare page', bare.interactive],
      { atMost: 220 },
    ),
    absolute('… with what it then loads ahead of need', 'kB', ours.idle, ['bare page', bare.idle]),
  ];
}

async function vitalsOf({ page, throttle }: Phone, url: string): Promise<{ lcp: number; cls: number }> {
  // Lighthouse's slow 4G, with the latency that it applies to each request.
  await throttle({ cpu: 4, roundTripMs: 562.5, kilobits: 1474.56 });
  await visit(page, url);
  await page.waitForLoadState('networkidle');
  return page.evaluate(() => {
    const entriesOf = (type: string): PerformanceEntry[] => {
      const observer = new PerformanceObserver(() => undefined);
      observer.observe({ type, buffered: true });
      return observer.takeRecords();
    };
    return {
      lcp: entriesOf('largest-contentful-paint').at(-1)?.startTime ?? NaN,
      cls: entriesOf('layout-shift').reduce(
        (sum, shift) => sum + ('value' in shift ? Number(shift.value) : 0),
        0,
      ),
    };
  });
}

export async function coldLink(stage: Stage): Promise<Figure[]> {
  const [baseline, { app, shortShow }] = [await stage.baseline(), await stage.full()];
  const link = `${app.url}/library/show/${shortShow.id}/episode/${shortShow.episodes[0]?.id}`;
  // Once unthrottled, so that the server has resized the artwork and loaded its code.
  await onPhone(stage, undefined, ({ page }) => visit(page, link));
  const runs = [];
  for (let run = 0; run < 3; run++) {
    runs.push({
      bare: await onPhone(stage, undefined, (phone) => vitalsOf(phone, baseline.url)),
      ours: await onPhone(stage, undefined, (phone) => vitalsOf(phone, link)),
    });
  }
  const lcp = median(runs.map(({ ours }) => ours.lcp));
  const cls = Math.max(...runs.map(({ ours }) => ours.cls));
  return [
    relative(
      'Cold episode link, slow 4G, 4× CPU: LCP',
      'ms',
      lcp,
      ['bare page', median(runs.map(({ bare }) => bare.lcp))],
      { atMost: 1.3 },
    ),
    absolute('… CLS, worst run', '', cls, ['bare page', Math.max(...runs.map(({ bare }) => bare.cls))], {
      atMost: 0.02,
    }),
  ];
}
