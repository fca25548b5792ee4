import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { desktop, phone, visit } from '@/e2e/support/browser';
import { fail } from './launcher/project.js';
import { contactSheet, settled } from './pictures/picture';
import { inStudio } from './pictures/studio';

const usage = `Usage: npm run capture -- [options] <path>…

Photographs screens of the production build with a sample library, one contact sheet for each size and scheme.
In a path, SHOW and EPISODE stand for ids. Append "@Name" to press the button or link whose name starts so.

  --size    phone, desktop or WIDTHxHEIGHT; several with commas (default: phone,desktop)
  --scheme  light, dark or both with a comma (default: light,dark)
  --empty   a first visit, with nothing followed
  --out     the folder to write to (default: captures)`;

const { values, positionals: paths } = parseArgs({
  allowPositionals: true,
  options: {
    size: { type: 'string', default: 'phone,desktop' },
    scheme: { type: 'string', default: 'light,dark' },
    empty: { type: 'boolean', default: false },
    out: { type: 'string', default: 'captures' },
  },
});
if (!paths.length) fail(usage);

function deviceOf(size: string): typeof desktop {
  if (size === 'phone') return phone;
  if (size === 'desktop') return desktop;
  const [width, height] = size.split('x').map(Number);
  return width && height ? { viewport: { width, height } } : fail(usage);
}

await inStudio(values, async ({ newPage, show }) => {
  for (const size of values.size.split(',')) {
    for (const scheme of values.scheme.split(',')) {
      const colorScheme = scheme === 'dark' ? 'dark' : 'light';
      const page = await newPage({ ...deviceOf(size), colorScheme });
      const pictures: Buffer[] = [];
      for (const path of paths) {
        const [url = '', ...presses] = path.split('@');
        await visit(
          page,
          url.replaceAll('SHOW', show?.id ?? '').replaceAll('EPISODE', show?.episodes[0]?.id ?? ''),
        );
        // Before any press: once an episode plays, the network is never idle.
        await settled(page);
        for (const press of presses) {
          const name = new RegExp(`^${press}`);
          await page.getByRole('button', { name }).or(page.getByRole('link', { name })).first().click();
        }
        await settled(page);
        pictures.push(await page.screenshot());
      }
      const file = join(values.out, `${size}-${colorScheme}.png`);
      await contactSheet(pictures, file);
      console.log(file);
      await page.close();
    }
  }
});
