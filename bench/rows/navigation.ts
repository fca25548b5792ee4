import type { Page } from '@playwright/test';
import { desktop, phone, visit } from '@/e2e/support/browser';
import type { FollowedShow } from '@/e2e/support/library';
import { absolute, median, p95, relative, type Figure } from '../figures';
import { rest, round, routerPush, tabLink, tap, type Step } from '../journey';
import { onPhone } from '../phone';
import type { Stage } from '../stage';

const kinds: Step['kind'][] = ['Tab switch', 'Pop', 'Push'];
const roundTripMs = 150;
const frameMs = 1000 / 60;

interface Sample extends Step {
  ms: number;
  /** Where it led. */
  href: string;
}

const timesOf = (samples: Sample[], kind?: Step['kind']): number[] =>
  samples.filter((sample) => !kind || sample.kind === kind).map(({ ms }) => ms);

async function openShow(page: Page, show: FollowedShow): Promise<void> {
  await visit(page, `/library/show/${show.id}`);
  await page.waitForLoadState('networkidle');
}

async function walk(page: Page, show: FollowedShow, rounds: number): Promise<Sample[]> {
  const samples: Sample[] = [];
  for (const episode of show.episodes.slice(0, rounds)) {
    for (const step of round(page, show.title, episode)) {
      const ms = await tap(page, step);
      await rest(page);
      samples.push({ ...step, ms, href: page.url() });
    }
  }
  return samples;
}

export async function taps(stage: Stage): Promise<Figure[]> {
  const library = await stage.full();
  const show = library.shortShow;
  const walkAt = (latency: number, rounds: number): Promise<Sample[]> =>
    onPhone(stage, library, async ({ page, throttle }) => {
      await openShow(page, show);
      await throttle({ roundTripMs: latency });
      return walk(page, show, rounds);
    });
  const ours = await walkAt(roundTripMs, 8);
  const routed = await onPhone(stage, library, async ({ page, throttle }) => {
    await openShow(page, show);
    await throttle({ roundTripMs });
    const samples: Sample[] = [];
    for (const sample of ours)
      samples.push({ ...sample, ms: await routerPush(page, sample.href, sample.destination) });
    return samples;
  });
  // With answers this late, a tap that waits for one cannot be mistaken for a tap that is merely slow.
  const stalledMs = 2000;
  const waited = (await walkAt(stalledMs, 1)).filter(({ ms }) => ms >= stalledMs / 2);
  const culprits = waited.map(({ destination }) => `: ${destination.heading}`).join('');

  return [
    ...kinds.flatMap((kind) => [
      relative(
        `${kind}, median`,
        'ms',
        median(timesOf(ours, kind)),
        ['router.push', median(timesOf(routed, kind))],
        { atMost: 0.2 },
      ),
      relative('… p95', 'ms', p95(timesOf(ours, kind)), ['router.push', p95(timesOf(routed, kind))]),
    ]),
    absolute(`Of the first four taps, those that await a request${culprits}`, '', waited.length, undefined, {
      atMost: 0,
    }),
  ];
}

export async function slowTaps(stage: Stage): Promise<Figure[]> {
  const library = await stage.full();
  return onPhone(stage, library, async ({ page, throttle }) => {
    await openShow(page, library.shortShow);
    await throttle({ cpu: 4, roundTripMs });
    // Tasks count from a tap until its transition ends, which leaves out the driver's own searching.
    const longTasks = await page.evaluateHandle(() => {
      const seen = { taps: [] as number[], tasks: [] as PerformanceEntry[] };
      addEventListener('click', (event) => seen.taps.push(event.timeStamp), { capture: true });
      new PerformanceObserver((list) => seen.tasks.push(...list.getEntries())).observe({ type: 'longtask' });
      return seen;
    });
    const samples = await walk(page, library.shortShow, 8);
    const durations = await longTasks.evaluate(({ taps, tasks }) =>
      tasks
        .filter(({ startTime, duration }) =>
          taps.some((at) => startTime + duration > at && startTime < at + 400),
        )
        .map(({ duration }) => duration),
    );
    return [
      ...kinds.map((kind) =>
        absolute(`${kind} at 4× CPU, p95`, 'ms', p95(timesOf(samples, kind)), ['one frame', frameMs], {
          atMost: 100,
        }),
      ),
      absolute(`Tasks over 50 ms in those ${samples.length} transitions`, '', durations.length, undefined, {
        atMost: 0,
      }),
      absolute('… the longest', 'ms', Math.max(0, ...durations), ['one frame', frameMs]),
    ];
  });
}

