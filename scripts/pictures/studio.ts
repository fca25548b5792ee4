import { chromium, type BrowserContextOptions, type Page } from '@playwright/test';
import { startAppServer } from '@/e2e/support/app-server';
import { launchOptions } from '@/e2e/support/browser';
import type { FollowedShow } from '@/e2e/support/library';
import { Problems } from '@/e2e/support/problems';
import { fillLibrary } from '@/e2e/support/sample-library';
import { startMockServer } from '@/tests/mocks';
import { buildIfStale } from '../launcher/build.js';

interface Studio {
  /** A page in a new browser of the sample library's listener. */
  newPage(options: BrowserContextOptions): Promise<Page>;
  /** The library's first show. */
  show: FollowedShow | undefined;
}

/** Runs `work` against the production build and the mocks, then prints what went wrong in the browser. */
export async function inStudio(
  { empty }: { empty: boolean },
  work: (studio: Studio) => Promise<void>,
): Promise<void> {
  await buildIfStale();
  const mocks = await startMockServer();
  const app = await startAppServer(mocks.env);
  const browser = await chromium.launch(launchOptions);
  const problems = new Problems();
  try {
    const listener = await browser.newContext({ baseURL: app.url });
    const [show] = empty ? [] : await fillLibrary(listener.request, mocks);
    const storageState = await listener.storageState();
    await work({
      show,
      async newPage(options) {
        const page = await browser.newPage({
          ...options,
          baseURL: app.url,
          storageState,
          serviceWorkers: 'block',
        });
        page.setDefaultTimeout(15_000);
        problems.watch(page.context());
        return page;
      },
    });
  } finally {
    for (const problem of new Set(problems.unexpected)) console.warn(problem);
    await browser.close();
    await app.dispose();
    await mocks.close();
  }
}
