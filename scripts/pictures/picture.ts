import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Page } from '@playwright/test';
import sharp from 'sharp';

/** Waits until the data and the artwork in view have arrived and nothing is still moving into place. */
export async function settled(page: Page): Promise<void> {
  await page.waitForLoadState('networkidle');
  await page.waitForFunction(
    () =>
      [...document.images].every(
        (image) =>
          image.complete ||
          !image.checkVisibility() ||
          image.getBoundingClientRect().top > innerHeight ||
          image.getBoundingClientRect().left > innerWidth,
      ) &&
      document
        .getAnimations()
        .every(
          ({ playState, effect, timeline }) =>
            playState !== 'running' ||
            timeline !== document.timeline ||
            Number(effect?.getComputedTiming().endTime) > 2000,
        ),
  );
}

/** Lays pictures of one size side by side: five upright ones to a row, or two wide ones. */
export async function contactSheet(pictures: Buffer[], file: string): Promise<void> {
  const { width, height } = await sharp(pictures[0]).metadata();
  const gap = 16;
  const columns = Math.min(pictures.length, width > height ? 2 : 5);
  const rows = Math.ceil(pictures.length / columns);
  await mkdir(dirname(file), { recursive: true });
  await sharp({
    create: {
      width: columns * (width + gap) - gap,
      height: rows * (height + gap) - gap,
      channels: 3,
      background: '#808080',
    },
  })
    .composite(
      pictures.map((input, index) => ({
        input,
        left: (index % columns) * (width + gap),
        top: Math.floor(index / columns) * (height + gap),
      })),
    )
    .toFile(file);
}
