import { expect, test } from '../support';
import { back, close, expectScreen, link, screen, tab } from './moves';

test.use({ javaScriptEnabled: false });

test('without JavaScript one can switch tabs, search, push, go back, add a feed and play @both', async ({
  page,
  mocks,
}) => {
  await page.goto('/home');
  await tab(page, 'Search').click();
  await page.getByRole('searchbox').fill('kitchen');
  await page.getByRole('searchbox').press('Enter');
  await link(page, mocks.show('slow-kitchen').title).click();
  await expect(screen(page).getByRole('heading', { level: 1 })).toHaveText(mocks.show('slow-kitchen').title);
  await back(page).click();
  await expectScreen(page, '/search?q=kitchen', 'Search');

  await tab(page, 'Add').click();
  await close(page).click();
  await tab(page, 'Add').click();
  await page.getByLabel('Feed address').fill(mocks.feedUrl('night-sky'));
  await page.getByRole('button', { name: 'Add Show' }).click();
  await expect(screen(page).getByRole('heading', { level: 1 })).toHaveText('Night Sky Notes');

  await screen(page).locator('a[href*="/episode/"]').first().click();
  const audio = screen(page).locator('audio[controls]');
  await audio.press('Space');
  await expect
    .poll(() => audio.evaluate((element: HTMLAudioElement) => element.currentTime))
    .toBeGreaterThan(0);
});
