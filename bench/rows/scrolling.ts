import { visit } from '@/e2e/support/browser';
import { absolute, relative, type Figure } from '../figures';
import { onPhone, type Phone } from '../phone';
import type { Stage } from '../stage';

const frameMs = 1000 / 60;

/** A brisk flick held for ten seconds, turning round at the ends of the list. */
async function scroll(
  { page }: Phone,
  showId: string,
): Promise<{ dropped: number; elements: number; pixels: number }> {
  await visit(page, `/library/show/${showId}`);
  await page.waitForLoadState('networkidle');
  const { gaps, elements, pixels } = await page
    .getByRole('link', { name: 'From the Coast' })
    .first()
    .evaluate(async (row) => {
      let scroller: Element = row;
      while (scroller.parentElement && !/auto|scroll/.test(getComputedStyle(scroller).overflowY))
        scroller = scroller.parentElement;
      const all = document.getElementsByTagName('*');
      const seen = { gaps: [] as number[], elements: 0, pixels: 0 };
      let step = 60;
      let last = await new Promise(requestAnimationFrame);
      for (const end = last + 10_000; last < end;) {
        const before = scroller.scrollTop;
        scroller.scrollTop = before + step;
        if (scroller.scrollTop === before && (step < 0 || scroller.scrollHeight < 10_000)) step = -step;
        const now = await new Promise(requestAnimationFrame);
        seen.gaps.push(now - last);
        seen.elements = Math.max(seen.elements, all.length);
        seen.pixels = Math.max(seen.pixels, before);
        last = now;
      }
      return seen;
    });
  if (!pixels) throw new Error('The list did not scroll.');
  const missed = gaps.reduce((sum, gap) => sum + Math.max(0, Math.round(gap / frameMs) - 1), 0);
  return { dropped: (100 * missed) / (missed + gaps.length), elements, pixels };
}

export async function scrolling(stage: Stage): Promise<Figure[]> {
  const library = await stage.full();
  const short = await onPhone(stage, library, (phone) => scroll(phone, library.shortShow.id));
  const long = await onPhone(stage, library, (phone) => scroll(phone, library.longShow.id));
  return [
    absolute('Scrolling 5,000 episodes: depth reached', 'px', long.pixels, ['50 episodes', short.pixels]),
    relative('… most elements in the page', '', long.elements, ['50 episodes', short.elements], {
      atMost: 1.5,
    }),
    absolute('… dropped frames', '%', long.dropped, ['50 episodes', short.dropped], { atMost: 1 }),
  ];
}
