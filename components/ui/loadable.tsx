'use client';

import { CircleAlert, WifiOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useLayoutEffect, useRef, type ReactNode, type RefObject } from 'react';
import { Button } from './button';
import { EmptyState } from './empty-state';
import { loadStateOf, type LoadSource } from './load-state';
import { Notice } from './notice';
import { SkeletonRows } from './skeleton';
import { isOffline, useErrorMessage } from './use-error-message';

interface LoadableProps<Data> {
  /** The result of `useQuery` or `useInfiniteQuery`. */
  query: LoadSource<Data> & { refetch: () => unknown };
  /** Shown while nothing has been asked for. */
  idle?: ReactNode;
  skeleton?: ReactNode;
  failedTitle?: string;
  /** Another way on, beside Retry. */
  alternative?: ReactNode;
  className?: string;
  children: (data: Data) => ReactNode;
}

/** The one way to show data that is idle, loading, failed or loaded. Stale content stays under an error. */
export function Loadable<Data>(props: LoadableProps<Data>): ReactNode {
  const { query, idle, skeleton = <SkeletonRows />, failedTitle, alternative, className, children } = props;
  const t = useTranslations('common');
  const messageOf = useErrorMessage();
  const state = loadStateOf(query);
  const ref = useFadeOnChange(state.name);

  const retry = (size: 'small' | 'regular'): ReactNode => (
    <Button
      size={size}
      className="needs-script"
      busy={query.fetchStatus === 'fetching'}
      onClick={() => void query.refetch()}
    >
      {t('retry')}
    </Button>
  );

  return (
    <div ref={ref} className={className} aria-busy={state.name === 'loading' || undefined}>
      {state.name === 'idle' && idle}
      {state.name === 'loading' && (
        <>
          <span className="visually-hidden">{t('loading')}</span>
          {skeleton}
        </>
      )}
      {state.name === 'failed' && (
        <div role="alert">
          <EmptyState
            icon={isOffline(state.error) ? WifiOff : CircleAlert}
            title={isOffline(state.error) ? t('offline') : (failedTitle ?? t('failed'))}
            message={messageOf(state.error)}
          >
            {retry('regular')}
            {alternative}
          </EmptyState>
        </div>
      )}
      {/* Offline, what was loaded earlier is all there can be: no need to say so on every screen. */}
      {state.name === 'loaded' && state.error !== null && !isOffline(state.error) && (
        <Notice action={retry('small')}>
          {messageOf(state.error)} {t('stale')}
        </Notice>
      )}
      {state.name === 'loaded' && children(state.data)}
    </div>
  );
}

/** A CSS animation would also play on the first paint, and each time a hidden screen comes back. */
function useFadeOnChange(name: string): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  const shown = useRef(name);
  useLayoutEffect(() => {
    if (shown.current === name) return;
    shown.current = name;
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    ref.current?.animate({ opacity: [0.2, 1] }, { duration: 200, easing: 'ease-out' });
  }, [name]);
  return ref;
}
