import 'server-only';
import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { log } from './log';

/** Logs each request as it ends, with only two segments of its path: the rest can hold a reset token. */
export function logRequests(): void {
  subscribe('http.server.request.start', (message) => {
    const { request, response } = message as { request: IncomingMessage; response: ServerResponse };
    const path = /^(\/[^/?]*){0,2}/.exec(request.url ?? '')?.[0];
    const started = performance.now();
    response.once('close', () =>
      log.debug('Request', {
        method: request.method,
        path,
        status: response.statusCode,
        ms: Math.round(performance.now() - started),
        address: request.headers['x-forwarded-for'],
      }),
    );
  });
}