/** Parks the other tabs, then taps to and fro between a show and an episode until 30 screens are stacked. */
async function pileUp(page: Page, show: FollowedShow): Promise<void> {
  await openShow(page, show);
  // The fourth tab is in the sidebar only.
  await page.setViewportSize(desktop.viewport);
  for (const name of ['Up Next', 'Home', 'Search', 'Settings', 'Library']) await tabLink(page, name).tap();
  await page.setViewportSize(phone.viewport);
  for (let depth = 2; depth < 30; depth++) {
    const next = depth % 2 ? `/show/${show.id}` : `/episode/${show.episodes[0]?.id}`;
    const path = new URL(page.url()).pathname + next;
    await page.locator(`a[href$="${path}"]:visible`).first().dispatchEvent('click');
    await page.waitForFunction((expected) => location.pathname === expected, path);
  }
  await page.waitForLoadState('networkidle');
}

export async function deepStack(stage: Stage): Promise<Figure[]> {
  const library = await stage.full();
  const walkAfter = (prepare: typeof openShow): Promise<number[]> =>
    onPhone(stage, library, async ({ page, throttle }) => {
      await prepare(page, library.shortShow);
      await throttle({ roundTripMs });
      return timesOf(await walk(page, library.shortShow, 6));
    });
  const [shallow, deep] = [await walkAfter(openShow), await walkAfter(pileUp)];
  return [
    relative(
      'Any tap, 30 screens deep with four tabs parked, median',
      'ms',
      median(deep),
      ['depth 1', median(shallow)],
      { atMost: 1.3 },
    ),
    relative('… p95', 'ms', p95(deep), ['depth 1', p95(shallow)]),
  ];
}

export async function heap(stage: Stage): Promise<Figure[]> {
  const library = await stage.full();
  const show = library.shortShow;
  return onPhone(stage, library, async ({ page, devtools }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await openShow(page, show);
    const episodePaths = show.episodes.slice(0, 5).map(({ id }) => `/episode/${id}`);

    // Clicked from inside the page: the driver's handles on elements would keep dead screens alive.
    async function megabytesAfter(from: number, to: number): Promise<number> {
      await page.evaluate(
        async ({ from, to, episodePaths, showPath }) => {
          for (let count = from; count < to; count++) {
            const episodePath = episodePaths[Math.floor(count / 4) % episodePaths.length];
            const path = [showPath + episodePath, showPath, '/home', showPath][count % 4];
            const deadline = performance.now() + 15_000;
            let clicked = false;
            while (location.pathname !== path) {
              if (performance.now() > deadline)
                throw new Error(`No way from ${location.pathname} to ${path}.`);
              const link = [...document.querySelectorAll('a')].find(
                (a) => a.pathname === path && !a.closest('[inert]') && a.checkVisibility(),
              );
              if (link && !clicked) link.click();
              clicked ||= Boolean(link);
              await new Promise(requestAnimationFrame);
            }
          }
        },
        { from, to, episodePaths, showPath: `/library/show/${show.id}` },
      );
      await rest(page);
      await devtools.send('HeapProfiler.collectGarbage');
      return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6;
    }

    const early = await megabytesAfter(0, 50);
    return [
      relative(
        'Browser heap after 500 navigations',
        'MB',
        await megabytesAfter(50, 500),
        ['after 50', early],
        { atMost: 1.2 },
      ),
    ];
  });
}
