import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test } from './support';

test('console errors, uncaught errors and hydration warnings are noticed', async ({ page, problems }) => {
  await page.goto('/api/health');
  await page.evaluate(() => {
    console.error('planted error');
    console.warn('planted hydration warning');
    console.warn('a harmless warning');
    reportError(new Error('planted exception'));
  });
  await expect
    .poll(() => problems.unexpected.filter((problem) => problem.includes('planted')))
    .toHaveLength(3);
  expect(problems.unexpected.join()).not.toContain('harmless');
  problems.allow(/planted/, /favicon/);
});

test('the browser reaches no host but localhost and 127.0.0.1', async ({ page, problems }) => {
  test.skip(process.platform !== 'linux', 'Other systems have one loopback address.');
  const server = createServer((_, response) => response.end('reached')).listen(0, '127.0.0.2');
  await once(server, 'listening');
  const url = `http://127.0.0.2:${(server.address() as AddressInfo).port}/`;
  await expect(page.goto(url).finally(() => server.close())).rejects.toThrow('ERR_NAME_NOT_RESOLVED');
  expect(problems.unexpected).toContain(`Request beyond loopback (${url})`);
  problems.allow(/127\.0\.0\.2/);
});

test('the mock audio plays and seeks', async ({ page, mocks, problems }) => {
  problems.allow(/favicon/);
  await page.goto(`${mocks.origin}/not-a-feed`);
  const duration = await page.evaluate(async (src) => {
    const audio = new Audio(src);
    await audio.play();
    audio.currentTime = audio.duration - 0.2;
    await new Promise((resolve) => audio.addEventListener('ended', resolve));
    return audio.duration;
  }, `${mocks.origin}/episodes/night-sky/1/audio.mp3`);
  expect(duration).toBeCloseTo(mocks.show('night-sky').episodes.at(-1)!.seconds, 0);
});
