import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { startAppServer } from '@/e2e/support/app-server';
import { startMockServer } from '@/tests/mocks';
import { buildIfStale } from '../launcher/build.js';
import { fail } from '../launcher/project.js';
import { contactSheet } from '../pictures/picture';
import type { Driver } from './driver';
import { startFirefox } from './firefox';
import { mainFlow } from './main-flow';
import { Visitor } from './visitor';
import { startWebKit } from './webkit';

const browsers: Record<string, { programs: string[]; start: (proxyPort: number) => Promise<Driver> }> = {
  firefox: { programs: ['firefox-esr'], start: startFirefox },
  webkit: { programs: ['WebKitWebDriver', 'xvfb-run'], start: startWebKit },
};
// Desktop browsers refuse to be as narrow as a phone, but 500 px gets the phone's layout.
const windows = { narrow: [500, 950], wide: [1440, 950] } as const;

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(browsers);
const chosen = names.map((name) => ({
  name,
  ...(browsers[name] ?? fail('Usage: npm run check:browsers -- [firefox] [webkit]')),
}));
for (const program of chosen.flatMap(({ programs }) => programs)) {
  try {
    execFileSync('which', [program]);
  } catch {
    fail(`${program} is missing. On Debian:
  sudo apt-get install firefox-esr webkit2gtk-driver xvfb xauth gstreamer1.0-plugins-good libavcodec-extra`);
  }
}

// Through `exit`, whose listeners end the browsers and the server.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

await buildIfStale();
const mocks = await startMockServer();
const app = await startAppServer(mocks.env);
// Both browsers are given this as their proxy for everything but loopback, so they reach nothing else.
const deadEnd = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
await once(deadEnd, 'listening');
const count = { passed: 0, failed: 0 };

async function tryFlow(driver: Driver, picture: string): Promise<void> {
  const visitor = new Visitor(driver);
  const pictures: Buffer[] = [];
  for (const [title, step] of Object.entries(mainFlow)) {
    const faults = await step(visitor, { url: app.url, mocks }).then(
      (): string[] => [],
      (error: unknown) => [String(error)],
    );
    faults.push(...(await visitor.errors()));
    pictures.push(await visitor.photograph());
    console.log(`  ${faults.length ? '✗' : '✓'} ${[title, ...faults].join('\n      ')}`);
    count[faults.length ? 'failed' : 'passed']++;
    if (faults.length) break;
  }
  await contactSheet(pictures, picture);
}

try {
  for (const { name, start } of chosen) {
    for (const [shape, [width, height]] of Object.entries(windows)) {
      const driver = await start((deadEnd.address() as AddressInfo).port);
      try {
        const picture = `captures/${name}-${shape}.png`;
        console.log(`${driver.version}, ${shape} window (${picture})`);
        await driver.resize(width, height);
        await tryFlow(driver, picture);
      } finally {
        await driver.quit();
      }
    }
  }
} finally {
  deadEnd.close();
  await app.dispose();
  await mocks.close();
}
console.log(`\n${count.passed} passed, ${count.failed} failed`);
process.exitCode = count.failed ? 1 : 0;
