import { escapeUTF8 } from 'entities';
import type { OpmlFeed } from '@/lib/api/feeds';

const NOT_ALLOWED_IN_XML = /[\0-\x1f\uFFFE\uFFFF]/g;

export function writeOpml(feeds: readonly (OpmlFeed & { link?: string | null })[]): string {
  const outlines = feeds.map(({ url, title, link }) => {
    const page = link ? ` htmlUrl=${quoted(link)}` : '';
    return `    <outline type="rss" text=${quoted(title)} title=${quoted(title)} xmlUrl=${quoted(url)}${page}/>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<opml version="2.0">',
    '  <head><title>Tabcast</title></head>',
    '  <body>',
    ...outlines,
    '  </body>',
    '</opml>',
    '',
  ].join('\n');
}

function quoted(value: string): string {
  return `"${escapeUTF8(value.toWellFormed().replace(NOT_ALLOWED_IN_XML, ' '))}"`;
}
