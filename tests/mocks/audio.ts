import { readFileSync } from 'node:fs';
import type { Chapter } from './catalogue';

// A quiet chord at a constant 16 kbit/s with no bit reservoir (`lame -b 16 --cbr --nores -t`), so its
// frames can be repeated to any length and a byte offset is an exact time.
const tone = readFileSync(new URL('tone.mp3', import.meta.url));
const frameBytes = 72;
const frameSeconds = 0.036;

export function mp3Length(seconds: number): number {
  return Math.ceil(seconds / frameSeconds) * frameBytes;
}

/** A playable MP3, with the chapters in its ID3 tag if there are any. */
export function mp3(seconds: number, chapters: Chapter[] = []): Buffer {
  const frames = Buffer.alloc(mp3Length(seconds), tone);
  return chapters.length ? Buffer.concat([id3Tag(chapters, seconds), frames]) : frames;
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function frame(name: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([Buffer.from(name), uint32(body.length), Buffer.alloc(2), body]);
}

function id3Tag(chapters: Chapter[], seconds: number): Buffer {
  const ids = chapters.map((_, index) => Buffer.from(`chapter${index}\0`));
  const noByteOffsets = Buffer.alloc(8, 0xff);
  const topLevelAndOrdered = 3;
  const body = Buffer.concat([
    frame('CTOC', Buffer.from('toc\0'), Buffer.of(topLevelAndOrdered, ids.length), ...ids),
    ...chapters.map(({ start, title }, index) =>
      frame(
        'CHAP',
        ids[index]!,
        uint32(start * 1000),
        uint32((chapters[index + 1]?.start ?? seconds) * 1000),
        noByteOffsets,
        frame('TIT2', Buffer.of(0), Buffer.from(title, 'latin1')),
      ),
    ),
  ]);
  const size = [21, 14, 7, 0].map((shift) => (body.length >> shift) & 0x7f);
  return Buffer.concat([Buffer.from('ID3'), Buffer.of(3, 0, 0, ...size), body]);
}
