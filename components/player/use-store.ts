import { useSyncExternalStore } from 'react';
import type { Store } from '@/lib/player/store';

/** Re-renders only when the selected value changes, so `select` must not build a new object. */
export function useStore<State, Value>(store: Store<State>, select: (state: State) => Value): Value {
  return useSyncExternalStore(
    store.subscribe,
    () => select(store.get()),
    () => select(store.initial),
  );
}
