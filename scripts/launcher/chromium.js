import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fail, run } from './project.js';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/**
 * The browser that `CHROMIUM_PATH` names, or the first on PATH. Without either, Playwright uses its own.
 * @returns {string | undefined}
 */
export function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM_PATH || candidates.find((path) => existsSync(path));
}

/** @returns {Promise<void>} */
export async function installChromiumIfMissing() {
  const found = findChromium();
  if (found && !existsSync(found)) fail(`CHROMIUM_PATH: there is no file at "${found}".`);
  const { chromium } = await import('@playwright/test');
  if (found || existsSync(chromium.executablePath())) return;

  console.log('Installing Chromium…');
  const isRoot = process.getuid?.() === 0;
  if (run('npx', ['playwright', 'install', ...(isRoot ? ['--with-deps'] : []), 'chromium'])) return;
  const install = ['install', '--yes', '--no-install-recommends', 'chromium'];
  if (isRoot && run('apt-get', ['update']) && run('apt-get', install, { DEBIAN_FRONTEND: 'noninteractive' }))
    return;
  fail(`The browser tests need Chromium, and it could not be installed. Do one of these:
  sudo apt-get install chromium                  (Debian)
  npx playwright install --with-deps chromium    (other systems)
  set CHROMIUM_PATH to a Chromium or Chrome that you have`);
}
