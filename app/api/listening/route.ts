import { route } from '@/lib/server/http';
import { listeningOf } from '@/lib/server/listening/listening';

export const GET = route({}, async ({ caller }) => ({
  ...(await listeningOf(caller)),
  serverTime: new Date().toISOString(),
}));
