import { afterEach, expect, test, vi } from 'vitest';
import { getDownloads } from '@/lib/offline/download-list';
import { startDownload } from '@/lib/offline/downloads';

vi.mock('@/lib/offline/prefetch', () => ({ prefetchEpisode: async () => {} }));
afterEach(() => void vi.unstubAllGlobals());

test('two downloads run at a time, and a slow one holds up no other', async () => {
  const asked = [];
  vi.stubGlobal('window', new EventTarget());
  vi.stubGlobal('navigator', {});
  vi.stubGlobal('caches', { open: async () => ({ put: (_, response) => response.arrayBuffer() }) });
  vi.stubGlobal('fetch', async (path) => {
    asked.push(path.split('/')[3]);
    return path.includes('slow') ? new Promise(() => {}) : new Response('sound');
  });

  for (const id of ['slow-1', 'a', 'b', 'c', 'slow-2', 'd']) startDownload({ id, artwork: 'none' });
  await expect.poll(() => asked).toEqual(['slow-1', 'a', 'b', 'c', 'slow-2']);
  expect(getDownloads()).toMatchObject({ b: { status: 'done', bytes: 5 }, d: { status: 'running' } });
});
