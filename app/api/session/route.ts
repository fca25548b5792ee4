import { sessionOf } from '@/lib/server/auth/caller';
import { route } from '@/lib/server/http';

export const GET = route({ access: 'public' }, ({ caller }) => sessionOf(caller));
