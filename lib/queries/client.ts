import { QueryClient, isServer } from '@tanstack/react-query';
import { isApiError } from '@/lib/api/errors';

const day = 24 * 60 * 60 * 1000;

export function createQueryClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      queries: {
        // Long enough that a cold page does not ask again for what it came with.
        staleTime: 30_000,
        // On the server a finite time would start a timer that keeps the request's data alive.
        gcTime: isServer ? Infinity : day,
        // Offline, a query fails with `offline`. By default it would pause and look as if it were loading.
        networkMode: 'always',
        // Coming back is when changes made on another device show.
        refetchOnWindowFocus: 'always',
        refetchOnReconnect: 'always',
        retry: false,
        refetchInterval: ({ state }) => (isOutage(state.error) ? 5_000 : false),
      },
      mutations: { networkMode: 'always' },
    },
  });
}

/** A screen that failed for this reason recovers by itself. */
export function isOutage(error: unknown): boolean {
  return isApiError(error) && error.code === 'database_unavailable';
}

let browserClient: QueryClient | undefined;

/** The browser's one client. On the server each call makes a new one, so that no listener sees another's data. */
export function getQueryClient(): QueryClient {
  return isServer ? createQueryClient() : (browserClient ??= createQueryClient());
}
