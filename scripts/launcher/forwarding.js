import { BlockList, isIP } from 'node:net';

/** @param {string} address */
const familyOf = (address) => (isIP(address) === 6 ? 'ipv6' : 'ipv4');

/**
 * A proxy on this machine, and the addresses and ranges in a comma-separated setting.
 * @param {string} setting
 * @returns {BlockList}
 */
export function trustedProxies(setting) {
  const proxies = new BlockList();
  for (const entry of `127.0.0.1,::1,${setting}`
    .split(',')
    .map((text) => text.trim())
    .filter(Boolean)) {
    const [, address = '', bits] = /^([^/]+)(?:\/(\d+))?$/.exec(entry) ?? [];
    const longest = isIP(address) === 6 ? 128 : 32;
    if (!isIP(address) || Number(bits) > longest) {
      throw new Error(
        `TABCAST_TRUSTED_PROXIES: "${entry}" is not an IP address or a range such as 10.0.0.0/8.`,
      );
    }
    proxies.addSubnet(address, Number(bits ?? longest), familyOf(address));
  }
  return proxies;
}

/**
 * Leaves the caller's own address, and nothing else, in X-Forwarded-For. Next passes on whatever a caller
 * claims there, which would let anyone step around a rate limit.
 * @param {import('node:http').IncomingHttpHeaders} headers
 * @param {string} peer
 * @param {BlockList} proxies
 * @returns {void}
 */
export function settleForwarding(headers, peer, proxies) {
  /** @param {string} address */
  const isProxy = (address) => proxies.check(address, familyOf(address));
  if (!isProxy(peer)) {
    for (const name of Object.keys(headers)) {
      if (/^(x-forwarded-|x-real-ip$|forwarded$)/.test(name)) delete headers[name];
    }
  }
  // Each proxy appends the address that it saw, so the list is believed from the right, as far as proxies wrote it.
  const claimed = String(headers['x-forwarded-for'] ?? '')
    .split(',')
    .map((text) => text.trim());
  let caller = peer;
  for (const address of claimed.reverse()) {
    if (!isProxy(caller) || !isIP(address)) break;
    caller = address;
  }
  headers['x-forwarded-for'] = caller.replace(/^::ffff:(?=\d+\.)/, '');
}
