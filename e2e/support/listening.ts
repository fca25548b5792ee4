import { expect, type Locator, type Page } from '@playwright/test';

export const playerBar = (page: Page): Locator => page.getByRole('region', { name: 'Player' });
export const fullPlayer = (page: Page): Locator => page.getByRole('dialog', { name: 'Now Playing' });
export const button = (scope: Page | Locator, name: string | RegExp): Locator =>
  scope.getByRole('button', { name, exact: true });

export function audioOf(page: Page) {
  return page.locator('body > audio').evaluate((audio: HTMLAudioElement) => ({
    time: audio.currentTime,
    paused: audio.paused,
    speed: audio.playbackRate,
    volume: audio.volume,
    src: audio.currentSrc,
  }));
}

/** Waits until the sound is running, just past the given second. */
export async function expectPlayingFrom(page: Page, second: number): Promise<void> {
  await expect(async () => {
    const { time, paused } = await audioOf(page);
    expect(paused).toBe(false);
    expect(time).toBeGreaterThan(second + 0.1);
    expect(time).toBeLessThan(second + 9);
  }).toPass({ intervals: [50], timeout: 10_000 });
}

export async function savedPosition(page: Page, episodeId: string): Promise<number> {
  return (await (await page.request.get(`/api/progress/${episodeId}`)).json()).positionSeconds;
}

export async function savePosition(page: Page, episodeId: string, positionSeconds: number): Promise<void> {
  await expect(await page.request.put(`/api/progress/${episodeId}`, { data: { positionSeconds } })).toBeOK();
}

export async function savedQueue(page: Page): Promise<string[]> {
  const { queue } = await (await page.request.get('/api/listening')).json();
  return queue.map(({ title }: { title: string }) => title);
}

export async function queueUp(page: Page, ...episodes: { id: string }[]): Promise<void> {
  for (const { id } of episodes) await expect(await page.request.put(`/api/queue/${id}`)).toBeOK();
}

export async function openPlayer(page: Page): Promise<Locator> {
  await playerBar(page).getByRole('link', { name: 'Now playing' }).click();
  return fullPlayer(page);
}
