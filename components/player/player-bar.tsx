'use client';

import dynamic from 'next/dynamic';
import { Suspense, useState, type ReactNode } from 'react';
import { useHydrated } from '@/components/ui/use-hydrated';
import { useCurrentEpisode } from './use-listening';

const MiniPlayer = dynamic(() =>
  import('./mini-player').then(
    (module) => module.MiniPlayer,
    // A connection that goes before the code arrives must not take the page with it.
    () => (): ReactNode => null,
  ),
);

/** A page with nothing to resume, such as a stranger's shared link, fetches the bar's code once it is up. */
export function PlayerBar(): ReactNode {
  const hasEpisode = useCurrentEpisode() !== null;
  const [isInHtml] = useState(hasEpisode);
  const hydrated = useHydrated();
  if (isInHtml) return <MiniPlayer />;
  return (
    hydrated && (
      <Suspense>
        <MiniPlayer />
      </Suspense>
    )
  );
}
