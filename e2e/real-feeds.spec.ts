import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { http } from 'msw';
import { expect, test, visit } from './support';
import { followFeed } from './support/library';

/** Ours by default; FEEDS_FOLDER names a folder of real ones. */
const folder = process.env.FEEDS_FOLDER ?? 'tests/feeds/fixtures';

for (const file of readdirSync(folder).filter((name) => name.endsWith('.xml'))) {
  test(`${file} can be added, and its show and newest episode open`, async ({ page, mocks }) => {
    const url = `${mocks.origin}/real/${file}`;
    mocks.use(http.get(url, () => new Response(readFileSync(join(folder, file)))));
    const show = await followFeed(page.request, url);
    const [episode] = show.episodes;

    await visit(page, `/library/show/${show.id}`);
    await expect(page.getByRole('heading', { level: 1, name: show.title })).toBeVisible();
    await visit(page, `/episode/${episode.id}`);
    await expect(page.getByRole('heading', { level: 1, name: episode.title })).toBeVisible();
  });
}

test('hostile text in a feed stays text', async ({ page, mocks }) => {
  const title = `"><img src=x onerror=alert(1)></title></script>'; drop table shows; --`;
  const notes =
    '<p onclick="alert(1)">Safe <b>words</b></p><script>alert(1)</script><a href="javascript:alert(1)">Trap</a>';
  const texts = `<title><![CDATA[${title}]]></title><description><![CDATA[${notes}]]></description>`;
  const url = `${mocks.origin}/hostile.xml`;
  mocks.use(
    http.get(
      url,
      () =>
        new Response(`<rss><channel>${texts}<item>${texts}<enclosure url="a.mp3"/></item></channel></rss>`),
    ),
  );
  const { episodes } = await followFeed(page.request, url);

  await visit(page, `/episode/${episodes[0].id}`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
  expect(await page.title()).toContain(title);
  expect(await page.locator('meta[property="og:title"]').getAttribute('content')).toContain(title);
  await expect(page.getByText('words', { exact: true })).toBeVisible();
  await expect(page.locator('[onerror], [onclick], a[href^="javascript"]')).toHaveCount(0);
});
