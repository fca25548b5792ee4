import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Page } from '@playwright/test';
import sharp from 'sharp';

/** Waits until the data and the artwork have arrived and nothing is still moving into place. */
export async function settled(page: Page): Promise<void> {
  await page.waitForLoadState('networkidle');
  await page.evaluate(async () => {
    // A lazy image that is clipped or covered would never finish.
    for (const image of document.images) image.loading = 'eager';
    await Promise.allSettled([...document.images].map((image) => image.decode()));
    const transitions = document
      .getAnimations()
      .filter(
        ({ playState, effect, timeline }) =>
          timeline === document.timeline &&
          playState === 'running' &&
          Number(effect?.getComputedTiming().endTime) <= 2000,
      );
    await Promise.allSettled(transitions.map(({ finished }) => finished));
  });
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

/** Screens side by side on a clear background, each with round corners and a thin outline. */
export async function rowOfScreens(pictures: Buffer[], radius: number): Promise<Buffer> {
  const { width, height } = await sharp(pictures[0]).metadata();
  const gap = 36;
  const shape = (paint: string): Buffer =>
    Buffer.from(
      `<svg width="${width}" height="${height}"><rect x="1" y="1" width="${width - 2}" height="${height - 2}" rx="${radius}" ${paint}/></svg>`,
    );
  const frame = [
    { input: shape('fill="#000"'), blend: 'dest-in' as const },
    { input: shape('fill="none" stroke="#8888" stroke-width="2"') },
  ];
  const screens = await Promise.all(
    pictures.map((picture) => sharp(picture).ensureAlpha().composite(frame).toBuffer()),
  );
  return sharp({
    create: { width: pictures.length * (width + gap) - gap, height, channels: 4, background: '#0000' },
  })
    .composite(screens.map((input, index) => ({ input, left: index * (width + gap), top: 0 })))
    .png()
    .toBuffer();
}
