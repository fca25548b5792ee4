import { getServerStatus } from '@/lib/server/admin/status';
import { route } from '@/lib/server/http';

export const GET = route({ access: 'admin' }, getServerStatus);
