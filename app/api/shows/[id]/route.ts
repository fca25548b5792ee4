import { route } from '@/lib/server/http';
import { openShow } from '@/lib/server/library/open-show';

export const GET = route({}, ({ caller, params }) => openShow(params.id, caller));
