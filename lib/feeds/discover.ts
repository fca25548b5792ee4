import { Parser } from 'htmlparser2';
import { resolveUrl } from './values';

const FEED_TYPE = /^application\/(rss|atom)\+xml/i;
const FEED_LIKE = /^(feed|pcast|itpc):|(\.rss|\/rss|\/feed|(rss|feed|podcast)\.xml)\/?$/i;
const PAGE_LENGTH = 1024 * 1024;
const MAX_TAGS = 10_000;
/** The parser's time for each tag grows with the depth. */
const MAX_DEPTH = 500;

/** The feeds that a web page links, the likeliest to be its podcast first. */
export function feedLinksIn(html: string, pageUrl: string): string[] {
  const ranks = new Map<string, number>();
  let base = pageUrl;
  let tags = 0;
  let depth = 0;
  const parser = new Parser({
    onopentag(name, { href = '', type = '', rel = '', title = '' }) {
      if (++tags > MAX_TAGS || ++depth > MAX_DEPTH) parser.pause();
      if (name === 'base') base = resolveUrl(href, pageUrl) ?? base;
      const declared = name === 'link' && FEED_TYPE.test(type) && /alternate|^$/i.test(rel);
      if (!declared && !(name === 'a' && (FEED_TYPE.test(type) || FEED_LIKE.test(href)))) return;

      const url = resolveUrl(href.replace(/^(feed|pcast|itpc):(?=\/\/)/i, 'http:'), base);
      const words = `${title} ${href}`;
      if (!url || ranks.has(url) || /\bcomments\b/i.test(words)) return;
      ranks.set(url, (declared ? 2 : 0) + (/podcast|audio|mp3/i.test(words) ? 1 : 0));
    },
    onclosetag: () => void depth--,
  });
  parser.end(html.slice(0, PAGE_LENGTH));
  return [...ranks].sort(([, a], [, b]) => b - a).map(([url]) => url);
}
