import { expect, test } from 'vitest';
import { parseRange } from '@/lib/offline/byte-range';
import { sharedAddress } from '@/lib/offline/share-target';
import { needsRelay } from '@/lib/player/source';

test('only http audio on an https page needs the relay', () => {
  expect(needsRelay('http://host.test/a.mp3', 'https:')).toBe(true);
  expect(needsRelay('https://host.test/a.mp3', 'https:')).toBe(false);
  expect(needsRelay('http://host.test/a.mp3', 'http:')).toBe(false);
});

test.each([
  ['bytes=0-', { start: 0, end: 99 }],
  ['bytes=10-500', { start: 10, end: 99 }],
  ['bytes=-10', { start: 90, end: 99 }],
  ['bytes=100-', 'unsatisfiable'],
  ['bytes=5-2', null],
  ['bytes=0-1,5-6', null],
])('the range %s of 100 bytes', (header, range) => {
  expect(parseRange(header, 100)).toEqual(range);
});

test('a shared address is found in whichever field holds it', () => {
  expect(sharedAddress({ url: '', text: 'Listen: https://host.test/feed?a=1&b=2.' })).toBe(
    'https://host.test/feed?a=1&b=2',
  );
  expect(sharedAddress({ text: 'host.test/feed' })).toBe('host.test/feed');
  expect(sharedAddress({ title: 'Hello' })).toBeUndefined();
});
