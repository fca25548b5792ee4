import { setTimeout } from 'node:timers/promises';
import type { Locator, Page } from '@playwright/test';

/** A screen has arrived when its heading is in view, and with it a link whose address holds `link`. */
export interface Destination {
  heading: string;
  link?: string;
}

export interface Step {
  kind: 'Tab switch' | 'Push' | 'Pop';
  control: Locator;
  destination: Destination;
}

declare global {
  interface Window {
    arrival: Promise<number>;
    next: { router: { push(href: string): void } };
  }
}

/** In the page: starts timing at the next click, or at once with `router.push`, and ends after the paint. */
function timeArrival({ heading, link, href }: Destination & { href?: string }): void {
  const inView = (element: Element): boolean => !element.closest('[inert]') && element.checkVisibility();
  const hasArrived = (): boolean =>
    [...document.querySelectorAll('h1')].some((h1) => h1.textContent === heading && inView(h1)) &&
    (!link || [...document.querySelectorAll(`main a[href*="${link}"]`)].some(inView));

  window.arrival = new Promise((resolve, reject) => {
    function watch(since: number): void {
      if (performance.now() - since > 15_000) return reject(new Error(`"${heading}" did not appear.`));
      requestAnimationFrame(() => {
        if (!hasArrived()) return watch(since);
        // A message posted in a frame's callback is delivered once that frame is painted.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now() - since);
        port2.postMessage(null);
      });
    }
    if (!href)
      return addEventListener('click', (event) => watch(event.timeStamp), { capture: true, once: true });
    watch(performance.now());
    window.next.router.push(href);
  });
}

/** Lets transitions and the requests behind them end, as they would while a person reads. */
export async function rest(page: Page): Promise<void> {
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every(
        ({ playState, effect, timeline }) =>
          playState !== 'running' ||
          timeline !== document.timeline ||
          effect?.getComputedTiming().endTime === Infinity,
      ),
  );
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve, { timeout: 500 })));
}

/** Playwright's own tap lands and lifts at one instant, which would count the landing's work as well. */
const fingerRestsMs = 80;

/** Milliseconds from the finger's lifting to the first frame that shows the destination. */
export async function tap(page: Page, { control, destination }: Step): Promise<number> {
  await control.scrollIntoViewIfNeeded();
  await rest(page);
  const box = await control.boundingBox();
  if (!box) throw new Error(`${control} is not in view.`);
  await page.evaluate(timeArrival, destination);

  const finger = await page.context().newCDPSession(page);
  const touchPoints = [{ x: box.x + box.width / 2, y: box.y + box.height / 2 }];
  await finger.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  await setTimeout(fingerRestsMs);
  await finger.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  return page.evaluate(() => window.arrival).finally(() => finger.detach());
}

export async function routerPush(page: Page, href: string, destination: Destination): Promise<number> {
  await rest(page);
  await page.evaluate(timeArrival, { ...destination, href });
  return page.evaluate(() => window.arrival);
}

export const tabLink = (page: Page, name: string): Locator =>
  page.getByRole('navigation', { name: 'Tabs' }).getByRole('link', { name });

/** From a show in Library: push an episode that has not been opened, pop it, go to Home and come back. */
export function round(page: Page, show: string, episode: { title: string }): Step[] {
  const theShow = { heading: show, link: '/episode/' };
  // Searching the hidden screens too would make the browser style them, which no person's tap does.
  const screen = page.locator('[data-role="active"]');
  return [
    {
      kind: 'Push',
      control: screen.getByRole('link', { name: episode.title, exact: true }),
      destination: { heading: episode.title },
    },
    { kind: 'Pop', control: screen.getByRole('link', { name: /^Back/ }), destination: theShow },
    {
      kind: 'Tab switch',
      control: tabLink(page, 'Home'),
      destination: { heading: 'Home', link: '/episode/' },
    },
    { kind: 'Tab switch', control: tabLink(page, 'Library'), destination: theShow },
  ];
}
