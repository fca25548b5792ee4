import type { OpmlFeed } from '@/lib/api/feeds';
import { namedError } from '@/lib/feeds/named-error';
import { addressesFrom } from '@/lib/feeds/address';
import { decodeText } from '@/lib/feeds/charset';
import { limits } from '@/lib/feeds/limits';
import { clip } from '@/lib/feeds/plain-text';
import { attributeOf, type XmlElement } from '@/lib/feeds/xml/element';
import { readXml } from '@/lib/feeds/xml/read-xml';

export interface OpmlList {
  feeds: OpmlFeed[];
  /** The file ended early, so shows may be missing. */
  cutOff: boolean;
}

/**
 * The shows in an OPML file, from every folder, each once. An entry whose address can't be read is kept
 * as written, so that the import names it among its failures.
 */
export async function readOpml(bytes: Uint8Array, contentType?: string | null): Promise<OpmlList> {
  if (bytes.length > limits.opmlBytes) throw namedError('opml_too_large');
  const text = decodeText(bytes, contentType);
  if (!/<opml[\s>]/i.test(text)) throw namedError('opml_invalid');

  const feeds = new Map<string, OpmlFeed>();
  // Folders don't matter, so each outline closes the one before: a missing slash can't deepen the tree.
  const roots = await readXml(text, {
    flat: new Set(['outline']),
    consume(element) {
      if (element.name !== 'outline') return false;
      const feed = feedOf(element);
      if (feed && !feeds.has(feed.url)) feeds.set(feed.url, feed);
      if (feeds.size > limits.opmlShows) throw namedError('opml_too_many_shows');
      return true;
    },
  });

  const cutOff = !/<\/(body|opml)\s*>/i.test(text);
  if (!roots.some((root) => root.name === 'opml')) throw namedError('opml_invalid');
  if (feeds.size === 0) throw namedError(cutOff ? 'opml_invalid' : 'opml_empty');
  return { feeds: [...feeds.values()], cutOff };
}

function feedOf(outline: XmlElement): OpmlFeed | null {
  const isFeed = /^(rss|atom|link|podcast)$/i.test(attributeOf(outline, 'type') ?? '');
  const written = attributeOf(outline, 'xmlurl') ?? (isFeed ? attributeOf(outline, 'url') : null);
  // Overcast's full export also lists shows of which one only ever played an episode.
  if (!written || attributeOf(outline, 'subscribed') === '0') return null;

  const [address, alternative] = addressesFrom(written);
  // Where the scheme is in doubt, the import tries both.
  const url = address && !alternative ? address : clip(written, limits.addressLength);
  const title = attributeOf(outline, 'title') ?? attributeOf(outline, 'text');
  const fallback = address ? new URL(address).hostname : url;
  return { url, title: clip((title ?? fallback).replace(/\s+/g, ' '), limits.titleLength) };
}
