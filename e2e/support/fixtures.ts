import {
  test as base,
  expect,
  type BrowserContext,
  type BrowserContextOptions,
  type Page,
} from '@playwright/test';
import { startMockServer, type MockServer, type ShowSlug } from '../../tests/mocks';
import { startAppServer, type AppServer, type Env } from './app-server';
import { followFeed, type FollowedShow } from './library';
import { Problems } from './problems';

interface TestFixtures {
  /** `test.use({ ownApp: {} })` gives each test a server of its own, with these settings, to stop or kill. */
  ownApp: Env | undefined;
  /** The server behind `baseURL`. */
  app: AppServer;
  /** Starts a further server, which ends with the test. */
  startApp: (env?: Env) => Promise<AppServer>;
  mocks: MockServer;
  problems: Problems;
  /** Follows a mock show as the listener of `page`, or of another page. */
  follow: (slug: ShowSlug | (string & {}), as?: Page) => Promise<FollowedShow>;
  /** A page in another person's browser, watched for problems like the first. */
  newVisitor: (options?: BrowserContextOptions) => Promise<Page>;
}

interface WorkerFixtures {
  mockServer: MockServer;
  sharedApp: () => Promise<AppServer>;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  mockServer: [
    async ({}, use) => {
      const server = await startMockServer();
      await use(server);
      await server.close();
    },
    { scope: 'worker' },
  ],

  // Tests can share a server because each has its own cookies, and so its own library.
  sharedApp: [
    async ({ mockServer }, use) => {
      let app: AppServer | undefined;
      await use(async () => (app ??= await startAppServer(mockServer.env)));
      await app?.dispose();
    },
    { scope: 'worker' },
  ],

  mocks: async ({ mockServer }, use) => {
    mockServer.reset();
    await use(mockServer);
  },

  startApp: async ({ mocks }, use) => {
    const apps: AppServer[] = [];
    await use(async (env) => {
      const app = await startAppServer({ ...mocks.env, ...env });
      apps.push(app);
      return app;
    });
    await Promise.all(apps.map((app) => app.dispose()));
  },

  ownApp: [undefined, { option: true }],

  app: async ({ ownApp, startApp, sharedApp }, use, testInfo) => {
    const app = await (ownApp ? startApp(ownApp) : sharedApp());
    const printedBefore = app.output.length;
    await use(app);
    if (testInfo.status !== testInfo.expectedStatus) {
      await testInfo.attach('server output', { body: app.output.slice(printedBefore) });
    }
  },

  baseURL: ({ app }, use) => use(app.url),

  // Depends on the app so that it is judged, and the pages are closed, while the server still runs.
  problems: async ({ app }, use) => {
    const problems = new Problems();
    await use(problems);
    expect(problems.unexpected, `problems in the browser at ${app.url}`).toEqual([]);
  },

  context: async ({ problems, context }, use) => {
    problems.watch(context);
    await use(context);
  },

  follow: ({ context, mocks }, use) =>
    use((slug, as) => followFeed((as ?? context).request, mocks.feedUrl(slug))),

  newVisitor: async ({ browser, problems }, use) => {
    const contexts: BrowserContext[] = [];
    await use(async (options) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      problems.watch(context);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});
