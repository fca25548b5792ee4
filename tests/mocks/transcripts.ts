import type { MockEpisode, TranscriptFormat } from './catalogue';

export const transcriptTypes: Record<TranscriptFormat, string> = {
  vtt: 'text/vtt',
  srt: 'application/x-subrip',
  json: 'application/json',
  html: 'text/html',
};

/** Spread evenly over an episode: one every 10 s in a two-minute one. Alex and Robin take turns. */
export const transcriptLines = [
  'Hello, and welcome back to the show.',
  'It is good to be here. We have a lot to get through.',
  'This one began with a letter from a listener.',
  'She had found a notebook in the attic of a lighthouse.',
  'Every page held a date, a number and a small drawing.',
  'Nobody in the village could say what the numbers meant.',
  'So we took the early ferry and went to look.',
  'The answer was in the harbour office all along.',
  'Now to your questions, and there were plenty.',
  'Most of you wanted to know what became of the notebook.',
  'It is in the museum, next to the lighthouse lamp.',
  'That is all for today. Thank you for listening.',
];

export function clock(seconds: number): string {
  return new Date(seconds * 1000).toISOString().slice(11, 23);
}

/** As people write a time: 0:30, 12:34, 1:02:03. */
export function shortClock(seconds: number): string {
  return clock(seconds)
    .slice(0, 8)
    .replace(/^(00:)?0?/, '');
}

export function transcriptOf({ seconds }: MockEpisode, format: TranscriptFormat): string {
  const step = seconds / transcriptLines.length;
  const segments = transcriptLines.map((body, index) => ({
    speaker: index % 2 ? 'Robin' : 'Alex',
    startTime: index * step,
    endTime: (index + 1) * step,
    body,
  }));
  const spans = segments.map(({ startTime, endTime }) => `${clock(startTime)} --> ${clock(endTime)}`);
  switch (format) {
    case 'vtt':
      return `WEBVTT\n\n${segments.map(({ speaker, body }, i) => `${spans[i]}\n<v ${speaker}>${body}\n`).join('\n')}`;
    case 'srt':
      return segments
        .map(({ speaker, body }, i) => `${i + 1}\n${spans[i]!.replaceAll('.', ',')}\n${speaker}: ${body}\n`)
        .join('\n');
    case 'json':
      return JSON.stringify({ version: '1.0.0', segments });
    case 'html':
      return segments
        .map(
          ({ speaker, startTime, body }) =>
            `<cite>${speaker}:</cite>\n<time>${shortClock(startTime)}</time>\n<p>${body}</p>`,
        )
        .join('\n');
  }
}
