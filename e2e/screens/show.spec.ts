import { http, HttpResponse } from 'msw';
import { atRest, back, episodeInSight, link, screen, scroller, scrollTop, tab } from '../navigation/moves';
import { expect, test, visit } from '../support';
import { button, choose, clipboard, heading, list, titlesIn } from './parts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('a show’s episodes can be sorted, filtered and searched, all in the URL', async ({ page, follow }) => {
  const { id } = await follow('deep-water');
  const titles = titlesIn(page, 'Episodes');
  await visit(page, `/library/show/${id}`);
  await expect(titles.first()).toHaveText('The Empty Wheelhouse');
  await screen(page).getByRole('combobox', { name: 'Sort' }).selectOption('Newest first');
  await expect(titles.first()).toHaveText('Landfall');

  await button(page, 'Actions for Landfall').click();
  await choose(page, 'Mark as Played');
  await screen(page).getByRole('combobox', { name: 'Filter' }).selectOption('Played');
  await expect(titles).toHaveText(['Landfall']);
  await screen(page).getByRole('searchbox').fill('logbook');
  await expect(heading(page, 'No episodes match')).toBeVisible();
  await expect(page).toHaveURL(`/library/show/${id}?sort=newest&filter=played&find=logbook`);
  await link(page, 'Show All Episodes').click();
  await expect(titles).toHaveCount(6);
});

test('a serial offers its first unplayed episode, also beyond the first page', async ({
  page,
  follow,
  mocks,
}) => {
  const { id, episodes } = await follow(mocks.addShow({ serial: true, episodeCount: 16 }).slug);
  const inOrder = episodes.toReversed();
  for (const episode of inOrder.slice(0, 14)) {
    await page.request.put(`/api/played/${episode.id}`, { data: { played: true } });
  }
  await visit(page, `/library/show/${id}`);
  await expect(button(page, /Next Episode/)).toHaveAccessibleName(`Play ${inOrder[14].title} Next Episode`);
});

test('segments are in the URL, follow the arrow keys in either direction, and underline their label', async ({
  page,
  follow,
}) => {
  const { episodes } = await follow('night-sky');
  const path = `/home/episode/${episodes[0].id}`;
  for (const [prefix, notes, chapters, key] of [
    ['', 'Notes', 'Chapters', 'ArrowRight'],
    ['/ar', 'الملاحظات', 'الفصول', 'ArrowLeft'],
  ]) {
    await visit(page, prefix + path);
    await screen(page).getByRole('link', { name: notes, exact: true }).press(key);
    await expect(page).toHaveURL(`${prefix}${path}?part=chapters`);
    const segment = link(page, chapters);
    await expect(segment).toBeFocused();
    await expect(segment).toHaveAttribute('aria-current', 'true');
    await atRest(page);
    const [text, underline] = await segment.locator('> span').evaluate((label) => {
      const range = document.createRange();
      range.selectNode(label.firstChild);
      return [range, label.lastElementChild].map((each) => each.getBoundingClientRect().toJSON());
    });
    expect(underline.width).toBeCloseTo(text.width, 0);
    expect(underline.x).toBeCloseTo(text.x, 0);
  }
});

test('a very long list keeps few rows in the page, and its place when covered', async ({ page, follow }) => {
  const { id } = await follow('morning-dispatch');
  const rows = list(page, 'Episodes').getByRole('listitem');
  await visit(page, `/library/show/${id}`);
  const scrollOn = async () => {
    await scroller(page).evaluate((element) => element.scrollTo(0, element.scrollHeight));
    return Number(
      await scroller(page).evaluate(
        (element) => [...element.querySelectorAll('[aria-posinset]')].at(-1)?.ariaPosInSet,
      ),
    );
  };
  await expect.poll(scrollOn, { intervals: [50], timeout: 30_000 }).toBeGreaterThan(600);
  await scroller(page).evaluate((element) => element.scrollBy(0, -20_000));
  const { row, title } = await episodeInSight(page);
  await expect.poll(() => rows.count()).toBeLessThanOrEqual(60);

  const [top, box] = [await scrollTop(page), await row.boundingBox()];
  await row.click();
  await expect(heading(page, title)).toBeVisible();
  await back(page).click();
  await expect(row).toBeFocused();
  await atRest(page);
  expect([await scrollTop(page), await row.boundingBox()]).toEqual([top, box]);
});

