import { expect, type Page } from '@playwright/test';

declare global {
  interface Window {
    lastPlayed?: HTMLMediaElement;
  }
}

/** Presses an episode's Play button, and keeps hold of the audio element, which is not in the document. */
export async function playEpisode(page: Page, title: string): Promise<void> {
  await page.evaluate(() => {
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = function () {
      window.lastPlayed = this;
      return play.call(this);
    };
  });
  await page
    .getByRole('button', { name: `Play ${title}` })
    .first()
    .click();
}

/** Waits until what `playEpisode` started has really played for a moment, past a given second. */
export async function expectSound(page: Page, { after = 0 } = {}): Promise<void> {
  const heardUntil = () =>
    page.evaluate(() => {
      const played = window.lastPlayed?.played;
      const last = (played?.length ?? 0) - 1;
      return played && last >= 0 && played.end(last) - played.start(last) > 0.3 ? played.end(last) : 0;
    });
  await expect.poll(heardUntil, { message: 'seconds of audio heard' }).toBeGreaterThan(after);
}
