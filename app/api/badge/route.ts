import { route } from '@/lib/server/http';
import { getBadge } from '@/lib/server/library/home';

export const GET = route({}, ({ caller }) => getBadge(caller));
