import { back, link, screen, tab } from '../navigation/moves';
import { expect, test, visit } from '../support';
import { button, heading, titlesIn } from './parts';

const field = (page) => screen(page).getByRole('searchbox');

test('charts give way to results, and a result opens without being followed', async ({ page }) => {
  await visit(page, '/search');
  await expect(titlesIn(page, 'Top Shows').first()).toHaveText('Night Sky Notes');
  await link(page, 'Comedy').click();
  await expect(titlesIn(page, 'Top Shows')).toHaveText(['Terrible Advice']);

  await field(page).pressSequentially('kitchen');
  await expect(titlesIn(page, 'Shows')).toHaveText(['The Slow Kitchen']);
  await link(page, 'The Slow Kitchen').click();
  await expect(titlesIn(page, 'Episodes').first()).toHaveText('Beans, Properly');
  expect((await (await page.request.get('/api/shows')).json()).items).toEqual([]);

  await button(page, 'Follow').click();
  await expect(button(page, 'Following')).toBeVisible();
  await back(page).click();
  await expect(field(page)).toHaveValue('kitchen');
  await expect(button(page, 'Unfollow The Slow Kitchen')).toBeVisible();
  await tab(page, 'Library').click();
  await expect(titlesIn(page, 'Shows')).toHaveText(['The Slow Kitchen']);
});

test('search finds the library’s episodes, and says when nothing matches', async ({ page, follow }) => {
  await follow('deep-water');
  await visit(page, '/search');
  await field(page).fill('logbook');
  await expect(titlesIn(page, 'In Your Library')).toHaveText(['The Second Logbook']);
  await field(page).fill('zzzz');
  await expect(heading(page, 'No results')).toBeVisible();
  await button(page, 'Clear').click();
  await expect(heading(page, 'Top Shows')).toBeVisible();
});

test('when the directory is down it says so and offers adding by address', async ({ page }) => {
  await visit(page, '/search?q=outage');
  await expect(heading(page, 'The directory is unavailable')).toBeVisible();
  await link(page, 'Add by Address').click();
  await expect(page.getByRole('dialog').getByRole('textbox', { name: 'Feed address' })).toBeVisible();
});

test('an address typed into Search goes to Add, never to the directory', async ({ page, mocks }) => {
  const address = `${mocks.feedUrl('long-run')}?token=hush`;
  await visit(page, `/search?q=${encodeURIComponent(address)}`);
  await link(page, 'Add by Address').click();
  await expect(page.getByRole('textbox', { name: 'Feed address' })).toHaveValue(address);
  expect(mocks.requests.filter(({ url }) => url.includes('hush'))).toEqual([]);
});
