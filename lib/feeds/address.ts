import { limits } from './limits';

/** Schemes that "subscribe" buttons put in place of http(s), or in front of it. */
const APP_SCHEME =
  /^(?:feeds?|pcasts?|itpcs?|podcasts?|rss|itms-podcasts?|itms-pcast|itmss?):(?:\/\/|(?=https?:))/i;
const INVISIBLE = /[\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g;

/**
 * The addresses that pasted text may mean, the likeliest first; none if it is no address. Without a
 * scheme that is https, then http.
 */
export function addressesFrom(pasted: string): string[] {
  if (pasted.length > limits.addressLength) return [];
  const text = pasted
    .replace(INVISIBLE, '')
    .trim()
    .replace(/^[<"'“‘](.*)[>"'”’]$/s, '$1')
    .replace(APP_SCHEME, '')
    .replace(/^(https?)(?::\/*|\/\/)/i, '$1://')
    .trim();
  // A share sheet sends the show's name along with its link.
  const explicit = /(?:^|\s)(https?:\/\/.*)/is.exec(text)?.[1];
  if (explicit) return normalised(withPasswordEscaped(explicit));

  if (/^[a-z][a-z\d+.-]*:\//i.test(text) || /^(mailto|javascript|data|tel|about):/i.test(text)) return [];
  const bare = withPasswordEscaped(`http://${text.replace(/^\/\//, '')}`).slice('http://'.length);
  const url = URL.parse(`http://${bare}`);
  const looksLikeHost = url && !/^(\/|\d+$)/.test(bare) && (/[.:]/.test(url.host) || bare.includes('/'));
  return looksLikeHost ? [...normalised(`https://${bare}`), ...normalised(url.href)] : [];
}

/** People type a password as it is, and a `#`, `/` or `?` in it would end the address's host. */
function withPasswordEscaped(address: string): string {
  if (URL.canParse(address)) return address;
  return address.replace(
    /^(https?:\/\/[^:/?#]+:)(.+)(?=@[\w-]+[.:])/i,
    (_, start: string, password: string) => start + password.replace(/[#/?\\]/g, encodeURIComponent),
  );
}

function normalised(address: string): string[] {
  const url = URL.parse(address);
  return url ? [Object.assign(url, { hash: '' }).href] : [];
}

/** The directory's id in the address of an Apple Podcasts page. */
export function appleIdOf(address: string): string | null {
  const { hostname, pathname, searchParams } = new URL(address);
  if (!/^((geo|embed)\.)?(podcasts|itunes)\.apple\.com$/.test(hostname)) return null;
  return (
    /\/id(\d{1,15})\/?$/.exec(pathname)?.[1] ?? /^\d{1,15}$/.exec(searchParams.get('id') ?? '')?.[0] ?? null
  );
}

/** A user and password go along only to the same site, and never from https to http. */
export function inheritCredentials(target: URL, from: URL): URL {
  const upgraded = target.protocol === 'https:' && target.host === from.host;
  if (target.username || target.password || !(target.origin === from.origin || upgraded)) return target;
  return Object.assign(new URL(target), { username: from.username, password: from.password });
}

const SECRET_NAME =
  /token|auth(?!or)|secret|pass|key(?!word)|signature|credential|session|^(sig|jwt|code|pw|pwd|access|hash|k|t)$/i;
const SECRET_FOLDER = /\/(private|premium|members?|subscribers?|token|secret|auth)\/[^/]/i;
/** Hosts that put long random ids in the addresses of public shows. */
const PUBLIC_IDS =
  /^(feeds\.acast\.com\/public|access\.acast\.com\/rss\/[^/]+$|(www\.)?omnycontent\.com|feeds\.redcircle\.com|feeds\.captivate\.fm|rss\.art19\.com|rss\.buzzsprout\.com)/;

/**
 * Whether an address is a secret: it holds a user and password, or what looks like a token. In doubt it
 * is, since a private show made public does more harm than a public one that can't be shared.
 */
export function isSecretAddress(address: string): boolean {
  const { username, password, hostname, pathname, searchParams } = new URL(address);
  if (username || password) return true;
  if ([...searchParams].some(([name, value]) => SECRET_NAME.test(name) || looksRandom(name, value)))
    return true;
  if (SECRET_FOLDER.test(pathname)) return true;
  return !PUBLIC_IDS.test(hostname + pathname) && looksRandom(...pathname.split(/[/.]/));
}

function looksRandom(...parts: string[]): boolean {
  return parts.some((part) => {
    if (/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{20}/i.test(part)) return true;
    // Words change seldom between letters and digits, or from small to capital; tokens do all the time.
    const changes = part.replace(/%[\da-f]{2}/gi, '-').match(/[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[a-zA-Z])/g);
    return part.length >= 16 && (changes?.length ?? 0) >= Math.min(8, part.length / 4);
  });
}
