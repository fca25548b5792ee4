import type { Difference } from './difference';

/** Where Tabcast means to disagree with the expected results, and why. */
const DELIBERATE: (Difference & { reason: string })[] = [
  {
    file: 'rss_invalid_duration.xml',
    field: 'durationSeconds',
    expected: 0,
    found: null,
    reason: '"0:00" is what the publisher’s tool writes for an unknown length',
  },
  {
    file: 'max_episodes.rss',
    field: 'episodeCount',
    expected: 1,
    found: 2,
    reason: 'gPodder runs this case with a limit of one episode',
  },
  {
    file: 'no_title_multi_enclosure.rss',
    field: 'episodeCount',
    expected: 0,
    found: 1,
    reason: 'an untitled item with audio is still an episode, named after its file',
  },
];

export function reasonFor({ file, field, expected, found }: Difference): string | undefined {
  return DELIBERATE.find(
    (known) =>
      known.file === file && known.field === field && known.expected === expected && known.found === found,
  )?.reason;
}
