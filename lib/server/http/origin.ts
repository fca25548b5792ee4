import { ApiError } from '@/lib/api/errors';
import { settings } from '../settings';

function firstOf(header: string | null): string | undefined {
  return header?.split(',')[0]?.trim() || undefined;
}

function hostOf(headers: Headers): string | undefined {
  return firstOf(headers.get('x-forwarded-host')) ?? firstOf(headers.get('host'));
}

export function cameOverTls(headers: Headers): boolean {
  return firstOf(headers.get('x-forwarded-proto')) === 'https' || /^https:/.test(headers.get('origin') ?? '');
}

/** The origin that listeners reach this server at. */
export function originOf(headers: Headers): string {
  return (
    settings().publicUrl ?? `${cameOverTls(headers) ? 'https' : 'http'}://${hostOf(headers) ?? 'localhost'}`
  );
}

/** The last entry, which our own server or Vercel writes. Any before it came from the client. */
export function clientAddressOf(headers: Headers): string {
  return headers.get('x-forwarded-for')?.split(',').at(-1)?.trim() || 'unknown';
}

/** Browsers say where a write comes from. A client that says nothing is no browser, and has no one's cookie. */
export function refuseCrossSite({ headers, url }: Request): void {
  const site = headers.get('sec-fetch-site');
  const origin = headers.get('origin');
  if (site === 'same-origin' || site === 'none') {
    if (!origin || origin === 'null') return;
  } else if (site) {
    throw crossSite();
  }
  if (!origin || origin === settings().publicUrl) return;
  const hosts = [hostOf(headers) ?? new URL(url).host, headers.get('host')];
  if (!URL.canParse(origin) || !hosts.includes(new URL(origin).host)) throw crossSite();
}

function crossSite(): ApiError {
  return new ApiError(
    'cross_site',
    'Writes from another site are refused. Behind a proxy, pass the Host header on or set TABCAST_URL.',
  );
}

/** `href` if it is a path on this site, else `fallback`. */
export function sameSitePath(href: unknown, fallback = '/'): string {
  const base = 'http://site.invalid';
  if (typeof href !== 'string' || !href.startsWith('/') || !URL.canParse(href, base)) return fallback;
  const url = new URL(href, base);
  return url.origin === base && !url.pathname.startsWith('//') ? url.pathname + url.search : fallback;
}
