import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import type { LookupFunction } from 'node:net';
import { unescape } from 'node:querystring';
import { namedError } from '@/lib/feeds/named-error';
import { isPublicAddress, judgeHost, type OutboundPolicy } from './addresses';

export interface Hop {
  url: URL;
  method: string;
  headers: Record<string, string>;
  body: Uint8Array | string | undefined;
  signal: AbortSignal;
}

/** One request, with no redirect followed. The only place where the server opens a connection by HTTP. */
export async function send(hop: Hop, policy: OutboundPolicy): Promise<IncomingMessage> {
  const { url, method, headers, body, signal } = hop;
  if (url.protocol !== 'http:' && url.protocol !== 'https:') throw namedError('address_invalid');
  const verdict = judgeHost(url, policy);
  if (verdict === 'private') throw namedError('address_blocked');
  if (verdict === 'offline') throw namedError('internet_off');

  return new Promise((resolve, reject) => {
    (url.protocol === 'https:' ? https : http)
      .request(`${url.origin}${url.pathname}${url.search}`, {
        method,
        headers: { ...authorization(url), ...headers },
        signal,
        // A connection of its own, so that no request rides on a socket that other rules let through.
        agent: false,
        maxHeaderSize: 64 * 1024,
        ...(verdict === 'public' && { lookup: publicOnly((name) => lookup(name, { all: true })) }),
      })
      .on('response', resolve)
      .on('error', reject)
      // After a 101 Node closes the request with no answer and no error, and no longer heeds the signal.
      .on('close', () => reject(namedError('fetch_failed')))
      .end(body);
  });
}

type Resolver = (hostname: string) => Promise<LookupAddress[]>;

/** The socket connects to the very addresses checked here, so a name can't change its answer in between. */
export function publicOnly(resolve: Resolver): LookupFunction {
  return (hostname, options, callback) => {
    resolve(hostname).then(
      (found) => {
        const [first] = found;
        if (!first || !found.every(({ address }) => isPublicAddress(address))) {
          callback(namedError('address_blocked'), []);
        } else if (options.all) callback(null, found);
        else callback(null, first.address, first.family);
      },
      (error: NodeJS.ErrnoException) => callback(error, []),
    );
  };
}

function authorization({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {};
  const pair = Buffer.from(`${unescape(username)}:${unescape(password)}`);
  return { authorization: `Basic ${pair.toString('base64')}` };
}
