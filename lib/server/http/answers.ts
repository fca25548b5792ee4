import { ApiError, isApiError } from '@/lib/api/errors';
import { isDatabaseOutage } from '../database';
import { log } from '../log';

/** Names anything thrown, and logs what was not expected. Internal details stay out of the result. */
export function toApiError(error: unknown, fields: Record<string, unknown> = {}): ApiError {
  if (isApiError(error)) return error;
  if (error instanceof Error && error.name === 'SettingsError') {
    return new ApiError('internal', error.message, { status: 503 });
  }
  if (isDatabaseOutage(error)) {
    log.error('The database does not answer', { ...fields, reason: String(error) });
    return new ApiError('database_unavailable', 'The database does not answer.', { retryAfterSeconds: 5 });
  }
  log.error('Request failed', { ...fields, error });
  return new ApiError('internal', 'Something went wrong on the server.');
}

export function errorAnswer({ code, message, status, retryAfterSeconds }: ApiError): Response {
  const headers = retryAfterSeconds ? { 'retry-after': String(retryAfterSeconds) } : undefined;
  return Response.json({ error: { code, message } }, { status, headers });
}

export function answerOf(result: unknown): Response {
  if (result instanceof Response) return result;
  return result === undefined ? new Response(null, { status: 204 }) : Response.json(result);
}

export function seeOther(location: string): Response {
  return new Response(null, { status: 303, headers: { location } });
}
