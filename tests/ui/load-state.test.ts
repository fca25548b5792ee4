import { expect, it } from 'vitest';
import { loadStateOf } from '@/components/ui/load-state';

const error = new Error('no');
const stateOf = (source) => loadStateOf({ data: undefined, error: null, fetchStatus: 'idle', ...source });

it('is idle until something is asked for', () => {
  expect(stateOf({})).toEqual({ name: 'idle' });
});

it('is loading again during a retry', () => {
  expect(stateOf({ error })).toEqual({ name: 'failed', error });
  expect(stateOf({ error, fetchStatus: 'fetching' })).toEqual({ name: 'loading' });
});

it('keeps stale data under an error', () => {
  expect(stateOf({ data: [1], error })).toEqual({ name: 'loaded', data: [1], error });
});

it('fails rather than waits when there is no network', () => {
  expect(stateOf({ fetchStatus: 'paused' })).toMatchObject({ name: 'failed', error: { code: 'offline' } });
});
