import { delay, http, HttpResponse, type HttpHandler } from 'msw';
import type { MockShow } from './catalogue';
import { genreIds } from './shows';

/**
 * An iTunes-compatible directory. Searching for "outage" answers 503, "throttled" 403 and "garbled" HTML;
 * a term that starts with "slow " takes 2 s; "exclusive" finds a show with no feed. Antarctica has no chart.
 */
export function directoryHandlers(origin: string, shows: Map<string, MockShow>): HttpHandler[] {
  const listed = (genreId?: string | null): MockShow[] =>
    [...shows.values()].filter(
      (show) => show.directoryId && (!genreId || genreIds[show.genre] === Number(genreId)),
    );

  const resultOf = (show: MockShow) => ({
    wrapperType: 'track',
    kind: 'podcast',
    collectionId: show.directoryId,
    trackId: show.directoryId,
    collectionName: show.title,
    trackName: show.title,
    artistName: show.author,
    feedUrl: `${origin}/feeds/${show.slug}.xml`,
    artworkUrl100: `${origin}/artwork/${show.slug}.jpg`,
    artworkUrl600: `${origin}/artwork/${show.slug}.jpg`,
    releaseDate: show.episodes[0]?.publishedAt.toISOString(),
    trackCount: show.episodes.length,
    primaryGenreName: show.genre,
    genres: [show.genre, 'Podcasts'],
    genreIds: [String(genreIds[show.genre]), '26'],
  });

  const exclusive = {
    kind: 'podcast',
    collectionId: 9_100_000,
    collectionName: 'Exclusive Hour',
    artistName: 'Walled Garden',
  };

  // Apple labels its JSON as JavaScript.
  const reply = (results: object[]): Response =>
    HttpResponse.json(
      { resultCount: results.length, results },
      { headers: { 'content-type': 'text/javascript; charset=utf-8' } },
    );

  return [
    http.get(`${origin}/search`, async ({ request }) => {
      const query = new URL(request.url).searchParams;
      const term = (query.get('term') ?? '').toLowerCase();
      if (term === 'outage') return new HttpResponse('Service Unavailable', { status: 503 });
      if (term === 'throttled') return new HttpResponse(null, { status: 403 });
      if (term === 'garbled') return HttpResponse.html('<h1>Something went wrong</h1>');
      if (term === 'exclusive') return reply([exclusive]);
      if (term.startsWith('slow ')) await delay(2000);
      const words = term.replace(/^slow /, '').split(/\s+/);
      const found = listed(query.get('genreId')).filter(({ title, author, genre, description }) =>
        words.every((word) =>
          `${title} ${author} ${genre} ${description} podcast`.toLowerCase().includes(word),
        ),
      );
      return reply(found.slice(0, Number(query.get('limit') ?? 50)).map(resultOf));
    }),

    http.get(`${origin}/lookup`, ({ request }) => {
      const ids = (new URL(request.url).searchParams.get('id') ?? '').split(',').map(Number);
      const known = [...listed().map(resultOf), exclusive];
      return reply(known.filter(({ collectionId }) => ids.includes(collectionId!)));
    }),

    http.get(`${origin}/:country/rss/toppodcasts/*`, ({ request, params }) => {
      if (params.country === 'aq') return new HttpResponse(null, { status: 400 });
      const option = (name: string) => new RegExp(`/${name}=(\\d+)`).exec(request.url)?.[1];
      const entries = listed(option('genre'))
        .slice(0, Number(option('limit') ?? 10))
        .map((show) => ({
          id: {
            label: `${origin}/podcast/id${show.directoryId}`,
            attributes: { 'im:id': String(show.directoryId) },
          },
          'im:name': { label: show.title },
          'im:artist': { label: show.author },
          'im:image': [{ label: `${origin}/artwork/${show.slug}.jpg`, attributes: { height: '170' } }],
          summary: { label: show.description },
          category: { attributes: { 'im:id': String(genreIds[show.genre]), label: show.genre } },
        }));
      // This JSON is converted from XML: one entry is not in a list, and none leaves the key out.
      return HttpResponse.json({ feed: { entry: entries.length > 1 ? entries : entries[0] } });
    }),

    http.get(`${origin}/api/v2/:country/podcasts/top/:limit/podcasts.json`, ({ params }) => {
      if (params.country === 'aq') return HttpResponse.html('<h1>Error</h1>', { status: 500 });
      const results = listed()
        .slice(0, Number(params.limit))
        .map((show) => ({ id: String(show.directoryId), name: show.title, artistName: show.author }));
      return HttpResponse.json({ feed: { results } });
    }),
  ];
}
