import { describe, expect, test } from 'vitest';
import { linkTimes } from '@/lib/player/note-times';
import { id3Length, readId3Chapters, readJsonChapters } from '@/lib/player/readers/chapters';
import { readTranscript } from '@/lib/player/readers/transcript';
import { formatClock, indexAt, parseClock } from '@/lib/player/time';
import { matchingLines, searchPattern } from '@/lib/player/transcript-search';
import { mp3 } from '../mocks/audio';

describe('transcripts', () => {
  const segments = [
    ...'Tea & cake is the whole plan.'
      .split(' ')
      .map((body, i) => ({ speaker: 'Ada', startTime: 1 + i, endTime: 2 + i, body })),
    { startTime: 'soon', body: 'unreadable' },
    { speaker: 'Bo', startTime: '65', body: 'Agreed.' },
  ];

  test.each([
    [
      'WebVTT',
      '\uFEFFWEBVTT\n\nNOTE a remark\n\nfirst\n00:01.000 --> 00:03.000 align:start\n<v Ada>Tea &amp; <i>cake</i>\n\n00:03.000 --> 00:05.000\n<v Ada>is the <00:04.000>whole\nplan.\n\n00:01:05.000 --> 00:01:06.000\n<v.loud Bo>Agreed.',
    ],
    [
      'SRT',
      '1\r\n00:00:01,000 --> 00:00:03,000\r\nAda: Tea & cake\r\nis the\r\n\r\n2\r\n00:00:03,000 --> 00:00:05,000\r\nwhole plan.\r\n\r\n3\r\n00:01:05,000 --> 00:01:06,000\r\nBo: Agreed.\r\n',
    ],
    ['JSON timed by the word', JSON.stringify({ segments })],
    [
      'HTML',
      '<title>T</title><script>no()</script><cite>Ada:</cite><time>0:01</time><p>Tea &amp; <b>cake</b> is the whole plan.</p><cite>Bo:</cite> <time>1:05</time><p>Agreed.</p>',
    ],
  ])('%s gives whole sentences with their speakers', async (_format, file) => {
    expect(await readTranscript(file)).toEqual([
      { startSeconds: 1, speaker: 'Ada', text: 'Tea & cake is the whole plan.' },
      { startSeconds: 65, speaker: 'Bo', text: 'Agreed.' },
    ]);
  });

  test('a sentence that begins in mid-caption gets a line and a time of its own', async () => {
    const file = 'WEBVTT\n\n00:00.000 --> 00:04.000\nIt rains. We are\n\n00:04.000 --> 00:05.000\nwet.';
    expect(await readTranscript(file)).toMatchObject([
      { startSeconds: 0, text: 'It rains.' },
      { startSeconds: 2, text: 'We are wet.' },
    ]);
  });

  test('text without times can still be read', async () => {
    expect(await readTranscript('One.\n\nTwo.')).toMatchObject([
      { startSeconds: null, text: 'One.' },
      { startSeconds: null, text: 'Two.' },
    ]);
  });

  test.each(['', '{"segments":', '{"other":1}', 'WEBVTT', 'PK\0\0'])('%j has no lines', async (file) => {
    expect(await readTranscript(file)).toEqual([]);
  });

  test('a search is literal, and ignores case and the kind of apostrophe', () => {
    const lines = ['It’s C++ (really).', 'It is C.'].map((text) => ({ text }));
    expect(matchingLines(lines, searchPattern(" it's  c++ ("))).toEqual([0]);
    expect(searchPattern('  ')).toBeNull();
  });
});

describe('chapters', () => {
  test('JSON chapters are sorted, without hidden or unreadable ones, and link only to the web', () => {
    const chapters = [
      { startTime: 60.5, title: ' Two ', url: 'javascript:void 0' },
      { startTime: '0', title: 'One', url: 'https://example.com/' },
      { startTime: 30, toc: false },
      { title: 'No time' },
      { startTime: -1, title: 'Before the start' },
    ];
    expect(readJsonChapters(JSON.stringify({ chapters }))).toEqual([
      { startSeconds: 0, title: 'One', url: 'https://example.com/' },
      { startSeconds: 60.5, title: 'Two', url: null },
    ]);
    expect(readJsonChapters('<html>')).toBeNull();
  });

  test('an MP3’s tag is enough to read its chapters', async () => {
    const file = mp3(60, [
      { start: 0, title: 'One' },
      { start: 42, title: 'Two' },
    ]);
    expect(await readId3Chapters(file.subarray(0, id3Length(file)))).toMatchObject([
      { startSeconds: 0, title: 'One' },
      { startSeconds: 42, title: 'Two' },
    ]);
    expect(id3Length(mp3(1))).toBe(0);
    expect(await readId3Chapters(file.subarray(0, 25))).toEqual([]);
  });
});

describe('times', () => {
  const linked = (html) =>
    [...linkTimes(html, 4000, (s) => `/e?t=${s}`).matchAll(/data-seconds="(\d+)"/g)].map(([, s]) =>
      Number(s),
    );

  test('in notes become links', () => {
    expect(linked('<p>0:00 Hello (12:34) [1:02:03] 65:00. 5:00: Topic</p>')).toEqual([
      0, 754, 3723, 3900, 300,
    ]);
  });

  test('of day, in links, in attributes or past the end do not', () => {
    expect(
      linked('7:30 pm, 8:00 Uhr, 16:9, 1:75, 2:00:00, <a href="/x" title="1:00">at 2:00</a> host:12:34'),
    ).toEqual([]);
  });

  test('are written and read as a clock', () => {
    expect([0, 754.9, 3723].map(formatClock)).toEqual(['0:00', '12:34', '1:02:03']);
    expect(['12:34', '1:02:03', '0:07.5', '1:60:00', 'x'].map(parseClock)).toEqual([
      754,
      3723,
      7.5,
      null,
      null,
    ]);
  });

  test('find the item that has begun', () => {
    const items = [5, 10, 20].map((startSeconds) => ({ startSeconds }));
    expect([0, 5, 9.99, 19, 99].map((position) => indexAt(items, position))).toEqual([-1, 0, 1, 1, 2]);
  });
});
