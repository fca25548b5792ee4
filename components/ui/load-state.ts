import { ApiError } from '@/lib/api/errors';

export interface LoadSource<Data> {
  data: Data | undefined;
  error: unknown;
  fetchStatus: 'fetching' | 'paused' | 'idle';
}

export type LoadState<Data> =
  | { name: 'idle' }
  | { name: 'loading' }
  | { name: 'failed'; error: unknown }
  | { name: 'loaded'; data: Data; error: unknown };

export function loadStateOf<Data>({ data, error, fetchStatus }: LoadSource<Data>): LoadState<Data> {
  if (data !== undefined) return { name: 'loaded', data, error: error ?? null };
  if (fetchStatus === 'fetching') return { name: 'loading' };
  // A paused query waits for the network, and would show a skeleton for ever.
  if (fetchStatus === 'paused')
    return { name: 'failed', error: error ?? new ApiError('offline', 'There is no connection.') };
  return error ? { name: 'failed', error } : { name: 'idle' };
}
