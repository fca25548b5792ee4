/** Renders the app's icons from public/icons/icon.svg: `npx tsx scripts/draw-icons.ts`. */
import { readFile } from 'node:fs/promises';
import sharp from 'sharp';

const rounded = await readFile('public/icons/icon.svg', 'utf8');
// Android and iOS cut their own shape out of a full square.
const square = rounded.replace(/ rx="\d+"/, '');

const icons = [
  ['icon-192', rounded, 192],
  ['icon-512', rounded, 512],
  ['maskable-512', square, 512],
  ['apple-touch-icon', square, 180],
] as const;

for (const [name, svg, size] of icons) {
  await sharp(Buffer.from(svg)).resize(size).png({ compressionLevel: 9 }).toFile(`public/icons/${name}.png`);
}
