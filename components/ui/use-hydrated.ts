import { useSyncExternalStore } from 'react';

const never = () => () => {};

/** False on the server and while hydrating, so that what only a browser knows can wait for the next render. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
