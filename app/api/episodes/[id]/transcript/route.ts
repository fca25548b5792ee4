import { route } from '@/lib/server/http';
import { transcriptOf } from '@/lib/server/media/transcript';

export const GET = route({ rate: 'fetch' }, async ({ params, caller }) => ({
  items: await transcriptOf(params.id, caller),
}));
