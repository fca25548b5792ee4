import { readFileSync } from 'node:fs';
import { readFeed } from '@/lib/feeds/read-feed';

const FEED_URL = 'https://harbour.example/feeds/show.xml';

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

export const read = (body, contentType?) => readFeed(Buffer.from(body), { url: FEED_URL, contentType });

export const rss = (items, channel = '<title>Show</title>') =>
  `<rss version="2.0"><channel>${channel}${[items].flat().join('')}</channel></rss>`;

/** An item named `name` in title, GUID and audio address, unless a field says otherwise (null omits it). */
export function item(name, fields = {}) {
  const { guid = name, title = name, audio = `https://cdn.example/${name}.mp3`, date, extra = '' } = fields;
  const tag = (tagName, value) => (value == null ? '' : `<${tagName}>${value}</${tagName}>`);
  const enclosure = `<enclosure url="${audio}" type="audio/mpeg"/>`;
  return `<item>${tag('title', title)}${tag('guid', guid)}${tag('pubDate', date)}${enclosure}${extra}</item>`;
}

/** The bytes of each character in legacy encodings, which Node can't write. */
const LEGACY = {
  'windows-1252': { '–': [0x96], '’': [0x92], '€': [0x80] },
  'iso-8859-1': {},
  gbk: { 中: [0xd6, 0xd0], 文: [0xce, 0xc4], 播: [0xb2, 0xa5], 客: [0xbf, 0xcd] },
  shift_jis: { ラ: [0x83, 0x89], ジ: [0x83, 0x57], オ: [0x83, 0x49], の: [0x82, 0xcc], 日: [0x93, 0xfa] },
};

export function encode(text, encoding) {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  return Buffer.from(
    [...text].flatMap((character) => LEGACY[encoding][character] ?? character.charCodeAt(0)),
  );
}