test('without JavaScript a plain link leads to the next page, and segments are links too', async ({
  newVisitor,
  follow,
}) => {
  const { id, episodes } = await follow('night-sky');
  const page = await newVisitor({ javaScriptEnabled: false });
  await page.goto(`/library/show/${id}`);
  await expect(titlesIn(page, 'Episodes')).toHaveCount(12);
  await link(page, 'Show More').click();
  await expect(titlesIn(page, 'Episodes')).toHaveText(episodes.slice(12, 24).map(({ title }) => title));
  await link(page, 'About').click();
  await expect(heading(page, 'Information')).toBeVisible();

  await page.goto(`/episode/${episodes[0].id}`);
  await link(page, 'Chapters').click();
  await expect(link(page, 'Your questions')).toBeVisible();
});

test('a failed refresh keeps the episodes and names the fault; Retry brings the new one', async ({
  page,
  follow,
  mocks,
  problems,
}) => {
  problems.allow(/\/refresh/);
  const { slug } = mocks.addShow();
  const { id } = await follow(slug);
  await visit(page, `/library/show/${id}`);
  const mend = mocks.fail(`/feeds/${slug}.xml`, 500);
  await button(page, 'More actions').click();
  await choose(page, 'Refresh');
  await expect(screen(page).getByRole('alert')).toContainText('The feed’s site answered with an error.');
  await expect(titlesIn(page, 'Episodes')).toHaveCount(3);

  mend();
  mocks.publish(slug, { title: 'Fresh Today' });
  await button(page, 'Retry').click();
  await expect(titlesIn(page, 'Episodes').first()).toHaveText('Fresh Today');
  await expect(screen(page).getByRole('alert')).toBeHidden();
});

test('a show can be shared and pinned, and an episode shared with or without the time', async ({
  page,
  follow,
  app,
}) => {
  const { id, episodes } = await follow('night-sky');
  await page.request.put(`/api/progress/${episodes[0].id}`, { data: { positionSeconds: 754 } });
  await visit(page, `/library/show/${id}`);
  await button(page, 'Share').click();
  await expect.poll(() => clipboard(page)).toBe(`${app.url}/show/${id}`);
  await button(page, 'More actions').click();
  await choose(page, 'Pin as a Tab');
  await tab(page, 'Night Sky Notes').click();

  await link(page, episodes[0].title).click();
  await button(page, 'Share').click();
  await choose(page, 'Share from 12:34');
  await expect.poll(() => clipboard(page)).toBe(`${app.url}/episode/${episodes[0].id}?t=754`);
  await button(page, 'Share').click();
  await choose(page, 'Share from the Start');
  await expect.poll(() => clipboard(page)).toBe(`${app.url}/episode/${episodes[0].id}`);
});

test('artwork opens a carousel of the show’s and its episodes’ pictures', async ({ page, follow, mocks }) => {
  const { slug, title } = mocks.addShow({ episodeCount: 2 });
  const feed = await (await mocks.fetch(mocks.feedUrl(slug))).text();
  const withPictures = feed.replaceAll(
    '<item>',
    `<item><itunes:image href="${mocks.origin}/artwork/b-sides.jpg"/>`,
  );
  mocks.use(http.get(mocks.feedUrl(slug), () => HttpResponse.xml(withPictures)));
  const { id, episodes } = await follow(slug);
  const picture = page.getByRole('dialog').getByRole('img');

  await visit(page, `/library/show/${id}`);
  await link(page, 'View artwork').click();
  await expect(picture).toHaveAccessibleName(`Artwork of ${title}`);
  await button(page, episodes[1].title).click();
  await expect(picture).toHaveAccessibleName(`Artwork of ${episodes[1].title}`);
  await expect(picture).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await expect(link(page, 'View artwork')).toBeFocused();
});
