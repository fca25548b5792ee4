import { Readable } from 'node:stream';
import { delay, http, HttpResponse, type HttpHandler } from 'msw';
import { mp3 } from './audio';
import { chaptersOf, type MockEpisode, type MockShow } from './catalogue';
import { transcriptOf, transcriptTypes } from './transcripts';

/** The first and last byte that a Range header asks for. */
function rangeOf(header: string | null, size: number): [number, number] | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (from) return [Number(from), Math.min(to ? Number(to) : size, size - 1)];
  return to ? [Math.max(0, size - Number(to)), size - 1] : undefined;
}

const streamOf = (chunks: AsyncIterable<Buffer>) => Readable.toWeb(Readable.from(chunks)) as ReadableStream;

/** 80 kB a second, so two minutes of audio take three seconds. */
async function* trickle(bytes: Buffer): AsyncGenerator<Buffer> {
  for (let offset = 0; offset < bytes.length; offset += 8000) {
    yield bytes.subarray(offset, offset + 8000);
    await delay(100);
  }
}

async function* breakOff(bytes: Buffer): AsyncGenerator<Buffer> {
  yield bytes;
  await delay(100);
  throw new Error('The host dropped the connection.');
}

function audio(episode: MockEpisode, request: Request): Response {
  const { host } = episode;
  const headers = new Headers({ 'content-type': 'audio/mpeg' });
  if (host !== 'no-cors') {
    headers.set('access-control-allow-origin', '*');
    headers.set('access-control-expose-headers', '*');
  }
  if (host === 'dead') return new HttpResponse(null, { status: 404, headers });
  if (host === 'unsupported') return new HttpResponse('This is not sound. '.repeat(500), { headers });
  if (host === 'redirect' && !request.url.endsWith('?counted')) {
    headers.set('location', `${request.url}?counted`);
    return new HttpResponse(null, { status: 302, headers });
  }

  const file = mp3(episode.seconds, episode.chapters === 'id3' ? chaptersOf(episode) : []);
  const range = host === 'no-range' ? undefined : rangeOf(request.headers.get('range'), file.length);
  const [first, last] = range ?? [0, file.length - 1];
  if (first > last) {
    headers.set('content-range', `bytes */${file.length}`);
    return new HttpResponse(null, { status: 416, headers });
  }
  if (host !== 'no-range') headers.set('accept-ranges', 'bytes');
  if (range) headers.set('content-range', `bytes ${first}-${last}/${file.length}`);
  headers.set('content-length', String(last - first + 1));

  const bytes = file.subarray(first, last + 1);
  const init = { status: range ? 206 : 200, headers };
  const half = Math.floor(file.length / 2);
  if (host === 'slow') return new HttpResponse(streamOf(trickle(bytes)), init);
  if (host === 'dropped' && last >= half) {
    return new HttpResponse(streamOf(breakOff(file.subarray(first, half))), init);
  }
  return new HttpResponse(bytes, init);
}

export function episodeHandlers(origin: string, shows: Map<string, MockShow>): HttpHandler[] {
  return [
    http.all<{ slug: string; number: string; file: string }>(
      `${origin}/episodes/:slug/:number/:file`,
      ({ params, request }) => {
        const episode = shows
          .get(params.slug)
          ?.episodes.find(({ number }) => number === Number(params.number));
        if (episode && params.file === 'audio.mp3') return audio(episode, request);
        if (episode && params.file === 'chapters.json') {
          const chapters = chaptersOf(episode).map(({ start, title }) => ({ startTime: start, title }));
          return HttpResponse.json({ version: '1.2.0', chapters });
        }
        if (episode?.transcript && params.file === `transcript.${episode.transcript}`) {
          return new HttpResponse(transcriptOf(episode, episode.transcript), {
            headers: { 'content-type': `${transcriptTypes[episode.transcript]}; charset=utf-8` },
          });
        }
        return new HttpResponse('Not Found', { status: 404 });
      },
    ),
  ];
}
