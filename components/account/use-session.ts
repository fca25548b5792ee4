import { useQuery } from '@tanstack/react-query';
import type { Session } from '@/lib/api/types';
import { sessionQuery } from '@/lib/queries/session';

/** Every page comes with it, so it is undefined only while the server cannot tell. */
export function useSession(): Session | undefined {
  return useQuery(sessionQuery()).data;
}
