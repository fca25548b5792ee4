import type { BrowserContextOptions, LaunchOptions, Page } from '@playwright/test';
import { findChromium } from '../../scripts/launcher/chromium.js';

export const launchOptions = {
  executablePath: findChromium(),
  // No other name or address resolves, so nothing that a feed mentions is ever requested.
  args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1', '--disable-quic'],
} satisfies LaunchOptions;

export const phone = {
  viewport: { width: 390, height: 844 },
  isMobile: true,
  hasTouch: true,
} satisfies BrowserContextOptions;
export const desktop = { viewport: { width: 1440, height: 900 } } satisfies BrowserContextOptions;

export async function hydrated(page: Page): Promise<void> {
  await page.locator('html[data-hydrated]').waitFor({ state: 'attached' });
}

/** Loads a URL cold and waits until the app has taken over from the server's HTML. */
export async function visit(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await hydrated(page);
}
