import { readdirSync, readFileSync, statSync } from 'node:fs';
import { parseFile } from 'music-metadata';
import { expect, test } from 'vitest';

const folder = 'public/built-in';
const items = readFileSync(`${folder}/feed.xml`, 'utf8').split('<item>').slice(1);

test('the built-in show is under 1 MB in all', () => {
  const bytes = readdirSync(folder).reduce((sum, name) => sum + statSync(`${folder}/${name}`).size, 0);
  expect(bytes).toBeLessThan(1_000_000);
  expect(items).toHaveLength(3);
});

test.each(items.map((item) => [/<title>(.*?)</.exec(item)![1], item]))(
  '"%s" matches its files and says that it is synthesised',
  async (_, item) => {
    const [audio, chapters, transcript] = [...item.matchAll(/ url="(.*?)"/g)].map(
      ([, name]) => `${folder}/${name}`,
    );
    const { duration } = (await parseFile(audio!, { duration: true })).format;
    expect(duration).toBeCloseTo(Number(/<itunes:duration>(\d+)/.exec(item)![1]), 0);
    expect(JSON.parse(readFileSync(chapters!, 'utf8')).chapters.at(-1).startTime).toBeLessThan(duration!);
    expect(readFileSync(transcript!, 'utf8')).toContain('synthesised');
  },
);
