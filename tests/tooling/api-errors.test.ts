import { expect, test } from 'vitest';
import { withApiErrors } from '../../scripts/launcher/api-errors.js';
import { startSite } from '../feeds/site';

const likeNext = withApiErrors((request, response) => {
  response.writeHead(request.method === 'GET' ? 200 : 405);
  response.end(request.method === 'GET' ? 'the route' : undefined);
});
const error = expect.stringMatching(/^\{"error":\{"code":"invalid_request","message":".+"\}\}$/);

test.each([
  ['DELETE', '/api/shows', 405, error],
  ['GET', '/api/shows/%zz', 400, error],
  ['GET', '/api/shows?q=100%', 200, 'the route'],
  ['GET', '/show/%zz', 200, 'the route'],
  ['DELETE', '/library', 405, ''],
])('%s %s is answered with %i', async (method, path, status, body) => {
  const site = await startSite({ [path]: likeNext });
  const response = await fetch(site.url(path), { method });
  expect([response.status, await response.text()]).toEqual([status, body]);
  expect(response.headers.get('content-type')).toBe(body === error ? 'application/json' : null);
});
