import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DateText } from '@/components/ui/date-text';
import type { Episode } from '@/lib/api/types';
import { Facts } from './facts';

interface EpisodeFactsProps {
  episode: Episode;
  /** Names the show in place of the episode's number. */
  withShow?: boolean;
  children?: ReactNode;
}

export function EpisodeFacts({ episode, withShow, children }: EpisodeFactsProps): ReactNode {
  const t = useTranslations('shows.episode');
  const { publishedAt, season, number, type, explicit } = episode;
  const place = { season: String(season), number: String(number) };

  return (
    <Facts>
      {publishedAt && <DateText value={publishedAt} />}
      {withShow && <bdi>{episode.showTitle}</bdi>}
      {!withShow && number !== null && t(season === null ? 'number' : 'seasonAndNumber', place)}
      {type !== 'full' && t(type)}
      {explicit && t('explicit')}
      {children}
    </Facts>
  );
}
