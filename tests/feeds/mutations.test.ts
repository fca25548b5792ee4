import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ApiError } from '@/lib/api/errors';
import { sanitiseNotes } from '@/lib/feeds/notes';
import { readOpml } from '@/lib/opml/read-opml';
import { fixture, read, rss } from './samples';

const SPLINTERS = [
  ...['<', '>', '</', '/>', '&', '&#0;', '&#xD800;', '&#99999999;', '"', "'", '=', '\0', '%', ':', '\uFEFF'],
  ...['<![CDATA[', ']]>', '<!--', '<?', '<!DOCTYPE a [', '<!ENTITY a "&a;">]>&a;', '<item>', '</item>'],
  ...['</channel>', '<entry>', '<outline ', ' xmlns="http://www.w3.org/2005/Atom"', ' xml:base="//[" '],
];

const position = fc.nat(10_000);
const mutation = fc.oneof(
  fc.tuple(position, fc.nat(200), fc.constant(Buffer.alloc(0))),
  fc.tuple(position, fc.nat(3), fc.uint8Array({ maxLength: 6 })),
  fc.tuple(position, fc.constant(0), fc.constantFrom(...SPLINTERS.map((text) => Buffer.from(text)))),
  fc.tuple(position, fc.constant(Infinity), fc.constant(Buffer.alloc(0))),
);

const mutated = (name) =>
  fc.array(mutation, { minLength: 1, maxLength: 6 }).map((mutations) =>
    mutations.reduce(
      (bytes, [at, removed, added]) => {
        const start = at % (bytes.length + 1);
        return Buffer.concat([bytes.subarray(0, start), added, bytes.subarray(start + removed)]);
      },
      Buffer.from(fixture(name)),
    ),
  );

const unlessNamed = (error) => {
  if (!(error instanceof ApiError)) throw error;
};

test.each(['rss.xml', 'atom.xml'])('a mutated %s gives a sound result or a named error', async (name) => {
  let results = 0;
  await fc.assert(
    fc.asyncProperty(mutated(name), async (bytes) => {
      const feed = await read(bytes).catch(unlessNamed);
      if (!feed) return;
      results++;
      expect(feed.show.title).not.toBe('');
      // PostgreSQL refuses NUL and lone surrogates.
      expect(JSON.stringify(feed)).not.toMatch(/\\u(0000|d[89a-f])/);
      for (const { title, audioUrl, durationSeconds, publishedAt, notes } of feed.episodes) {
        expect(title).not.toBe('');
        expect(audioUrl).toMatch(/^https?:\/\//);
        expect(durationSeconds === null || durationSeconds > 0).toBe(true);
        expect(publishedAt === null || Number.isSafeInteger(publishedAt)).toBe(true);
        expect(sanitiseNotes(notes)).not.toMatch(/<(?!\/?(p|b|em|div|br|a)\b)/);
      }
    }),
    { seed: 20_241, numRuns: 2_000 },
  );
  expect(results).toBeGreaterThan(1_000);
});

test('a mutated list gives shows or a named error', async () => {
  await fc.assert(
    fc.asyncProperty(mutated('shows.opml'), async (bytes) => {
      const list = await readOpml(bytes).catch(unlessNamed);
      expect(list?.feeds.every(({ url, title }) => url && title) ?? true).toBe(true);
    }),
    { seed: 20_242, numRuns: 2_000 },
  );
});

// At this size anything quadratic takes hours, so the test's time limit is the assertion against hangs.
test.each([
  ...SPLINTERS,
  '<a ',
  '<a b="',
  '<a b="c"d',
  "<a b='",
  'x<!>',
  'a="b" ',
  '</a>',
  '<!ENTITY a "',
  ']',
  ' ',
])('a megabyte of %j ends', async (splinter) => {
  const flood = splinter.repeat(1_000_000 / splinter.length);
  const outcome = await read(rss(flood)).catch((error) => error);
  expect(outcome instanceof ApiError || outcome.episodes.length === 0).toBe(true);
});
