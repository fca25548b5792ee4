import type { FeedEpisode } from './types';

export type EpisodeMarks = Pick<FeedEpisode, 'guid' | 'audioUrl' | 'title' | 'publishedAt' | 'link'>;

/** Two episodes with the same key are the same episode. Null: this clue says nothing about the episode. */
type Clue = (episode: EpisodeMarks) => string | null;

const join = (...parts: (string | number | null)[]): string | null =>
  parts.includes(null) ? null : parts.join('\0');

/** Hosts change, and tracking prefixes and parameters come and go, while the file keeps its name. */
function fileName({ audioUrl }: EpisodeMarks): string | null {
  return audioUrl.split('?', 1)[0]?.split('/').at(-1) || null;
}

/**
 * For each episode of a new reading, the known episode that it is, if any. Each known episode is matched
 * at most once, by the strongest clue first, so a weak likeness can't take an episode from its GUID.
 */
export function matchEpisodes<Known extends EpisodeMarks>(
  known: readonly Known[],
  read: readonly EpisodeMarks[],
): (Known | undefined)[] {
  const unique = (field: 'guid' | 'title' | 'link'): Clue => {
    const repeated = new Set<string | null>([...repeats(known, field), ...repeats(read, field)]);
    return (episode) => (repeated.has(episode[field]) ? null : episode[field]);
  };
  const [ownGuid, ownTitle, ownLink] = [unique('guid'), unique('title'), unique('link')];
  const clues: Clue[] = [
    (e) => join(e.guid, e.audioUrl),
    ownGuid,
    (e) => join(e.audioUrl, e.title, e.publishedAt ?? ''),
    // Audio alone is not enough: bulletins and reruns put a new episode at an old address.
    (e) => join(e.audioUrl, e.publishedAt ?? ''),
    (e) => join(e.audioUrl, e.title),
    (e) => join(e.title, e.publishedAt, fileName(e)),
    (e) => join(e.title, e.publishedAt),
    (e) => join(ownLink(e), e.publishedAt),
    (e) => (e.guid === null && e.publishedAt === null ? ownTitle(e) : null),
  ];

  const matches: (Known | undefined)[] = read.map(() => undefined);
  const unmatched = new Set(known);
  for (const clue of clues) {
    const candidates = groupBy(unmatched, clue);
    read.forEach((episode, index) => {
      const key = matches[index] || unmatched.size === 0 ? null : clue(episode);
      const match = key === null ? undefined : candidates.get(key)?.pop();
      if (!match) return;
      matches[index] = match;
      unmatched.delete(match);
    });
  }
  return matches;
}

function repeats(episodes: readonly EpisodeMarks[], field: 'guid' | 'title' | 'link'): string[] {
  const groups = groupBy(episodes, (episode) => episode[field]);
  return [...groups].filter(([, group]) => group.length > 1).map(([value]) => value);
}

/** Each group is in reverse, so that `pop` pairs look-alikes in their order. */
function groupBy<Item extends EpisodeMarks>(items: Iterable<Item>, clue: Clue): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of [...items].reverse()) {
    const key = clue(item);
    if (key !== null && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
