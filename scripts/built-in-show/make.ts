// Writes public/built-in from episodes.ts and artwork.svg. Needs espeak-ng, sox and lame.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { root } from '../launcher/project.js';
import { episodes, type Episode } from './episodes';

const folder = join(root, 'public/built-in');
const rate = 22_050;
const bytesPerSecond = rate * 2;
const raw = ['-t', 'raw', '-r', String(rate), '-b', '16', '-e', 'signed', '-c', '1'];

const pipe = (command: string, args: string[], input?: Buffer): Buffer =>
  execFileSync(command, args, { input, maxBuffer: Infinity });
const silence = (seconds: number): Buffer => Buffer.alloc(Math.round(rate * seconds) * 2);
const speak = (text: string): Buffer =>
  pipe(
    'sox',
    ['-R', '-V1', '-t', 'wav', '-', ...raw, '-', 'gain', '-3'],
    pipe('espeak-ng', ['-v', 'en-gb', '-s', '160', '--stdout', text]),
  );
const chime = pipe('sox', [
  '-R',
  '-n',
  ...raw,
  '-',
  'synth',
  '1',
  'pluck',
  'E4',
  'pluck',
  'B4',
  'remix',
  '-',
  'fade',
  '0',
  '1',
  '.6',
  'gain',
  '-9',
]);
const clock = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(11, 23);

/** Each line is spoken by itself, so the chapters' and the transcript's times are measured, not guessed. */
function record({ chapters }: Episode): {
  sound: Buffer;
  marks: { startTime: number; title: string }[];
  cues: string[];
} {
  let sound = Buffer.alloc(0);
  const now = (): number => sound.length / bytesPerSecond;
  const append = (part: Buffer): void => void (sound = Buffer.concat([sound, part]));
  const marks = [];
  const cues = [];
  for (const { title, lines } of chapters) {
    marks.push({ startTime: now(), title });
    append(chime);
    for (const line of lines) {
      const start = now();
      append(speak(line));
      append(silence(0.25));
      cues.push(`${clock(start)} --> ${clock(now())}\n${line}`);
    }
    // Chapters start on a whole second, which is all that a time in the notes can say.
    append(silence(Math.ceil(now()) - now()));
  }
  return { sound, marks, cues };
}

function writeEpisode(episode: Episode, index: number): string {
  const { slug, title, summary, published } = episode;
  const { sound, marks, cues } = record(episode);
  const mp3 = pipe(
    'lame',
    ['--quiet', '-r', '-s', String(rate / 1000), '-m', 'm', '-b', '32', '--cbr', '-t', '-', '-'],
    sound,
  );
  writeFileSync(join(folder, `${slug}.mp3`), mp3);
  writeFileSync(join(folder, `${slug}.vtt`), `WEBVTT\n\n${cues.join('\n\n')}\n`);
  writeFileSync(
    join(folder, `${slug}.json`),
    `${JSON.stringify({ version: '1.2.0', chapters: marks }, null, 2)}\n`,
  );
  const times = marks.map((mark) => `<li>${clock(mark.startTime).slice(4, 8)} ${mark.title}</li>`).join('');
  return `    <item>
      <title>${title}</title>
      <guid isPermaLink="false">tabcast-${slug}</guid>
      <pubDate>${new Date(published).toUTCString()}</pubDate>
      <description><![CDATA[<p>${summary}</p><ul>${times}</ul><p>The voice is synthesised with eSpeak NG.</p>]]></description>
      <enclosure url="${slug}.mp3" length="${mp3.length}" type="audio/mpeg"/>
      <itunes:duration>${sound.length / bytesPerSecond}</itunes:duration>
      <itunes:episode>${index + 1}</itunes:episode>
      <podcast:chapters url="${slug}.json" type="application/json+chapters"/>
      <podcast:transcript url="${slug}.vtt" type="text/vtt" language="en"/>
    </item>`;
}

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
await sharp(join(root, 'scripts/built-in-show/artwork.svg'))
  .jpeg({ quality: 88, mozjpeg: true })
  .toFile(join(folder, 'artwork.jpg'));
writeFileSync(
  join(folder, 'feed.xml'),
  `<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:itunes="http://www.itunes.com/dtds/podcast-1.0.dtd" xmlns:podcast="https://podcastindex.org/namespace/1.0">
  <channel>
    <title>Welcome to Tabcast</title>
    <description>A tour of the app in three short episodes. It comes with Tabcast, so it plays without the internet. The voice is synthesised.</description>
    <language>en</language>
    <itunes:author>Tabcast</itunes:author>
    <itunes:image href="artwork.jpg"/>
    <itunes:category text="Technology"/>
    <itunes:type>serial</itunes:type>
${episodes.map(writeEpisode).join('\n')}
  </channel>
</rss>
`,
);
