'use client';

import { useInfiniteQuery } from '@tanstack/react-query';
import { History } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Screen } from '@/components/navigation';
import { useParamsHref, type ScreenProps } from '@/components/shell/navigation';
import { EmptyState } from '@/components/ui/empty-state';
import { historyQuery } from '@/lib/queries';
import { EpisodeList } from './episode-list';

export function HistoryScreen({ params }: ScreenProps<'history'>): ReactNode {
  const t = useTranslations('shows.history');
  const title = useTranslations('routes')('history');
  const hrefWith = useParamsHref();
  const episodes = useInfiniteQuery(historyQuery(params.cursor));

  return (
    <Screen title={title}>
      <EpisodeList
        label={title}
        query={episodes}
        withShow
        hrefAt={(cursor) => hrefWith({ cursor })}
        empty={<EmptyState icon={History} title={t('empty')} message={t('emptyMessage')} />}
      />
    </Screen>
  );
}
