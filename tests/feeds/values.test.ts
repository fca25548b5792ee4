import { expect, test } from 'vitest';
import { parseDate } from '@/lib/feeds/date';
import { parseDuration } from '@/lib/feeds/duration';

test.each([
  ['3723', 3723],
  ['62:03', 3723],
  ['1:02:03', 3723],
  ['01:02:03.4', 3723],
  ['00:01:02.5', 62],
  ['3723.25', 3723],
  ['1h 2m 3s', 3723],
  ['PT1H2M3S', 3723],
  ['45 min', 2700],
])('the duration %s is %i seconds', (text, seconds) => {
  expect(parseDuration(text)).toBe(seconds);
});

test.each(['', '0:00', '-5', 'soon', '1:2:3:4', '1 2', '99999999999', 'https://a.example/1.mp3'])(
  'the duration "%s" is unknown',
  (text) => expect(parseDuration(text)).toBeNull(),
);

test.each([
  'Tue, 04 Jun 2024 14:30:00 GMT',
  'Tue, 04 Jun 2024 14:30:00 -0000',
  'Tue, 04 Jun 2024 10:30:00 EDT',
  'Tue, 04 Jun 2024 16:30:00 CEST',
  'Wed, 05 Jun 2024 00:30:00 AEST',
  'Tue, 04 Jun 2024 20:00:00 +05:30',
  'Tue, 04 Jun 2024 16:30:00 GMT+2',
  'Tue, 04 Jun 2024 07:30:00 -0700 (PDT)',
  '4 Jun 2024 14:30 Z',
  'Tuesday,  4 June 24 14:30:00 UT',
  'Fri, 04 Jun 2024 14:30:00',
  'Di, 04 Juni 2024 16:30:00 MESZ',
  'June 4, 2024 2:30 PM',
  'Tue Jun 04 2024 16:30:00 GMT+0200 (Central European Summer Time)',
  'Tue Jun 4 14:30:00 UTC 2024',
  '2024-06-04T14:30:00Z',
  '2024-06-04T16:30:00.000+02:00',
  '2024-06-04 14:30:00',
  '20240604T143000Z',
  '04.06.2024 14:30',
])('reads the date %s', (text) => {
  expect(parseDate(text)).toBe(Date.UTC(2024, 5, 4, 14, 30));
});

test('a day with no time starts at midnight UTC', () => {
  expect(parseDate('2024-06-04')).toBe(Date.UTC(2024, 5, 4));
  expect(parseDate('March 4, 2024')).toBe(Date.UTC(2024, 2, 4));
});

test.each([
  '',
  'Episode 5',
  'yesterday',
  '04/06/2024',
  'Sat, 31 Feb 2024 10:00:00 GMT',
  'Tue, 04 Jun 2024 114:30:00 GMT',
  '0000-00-00 00:00:00',
  'Thu, 01 Jan 1970 00:00:00 +0000',
])('the date "%s" is unknown', (text) => {
  expect(parseDate(text)).toBeNull();
});
