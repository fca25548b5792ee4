import { expect, test } from 'vitest';
import { isPublicAddress, judgeHost } from '@/lib/server/outbound/addresses';
import { publicOnly } from '@/lib/server/outbound/send';

// Pure functions: nothing in this file opens a connection or looks a name up.

const open = { internet: true, privateHosts: [] };
const judge = (host, policy = open) => judgeHost(new URL(`http://${host}/`), policy);

test.each([
  ...[
    '127.0.0.1',
    '127.1',
    '2130706433',
    '0x7f.0.0.1',
    '0177.0.0.1',
    '0x7f000001',
    '127.0.0.1.',
    '①②⑦.0.0.1',
  ],
  ...['%31%32%37.0.0.1', 'public.example@127.0.0.1', '0', '0.0.0.0', '10.1.2.3', '172.16.0.1', '192.168.1.1'],
  ...['169.254.1.1', '100.64.0.1', '192.0.0.1', '192.0.2.1', '198.18.0.1', '224.0.0.1', '240.0.0.1'],
  ...['255.255.255.255', '[::]', '[::1]', '[0:0:0:0:0:0:0:1]', '[::ffff:127.0.0.1]', '[::ffff:a00:1]'],
  ...['[::10.0.0.1]', '[fc00::1]', '[fd12::1]', '[fe80::1]', '[fec0::1]', '[ff02::1]', '[2001:db8::1]'],
  ...['[2001::1]', '[2002:a00:1::]', '[64:ff9b::10.0.0.1]', '[64:ff9b:1::1]', '[100::1]'],
  ...['localhost', 'LOCALHOST.', 'app.localhost', 'nas.local', 'db.internal'],
])('%s is private', (host) => {
  expect(judge(host)).toBe('private');
});

test.each(['93.184.215.14', '172.32.0.1', '[2606:4700::1]', '[64:ff9b::93.184.215.14]', 'show.example'])(
  '%s is public, unless the internet is off',
  (host) => {
    expect(judge(host)).toBe('public');
    expect(judge(host, { ...open, internet: false })).toBe('offline');
  },
);

test('what is no address is not public', () => {
  expect(['', 'show.example', 'fe80::1%eth0'].filter(isPublicAddress)).toEqual([]);
});

test('a listed host is allowed, on its port if one is given', () => {
  const privateHosts = [
    { host: '10.0.0.5', port: 80 },
    { host: 'nas.local', port: null },
  ];
  const hosts = ['10.0.0.5', '10.0.0.5:81', '10.0.0.50', 'nas.local:8080', 'x.nas.local'];
  const verdicts = hosts.map((host) => judge(host, { internet: false, privateHosts }));
  expect(verdicts).toEqual(['listed', 'private', 'private', 'listed', 'private']);
});

test('a name is refused if any of its addresses is private', async () => {
  const lookUp = (addresses, all) =>
    new Promise((resolve) => {
      const resolver = async () => addresses.map((address) => ({ address, family: 4 }));
      publicOnly(resolver)('show.example', { all }, (error, found) => resolve(error?.code ?? found));
    });
  expect(await lookUp(['93.184.215.14', '10.0.0.1'], true)).toBe('address_blocked');
  expect(await lookUp(['::ffff:10.0.0.1'], false)).toBe('address_blocked');
  expect(await lookUp(['93.184.215.14'], false)).toBe('93.184.215.14');
  expect(await lookUp(['93.184.215.14'], true)).toEqual([{ address: '93.184.215.14', family: 4 }]);
});
