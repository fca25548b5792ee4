import type { ServerStatus, Session } from '@/lib/api/types';
import { keys } from './keys';
import { query, type Query } from './options';

export function sessionQuery(): Query<Session> {
  return query(keys.session(), '/api/session');
}

export function serverStatusQuery(): Query<ServerStatus> {
  return query(keys.serverStatus(), '/api/admin/status');
}
