import { linksOf, resolveUrl, wholeNumber } from './values';
import { attributeOf, childrenNamed, type XmlElement } from './xml/element';

export interface Audio {
  url: string;
  type: string | null;
  bytes: number | null;
  duration: string | null;
}

const AUDIO_FILE = /\.(mp3|m4a|m4b|aac|ogg|oga|opus|flac|wav|weba)$/i;
const VIDEO_FILE = /\.(mp4|m4v|mov|webm)$/i;
const OTHER_FILE = /\.(jpe?g|png|gif|webp|svg|pdf|epub|zip|torrent|html?|txt|json|vtt|srt)$/i;
const OTHER_TYPE = /^(image|text)\/|pdf|epub|zip|torrent|json|flash|xml/;
const NOT_PLAYABLE = 0;

/** The item's best file to listen to: audio, else video for its sound, else a file of no stated kind. */
export function audioOf(item: XmlElement, base: string): Audio | null {
  let best: Audio | null = null;
  let bestRank = NOT_PLAYABLE;
  for (const [element, address] of candidates(item)) {
    const url = resolveUrl(address, base);
    if (!url) continue;
    const type = attributeOf(element, 'type')?.toLowerCase().slice(0, 100) ?? null;
    const rank = rankOf(url, type ?? `${attributeOf(element, 'medium')}/`);
    if (rank <= bestRank) continue;
    const size = attributeOf(element, 'length') ?? attributeOf(element, 'filesize');
    bestRank = rank;
    best = { url, type, bytes: wholeNumber(size) || null, duration: attributeOf(element, 'duration') };
  }
  return best;
}

/** Media RSS elements may stand in the item or in groups inside it. */
export function mediaHolders(item: XmlElement): XmlElement[] {
  return [item, ...childrenNamed(item, 'media:group')];
}

function* candidates(item: XmlElement): Generator<[XmlElement, string | null]> {
  for (const enclosure of childrenNamed(item, 'enclosure', 'atom:enclosure')) {
    yield [enclosure, attributeOf(enclosure, 'url') ?? attributeOf(enclosure, 'href')];
  }
  for (const link of linksOf(item, 'enclosure')) yield [link, attributeOf(link, 'href')];
  for (const holder of mediaHolders(item)) {
    for (const media of childrenNamed(holder, 'media:content')) {
      // Blogs attach their pictures this way, often with nothing to say what they are.
      const url = attributeOf(media, 'url');
      const stated = media.attributes.has('type') || media.attributes.has('medium');
      if (stated || AUDIO_FILE.test(pathOf(url ?? ''))) yield [media, url];
    }
  }
  for (const alternate of childrenNamed(item, 'podcast:alternateenclosure')) {
    for (const source of childrenNamed(alternate, 'podcast:source')) {
      yield [alternate, attributeOf(source, 'uri')];
    }
  }
}

function rankOf(url: string, type: string): number {
  const path = pathOf(url);
  if (AUDIO_FILE.test(path)) return 3;
  // Publishing tools label every attachment audio/mpeg, so the file's name has the first word.
  if (OTHER_FILE.test(path)) return NOT_PLAYABLE;
  if (type.startsWith('audio/') || type === 'application/ogg') return 3;
  if (type.startsWith('video/') || VIDEO_FILE.test(path)) return 2;
  return OTHER_TYPE.test(type) ? NOT_PLAYABLE : 1;
}

function pathOf(url: string): string {
  return url.split(/[?#]/, 1)[0] ?? url;
}
