import type { ComponentProps, ReactNode } from 'react';
import { Artwork } from '@/components/ui/artwork';
import { artworkOfEpisode, artworkUrl } from '@/lib/api/artwork';
import type { Episode } from '@/lib/api/types';

export function artworkSrc(episode: Episode, pixels: number): string | null {
  const source = artworkOfEpisode(episode);
  return source && artworkUrl(source, pixels);
}

type Props = Omit<ComponentProps<typeof Artwork>, 'src'> & { episode: Episode; pixels?: number };

export function EpisodeArtwork({ episode, pixels = 128, ...props }: Props): ReactNode {
  return <Artwork src={artworkSrc(episode, pixels)} {...props} />;
}
