import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { setSettings } from '../support/database';

const listedHosts = new Set();

/**
 * A publisher's site on loopback, for as long as the test runs. `pages` maps a path to its text, or to a
 * Node request handler for what a mock can't do: raw bytes, broken connections, no answer at all.
 */
export async function startSite(pages = {}, { listed = true } = {}) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push({ method: request.method, path: request.url, headers: request.headers });
    const page = pages[request.url] ?? pages[request.url.split('?')[0]] ?? status(404);
    if (typeof page === 'function') page(request, response);
    else response.end(page);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const host = `127.0.0.1:${server.address().port}`;
  if (listed) listedHosts.add(host);
  setSettings({ TABCAST_PRIVATE_HOSTS: [...listedHosts].join(',') });
  onTestFinished(() => {
    listedHosts.delete(host);
    server.closeAllConnections();
    server.close();
  });
  return { host, pages, requests, url: (path) => `http://${host}${path}` };
}

export const status =
  (code, headers = {}, body = undefined) =>
  (_, response) =>
    response.writeHead(code, headers).end(body);

export const redirect = (code, location) => status(code, { location });

/** A page that answers only once it is released. `reached` resolves when it is asked for. */
export function held(body) {
  let arrive, release;
  const reached = new Promise((resolve) => (arrive = resolve));
  const released = new Promise((resolve) => (release = resolve));
  const page = (_, response) => {
    arrive();
    released.then(() => response.end(body));
  };
  return Object.assign(page, { reached, release });
}
