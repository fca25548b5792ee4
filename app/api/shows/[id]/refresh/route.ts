import { refreshOnDemand } from '@/lib/server/catalogue';
import { route } from '@/lib/server/http';
import { requireShow } from '@/lib/server/library/visibility';

export const POST = route({ rate: 'fetch' }, async ({ params, caller }) => {
  await requireShow(params.id, caller);
  return refreshOnDemand(params.id);
});
