import { randomUUID } from 'node:crypto';
import { getResponse, http, HttpResponse, type HttpHandler } from 'msw';
import { createCatalogue, showFrom, type MockEpisode, type MockShow, type ShowOutline } from './catalogue';
import { directoryHandlers } from './directory-handlers';
import { episodeHandlers } from './episode-handlers';
import { feedHandlers } from './feed-handlers';

/** Everything outside Tabcast: the directory, feeds, artwork and audio, all at one origin. */
export class MockWorld {
  readonly origin: string;
  readonly handlers: HttpHandler[];
  /** Every request since the last reset. */
  requests: Request[] = [];
  readonly #shows = createCatalogue();
  #overrides: HttpHandler[] = [];

  constructor(origin = 'https://podcasts.test') {
    this.origin = origin;
    this.handlers = [directoryHandlers, feedHandlers, episodeHandlers].flatMap((create) =>
      create(origin, this.#shows),
    );
  }

  /** Answers as `fetch` would, straight from the handlers. Redirects are not followed. */
  fetch = async (input: string | URL | Request, init?: RequestInit): Promise<Response> => {
    const request = new Request(input, init);
    this.requests.push(request);
    const response = await getResponse([...this.#overrides, ...this.handlers], request);
    if (response?.type === 'error') throw new TypeError('fetch failed');
    return response ?? new Response('Not Found', { status: 404 });
  };

  feedUrl(slug: string): string {
    return `${this.origin}/feeds/${slug}.xml`;
  }

  show(slug: string): MockShow {
    const show = this.#shows.get(slug);
    if (!show) throw new Error(`No mock show "${slug}". There are: ${[...this.#shows.keys()].join(', ')}.`);
    return show;
  }

  /** A show that no other test knows, and so one that is safe to change. */
  addShow(outline: Partial<ShowOutline> = {}): MockShow {
    const slug = `show-${randomUUID().slice(0, 8)}`;
    const show = showFrom(slug, {
      title: `Field Notes ${slug.slice(5)}`,
      author: 'The Workshop',
      genre: 'Education',
      description: 'Short reports from wherever we happen to be.',
      episodeCount: 3,
      topics: ['From the Coast', 'From the Hills', 'From the City'],
      ...outline,
    });
    this.#shows.set(slug, show);
    return show;
  }

  /** Puts a new episode at the top of a show's feed. */
  publish(slug: string, details: Partial<MockEpisode> = {}): MockEpisode {
    const { episodes } = this.show(slug);
    const number = (episodes[0]?.number ?? 0) + 1;
    const episode: MockEpisode = {
      number,
      title: `Episode ${number}`,
      seconds: 120,
      publishedAt: new Date(),
      host: 'ordinary',
      ...details,
    };
    episodes.unshift(episode);
    return episode;
  }

  /** Puts handlers before the usual ones until the next reset, or until the returned function is called. */
  use(...handlers: HttpHandler[]): () => void {
    this.#overrides.unshift(...handlers);
    return () => {
      this.#overrides = this.#overrides.filter((handler) => !handlers.includes(handler));
    };
  }

  /** Makes a path such as `/search` or `/episodes/*` fail. Returns the function that mends it. */
  fail(path: string, how: number | 'hang-up' = 503): () => void {
    return this.use(
      http.all(this.origin + path, () =>
        how === 'hang-up' ? HttpResponse.error() : new HttpResponse(null, { status: how }),
      ),
    );
  }

  /** Keeps requests for a path waiting until the returned function is called: a loading state without a clock. */
  hold(path: string): () => void {
    let release = () => {};
    const released = new Promise<void>((resolve) => (release = resolve));
    this.use(http.all(this.origin + path, () => released));
    return release;
  }

  /** Makes an audio address send some bytes and then hang, so that only what streams passes them on. */
  neverFinish(url: string, bytes: number): void {
    const body = () =>
      new ReadableStream({ start: (controller) => controller.enqueue(new Uint8Array(bytes)) });
    this.use(http.get(url, () => new Response(body(), { headers: { 'content-type': 'audio/mpeg' } })));
  }

  reset(): void {
    this.#overrides = [];
    this.requests = [];
  }
}
