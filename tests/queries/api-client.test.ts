import { afterEach, beforeEach, expect, it, vi } from 'vitest';

let api;
beforeEach(async () => {
  vi.resetModules();
  ({ api } = await import('@/lib/api/client'));
});
afterEach(() => vi.unstubAllGlobals());

it.each([
  [
    'our own error',
    () => Response.json({ error: { code: 'not_found', message: 'No' } }, { status: 404 }),
    'not_found',
  ],
  [
    "a newer server's code",
    () => Response.json({ error: { code: 'new', message: 'No' } }, { status: 400 }),
    'internal',
  ],
  ["a proxy's page", () => new Response('<h1>Bad Gateway</h1>', { status: 502 }), 'offline'],
  ['no answer', () => Promise.reject(new TypeError('Failed to fetch')), 'offline'],
])('names %s', async (_what, answer, code) => {
  vi.stubGlobal('fetch', answer);
  await expect(api('/api/home')).rejects.toMatchObject({ code });
});

it('holds other writes back until the first has made a guest, and none after that', async () => {
  const waiting = [];
  vi.stubGlobal('fetch', () => new Promise((resolve) => waiting.push(resolve)));
  const write = () => api('/api/playback', { method: 'PATCH' });
  const known = () => new Response(null, { status: 204, headers: { 'x-tabcast-known': '1' } });

  const [first] = [write(), write()];
  await new Promise(setImmediate);
  expect(waiting).toHaveLength(1);
  waiting[0](known());
  await first;
  write();
  write();
  await new Promise(setImmediate);
  expect(waiting).toHaveLength(4);
});
