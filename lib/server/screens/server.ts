import { keys } from '@/lib/queries/keys';
import { getServerStatus } from '../admin/status';
import type { Loader } from './types';

export const loadServer: Loader = async (_params, { queryClient, caller }) => {
  if (caller?.account?.admin) queryClient.setQueryData(keys.serverStatus(), await getServerStatus());
  return { private: true };
};
