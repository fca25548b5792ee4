'use client';

import { Star } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { IconButton, type IconButtonLook } from '@/components/ui/button';
import type { Episode } from '@/lib/api/types';
import { setFavourite } from '@/lib/player/library-changes';

export function FavouriteButton({
  episode,
  variant = 'filled',
}: { episode: Episode } & IconButtonLook): ReactNode {
  const t = useTranslations('player');
  return (
    <IconButton
      label={t('favourite')}
      aria-pressed={episode.favourite}
      variant={variant}
      className="needs-script"
      onClick={() => setFavourite(episode, !episode.favourite)}
    >
      <Star aria-hidden fill={episode.favourite ? 'currentColor' : 'none'} />
    </IconButton>
  );
}
