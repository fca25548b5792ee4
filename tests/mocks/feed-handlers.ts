import { createHash } from 'node:crypto';
import { delay, http, HttpResponse, type HttpHandler } from 'msw';
import { artworkOf } from './artwork';
import type { MockShow } from './catalogue';
import { feedXml, siteHtml } from './feed-xml';

const notFound = (): Response => new HttpResponse('Not Found', { status: 404 });

export function feedHandlers(origin: string, shows: Map<string, MockShow>): HttpHandler[] {
  function feed(slug: string, request: Request, alter = (xml: string) => xml): Response {
    const show = shows.get(slug);
    if (!show) return notFound();
    const xml = alter(feedXml(origin, show));
    const etag = `"${createHash('sha1').update(xml).digest('hex')}"`;
    if (request.headers.get('if-none-match') === etag)
      return new HttpResponse(null, { status: 304, headers: { etag } });
    return new HttpResponse(xml, { headers: { etag, 'content-type': 'application/rss+xml; charset=utf-8' } });
  }

  type Slug = { slug: string };
  return [
    http.get<Slug>(`${origin}/feeds/:slug.xml`, ({ params, request }) => feed(params.slug, request)),
    http.get<Slug>(`${origin}/slow/:slug.xml`, async ({ params, request }) => {
      await delay(Number(new URL(request.url).searchParams.get('ms') ?? 2000));
      return feed(params.slug, request);
    }),
    http.get<Slug>(`${origin}/cut-off/:slug.xml`, ({ params, request }) =>
      feed(params.slug, request, (xml) => xml.slice(0, xml.length / 2)),
    ),
    http.get<Slug>(`${origin}/moved/:slug.xml`, ({ params }) =>
      HttpResponse.redirect(`${origin}/feeds/${params.slug}.xml`, 301),
    ),
    http.get<Slug>(`${origin}/members/:slug.xml`, ({ params, request }) =>
      request.headers.get('authorization') === `Basic ${btoa('member:secret')}`
        ? feed(params.slug, request)
        : new HttpResponse(null, { status: 401, headers: { 'www-authenticate': 'Basic' } }),
    ),
    http.get<Slug>(`${origin}/sites/:slug`, ({ params }) => {
      const show = shows.get(params.slug);
      return show ? HttpResponse.html(siteHtml(show)) : notFound();
    }),
    http.get<Slug>(`${origin}/artwork/:slug.jpg`, async ({ params }) =>
      shows.has(params.slug)
        ? new HttpResponse(await artworkOf(params.slug), { headers: { 'content-type': 'image/jpeg' } })
        : notFound(),
    ),
    http.get(`${origin}/not-a-feed`, () => HttpResponse.html('<!doctype html><h1>Just a page</h1>')),
    http.get(
      `${origin}/status/:status`,
      ({ params }) => new HttpResponse(null, { status: Number(params.status) }),
    ),
    http.get(`${origin}/hang-up`, () => HttpResponse.error()),
  ];
}
