import type { Page } from '@playwright/test';
import axe from 'axe-core';
import { atRest } from '../navigation/moves';
import { expect } from '../support';

const wcag22aa = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

async function violations(page: Page, runOnly: axe.RunOnly): Promise<string[]> {
  await atRest(page);
  return page.evaluate(async (runOnly) => {
    const { violations } = await window['axe'].run({ runOnly, resultTypes: ['violations'] });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
    );
  }, runOnly);
}

/** Checks what is on the page in light, then in dark, where only the colours differ. It goes on after a failure. */
export async function expectAccessible(page: Page, what: string): Promise<void> {
  await expect(page.locator('[aria-busy="true"]:visible')).toHaveCount(0);
  // Evaluated rather than added as a script, which the Content-Security-Policy would refuse.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);

  await page.emulateMedia({ colorScheme: 'light' });
  expect.soft(await violations(page, { type: 'tag', values: wcag22aa }), `${what}, light`).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  const colourRules = ['color-contrast', 'link-in-text-block'];
  expect.soft(await violations(page, { type: 'rule', values: colourRules }), `${what}, dark`).toEqual([]);
}
