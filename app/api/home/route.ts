import { route } from '@/lib/server/http';
import { getHome } from '@/lib/server/library/home';

export const GET = route({}, ({ caller }) => getHome(caller));
