'use client';

import { useInfiniteQuery } from '@tanstack/react-query';
import { Star } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Screen } from '@/components/navigation';
import { useParamsHref, type ScreenProps } from '@/components/shell/navigation';
import { EmptyState } from '@/components/ui/empty-state';
import { favouritesQuery } from '@/lib/queries';
import { EpisodeList } from './episode-list';

export function FavouritesScreen({ params }: ScreenProps<'favourites'>): ReactNode {
  const t = useTranslations('shows.favourites');
  const title = useTranslations('routes')('favourites');
  const hrefWith = useParamsHref();
  const episodes = useInfiniteQuery(favouritesQuery(params.cursor));

  return (
    <Screen title={title}>
      <EpisodeList
        label={title}
        query={episodes}
        withShow
        hrefAt={(cursor) => hrefWith({ cursor })}
        empty={<EmptyState icon={Star} title={t('empty')} message={t('emptyMessage')} />}
      />
    </Screen>
  );
}
