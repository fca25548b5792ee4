import { route } from '@/lib/server/http';
import { importProgress } from '@/lib/server/imports';

export const GET = route({}, ({ params, caller }) => importProgress(params.id, caller));
