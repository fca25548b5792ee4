'use client';

import type { UseInfiniteQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Loadable } from '@/components/ui/loadable';
import { PagedList } from '@/components/ui/paged-list';
import { SkeletonRows } from '@/components/ui/skeleton';
import type { Episode } from '@/lib/api/types';
import { itemsOf, type Pages } from '@/lib/queries';
import { EpisodeRow } from './episode-row';

interface EpisodeListProps {
  label: string;
  query: UseInfiniteQueryResult<Pages<Episode>>;
  empty: ReactNode;
  withShow?: boolean;
  /** The address of this screen starting at a cursor, for a browser without JavaScript. */
  hrefAt?: (cursor: string) => string;
}

export function EpisodeList({ label, query, empty, withShow, hrefAt }: EpisodeListProps): ReactNode {
  return (
    <Loadable query={query} skeleton={<SkeletonRows artwork={withShow ?? false} />}>
      {(data) => {
        const episodes = itemsOf(data);
        const cursor = data.pages.at(-1)?.nextCursor;
        if (episodes.length === 0 && !cursor) return empty;
        return (
          <PagedList
            label={label}
            items={episodes}
            paging={query}
            moreHref={cursor ? hrefAt?.(cursor) : undefined}
            itemHeight={130}
          >
            {(episode) => <EpisodeRow episode={episode} withShow={withShow} />}
          </PagedList>
        );
      }}
    </Loadable>
  );
}
