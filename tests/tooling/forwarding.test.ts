import { expect, test } from 'vitest';
import { settleForwarding, trustedProxies } from '@/scripts/launcher/forwarding.js';

function settled(peer: string, headers: Record<string, string>, setting = '') {
  settleForwarding(headers, peer, trustedProxies(setting));
  return headers;
}

test('a stranger is known by their socket, whatever they claim', () => {
  const claims = {
    'x-forwarded-for': '192.0.2.1',
    'x-forwarded-host': 'a.test',
    'x-forwarded-proto': 'https',
    'x-real-ip': '192.0.2.1',
  };
  expect(settled('::ffff:203.0.113.9', { host: 'b.test', ...claims })).toEqual({
    host: 'b.test',
    'x-forwarded-for': '203.0.113.9',
  });
});

test.each([
  ['a proxy on loopback', '::ffff:127.0.0.1', '203.0.113.9', '', '203.0.113.9'],
  ['a proxy that appends to a false claim', '::1', '192.0.2.1, 203.0.113.9', '', '203.0.113.9'],
  [
    'two listed proxies',
    '10.1.0.2',
    '192.0.2.1, 2001:db8::1, 10.2.0.1',
    ' 10.0.0.0/8, fd00::1 ',
    '2001:db8::1',
  ],
  ['an unlisted proxy', '10.1.0.2', '203.0.113.9', '10.1.0.3', '10.1.0.2'],
  ['a proxy that reports nonsense', '127.0.0.1', 'unknown', '', '127.0.0.1'],
])('the caller behind %s', (_, peer, claimed, setting, caller) => {
  expect(settled(peer, { 'x-forwarded-for': claimed }, setting)['x-forwarded-for']).toBe(caller);
});

test.each(['nginx', '10.0.0.0/33', '10.0.0.0/'])('"%s" is refused by the name of its setting', (setting) => {
  expect(() => trustedProxies(setting)).toThrow(`TABCAST_TRUSTED_PROXIES: "${setting}"`);
});
